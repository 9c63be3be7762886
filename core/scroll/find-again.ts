// Where the pixels under a box show in a scrolling capture. All is upright here, so the columns stay the same.
import { lumaOf, motionFrame } from '../motion/frame.ts';
import { patchOf, shareAt } from '../motion/patch.ts';
import { crop, pixelWords, type Bitmap, type PlacedBitmap } from '../pixels/bitmap.ts';
import { intersect, translate, type Rect } from '../pixels/geometry.ts';
import type { Slice } from './page.ts';

/** Fewer changes from row to row than this say too little: a rule across the page has two. */
const MIN_EDGES = 3;
/** Of the edges, so that the rules of a table do not pass for the text between them. */
const MATCHING_SHARE = 0.6;

/** Each row that differs from the one above within those columns, and the two rows' hashes. */
function* edgesOf(bitmap: Bitmap, left: number, width: number): Generator<[y: number, key: string]> {
  const words = pixelWords(bitmap);
  for (let y = 0, above = 0; y < bitmap.height; y++) {
    let hash = 0;
    for (let i = y * bitmap.width + left, end = i + width; i < end; i++) {
      hash = Math.imul(hash ^ (words[i]! & 0xffffff), 0x9e3779b1) + 1;
      hash ^= hash >>> 15;
    }
    if (y > 0 && hash !== above) yield [y, `${above} ${hash}`];
    above = hash;
  }
}

/**
 * The rows of `page` at which `content` starts. Null when it is too plain to be looked for. At one of the `seams` its
 * upper part may be cut off.
 */
export function rowsShowing(
  { origin, bitmap }: PlacedBitmap,
  page: Bitmap,
  seams: readonly number[],
): number[] | null {
  const edges = [...edgesOf(bitmap, 0, bitmap.width)];
  if (edges.length < MIN_EDGES) return null;
  const rowsByKey = new Map<string, number[]>();
  for (const [y, key] of edges) rowsByKey.set(key, [...(rowsByKey.get(key) ?? []), y]);
  const votes = new Map<number, number>();
  for (const [row, key] of edgesOf(page, origin.x, bitmap.width))
    for (const y of rowsByKey.get(key) ?? []) votes.set(row - y, (votes.get(row - y) ?? 0) + 1);
  return [...votes].flatMap(([top, count]) => {
    const seam = seams.find((row) => row > top && row < top + bitmap.height) ?? top;
    return count >= Math.max(MIN_EDGES, MATCHING_SHARE * edges.filter(([y]) => top + y > seam).length)
      ? [top]
      : [];
  });
}

/** What is fixed has its place in every frame. These are the slices in which `least` of its edges show there. */
export function repeatsOf(
  { origin, bitmap }: PlacedBitmap,
  page: Bitmap,
  slices: readonly Slice[],
  least: number,
): Rect[] {
  const content = motionFrame(lumaOf(bitmap));
  return slices.flatMap(({ rect, shift }) => {
    const place = { x: origin.x, y: origin.y + shift, width: bitmap.width, height: bitmap.height };
    const part = intersect(place, rect);
    if (!part) return [];
    const patch = patchOf(content, translate(part, -place.x, -place.y));
    return (shareAt(patch, motionFrame(lumaOf(crop(page, place))), { x: 0, y: 0 }) ?? 0) >= least
      ? [part]
      : [];
  });
}
