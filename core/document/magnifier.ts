import { createBitmap, pixelWords, type PlacedBitmap } from '../pixels/bitmap.ts';
import { bottom, intersect, right, spanning, type Rect } from '../pixels/geometry.ts';
import { onWhite } from '../pixels/on-white.ts';
import { lensOf } from './lens.ts';
import { subjectPixels, type PaintMarks, type SampledMagnifier } from './sampling.ts';

/** What the lens shows within `area`: each pixel as a square, on white, since a lens is not seen through. */
export function magnifiedPixels(
  magnifier: SampledMagnifier,
  area: Rect,
  paintMarks: PaintMarks,
): PlacedBitmap | null {
  const lens = lensOf(magnifier);
  const part = intersect(lens, area);
  if (!part) return null;
  const { rect, zoom } = magnifier;
  const column = (x: number): number => rect.x + Math.floor((x - lens.x) / zoom);
  const row = (y: number): number => rect.y + Math.floor((y - lens.y) / zoom);
  const seen = spanning(
    { x: column(part.x), y: row(part.y) },
    { x: column(right(part) - 1), y: row(bottom(part) - 1) },
  );
  const from = pixelWords(subjectPixels(magnifier, seen, paintMarks).bitmap);
  const bitmap = createBitmap(part, 'rgba');
  const to = pixelWords(bitmap);
  const columns = new Int32Array(part.width).map((_, x) => column(part.x + x) - seen.x);
  for (let y = 0, at = 0; y < part.height; y++, at += part.width) {
    const start = (row(part.y + y) - seen.y) * seen.width;
    if (y > 0 && row(part.y + y) === row(part.y + y - 1)) to.copyWithin(at, at - part.width, at);
    else for (let x = 0; x < part.width; x++) to[at + x] = onWhite(from[start + columns[x]!]!);
  }
  return { origin: part, bitmap };
}
