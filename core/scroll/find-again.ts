// Where the pixels under a box show in a scrolling capture. Pages scroll up and down, so the columns stay the same.
import { pixelWords, type Bitmap, type PlacedBitmap } from '../pixels/bitmap.ts';
import { intersect, type Rect } from '../pixels/geometry.ts';
import { hashStrip } from './cells.ts';
import type { Slice } from './stitcher.ts';

/** Fewer changes from row to row than this say too little: a rule across the page has two. */
const MIN_EDGES = 3;
/** Of the edges, so that the rules of a table do not pass for the text between them. */
const MATCHING_SHARE = 0.6;
/** A few letters, for the part of a box that lies on a side bar. */
const MIN_RUN = 24;

/** Each row that differs from the one above, and the two rows' hashes. */
function* edgesOf(hashes: Int32Array): Generator<[y: number, key: string]> {
  for (let y = 1; y < hashes.length; y++)
    if (hashes[y] !== hashes[y - 1]) yield [y, `${hashes[y - 1]} ${hashes[y]}`];
}

/** The rows of `page` at which `content` starts. Null when it is too plain to be looked for. */
export function rowsShowing({ origin, bitmap }: PlacedBitmap, page: Bitmap): number[] | null {
  const edges = [...edgesOf(hashStrip(bitmap, 0, bitmap.width))];
  if (edges.length < MIN_EDGES) return null;
  const rowsByKey = new Map<string, number[]>();
  for (const [y, key] of edges) rowsByKey.set(key, [...(rowsByKey.get(key) ?? []), y]);
  const votes = new Map<number, number>();
  for (const [row, key] of edgesOf(hashStrip(page, origin.x, origin.x + bitmap.width)))
    for (const y of rowsByKey.get(key) ?? []) votes.set(row - y, (votes.get(row - y) ?? 0) + 1);
  const needed = Math.max(MIN_EDGES, MATCHING_SHARE * edges.length);
  return [...votes].flatMap(([top, count]) => (count >= needed ? [top] : []));
}

/** What stays put while the page scrolls, as a side bar does, is in every slice, whole or in part. */
export function repeatsOf({ origin, bitmap }: PlacedBitmap, page: Bitmap, slices: readonly Slice[]): Rect[] {
  const [content, words] = [pixelWords(bitmap), pixelWords(page)];
  const { width, height } = bitmap;
  const differ = (a: number | undefined, b: number | undefined): boolean => ((a! ^ b!) & 0xffffff) !== 0;
  return slices.flatMap(({ top, bottom, shift }) => {
    const start = origin.y + shift;
    const part = intersect(
      { x: 0, y: 0, width, height },
      { x: 0, y: top - start, width, height: bottom - top },
    );
    if (!part) return [];
    const rows = Array.from({ length: part.height }, (_, row) => part.y + row);
    const isSame = (x: number): boolean =>
      !rows.some((y) => differ(content[y * width + x], words[(start + y) * page.width + origin.x + x]));
    const hasInk = (x: number): boolean =>
      rows.some((y) =>
        [0, height - 1].some((rim) => differ(content[y * width + x], content[rim * width + x])),
      );
    const columns = Array.from({ length: width }, (_, x) => x);
    const [first, last] = [columns.find((x) => !isSame(x)), columns.findLast((x) => !isSame(x))];
    const runs =
      first === undefined
        ? [columns]
        : [columns.slice(0, first), columns.slice(last! + 1)].filter((run) => run.length >= MIN_RUN);
    return runs
      .filter((run) => run.some(hasInk))
      .map((run) => ({ x: origin.x + run[0]!, y: start + part.y, width: run.length, height: part.height }));
  });
}
