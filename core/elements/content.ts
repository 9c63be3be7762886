import { pixelWords, toRgba, type Bitmap } from '../pixels/bitmap.ts';
import type { Rect, Size } from '../pixels/geometry.ts';
import { bandsOf } from '../pixels/raster/picture.ts';
import { contrast, FAINTEST_EDGE } from './plane.ts';

/** A clear pixel's colour means nothing. */
const looksAlike = (a: number, b: number): boolean =>
  a === b || (a | b) >>> 24 === 0 || contrast(a, b) < FAINTEST_EDGE;

/**
 * Finds what is left of a picture without its plain margins, whose colour is the one that most corners have.
 * It yields each band of rows that it wants, so that the picture need not be in memory.
 */
function* searchContent(size: Size): Generator<[top: number, count: number], Rect | null, Bitmap> {
  const { width, height } = size;
  const corners: number[] = [];
  for (const y of [0, height - 1]) {
    const row = pixelWords(toRgba(yield [y, 1]));
    corners.push(row[0]!, row[width - 1]!);
  }
  const votes = (colour: number): number => corners.filter((other) => looksAlike(colour, other)).length;
  const margin = corners.toSorted((a, b) => votes(b) - votes(a))[0]!;
  let [left, right, top, bottom] = [width, 0, -1, 0];
  for (const [first, count] of bandsOf(size)) {
    const words = pixelWords(toRgba(yield [first, count]));
    for (let y = 0; y < count; y++) {
      let [from, to] = [0, width];
      while (from < to && looksAlike(words[y * width + from]!, margin)) from++;
      if (from === to) continue;
      while (to > right && looksAlike(words[y * width + to - 1]!, margin)) to--;
      [left, right, bottom] = [Math.min(left, from), to, first + y + 1];
      if (top < 0) top = first + y;
    }
  }
  return top < 0 ? null : { x: left, y: top, width: right - left, height: bottom - top };
}

/** Null for a picture of one colour. */
export function findContent(size: Size, read: (top: number, count: number) => Bitmap): Rect | null {
  const search = searchContent(size);
  let step = search.next();
  while (!step.done) step = search.next(read(...step.value));
  return step.value;
}

/** The same for rows that must be waited for. */
export async function readContent(
  size: Size,
  read: (top: number, count: number) => Promise<Bitmap>,
): Promise<Rect | null> {
  const search = searchContent(size);
  let step = search.next();
  while (!step.done) step = search.next(await read(...step.value));
  return step.value;
}
