import { pixelWords, type Bitmap } from '../pixels/bitmap.ts';

/** Also the width kept apart at the right edge, which holds a scroll bar at up to 200% scale. */
export const STRIP_WIDTH = 32;

/** A frame cut into upright strips, with one hash for each row of each strip. */
export interface Cells {
  readonly height: number;
  readonly strips: readonly Int32Array[];
  /** The strip at the right edge. Null in a frame too narrow to spare it. */
  readonly edge: Int32Array | null;
}

export function hashStrip(bitmap: Bitmap, left: number, right: number): Int32Array {
  const words = pixelWords(bitmap);
  const hashes = new Int32Array(bitmap.height);
  for (let y = 0, row = 0; y < hashes.length; y++, row += bitmap.width) {
    let hash = 0;
    for (let x = left; x < right; x++) {
      hash = Math.imul(hash ^ (words[row + x]! & 0xffffff), 0x9e3779b1) + 1;
      hash ^= hash >>> 15;
    }
    hashes[y] = hash;
  }
  return hashes;
}

export function cellsOf(bitmap: Bitmap): Cells {
  const { width, height } = bitmap;
  const content = width >= 3 * STRIP_WIDTH ? width - STRIP_WIDTH : width;
  const strips: Int32Array[] = [];
  for (let left = 0; left < content; left += STRIP_WIDTH) {
    strips.push(hashStrip(bitmap, left, Math.min(content, left + STRIP_WIDTH)));
  }
  return { height, strips, edge: content < width ? hashStrip(bitmap, content, width) : null };
}

/** One strip in two frames. */
export type StripPair = readonly [before: Int32Array, after: Int32Array];

/** The strips that differ at all. The others are margins or fixed side bars. */
export function changedStrips(before: Cells, after: Cells): StripPair[] {
  return before.strips
    .map((strip, index): StripPair => [strip, after.strips[index]!])
    .filter(([a, b]) => a.some((hash, y) => hash !== b[y]));
}

/** Rows `top` to `bottom - 1`. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

/** From the first row that changed to the last. A fixed header and footer lie outside it. */
export function changedBand(pairs: readonly StripPair[], height: number): Band {
  const changed = (y: number): boolean => pairs.some(([a, b]) => a[y] !== b[y]);
  let [top, bottom] = [0, height];
  while (top < bottom && !changed(top)) top++;
  while (top < bottom && !changed(bottom - 1)) bottom--;
  return { top, bottom };
}
