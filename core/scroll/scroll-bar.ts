import { pixelWords, type Bitmap } from '../pixels/bitmap.ts';
import type { Band } from './cells.ts';

const WIDEST_BAR = 48;
/** Down one column of a bar: two arrows and the two ends of the thumb, each with soft edges. */
const MAX_COLOUR_CHANGES = 32;

function columnOf(frame: Bitmap, x: number, { top, bottom }: Band): Uint32Array {
  const words = pixelWords(frame);
  return Uint32Array.from({ length: bottom - top }, (_, y) => words[(top + y) * frame.width + x]!);
}

function commonest(column: Uint32Array): number {
  const counts = new Map<number, number>();
  for (const word of column) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most))[0];
}

const differs = (a: number, b: number | undefined): boolean => b !== undefined && ((a ^ b) & 0xffffff) !== 0;

/**
 * The columns at the right edge that a scroll bar's thumb runs in, each with its usual pixel. They are plain,
 * and neither stand still nor move with the page.
 */
export function thumbColumns(before: Bitmap, after: Bitmap, offset: number, band: Band): Map<number, number> {
  const columns = new Map<number, number>();
  for (let x = Math.max(after.width - WIDEST_BAR, after.width >> 1); x < after.width; x++) {
    const [old, now] = [columnOf(before, x, band), columnOf(after, x, band)];
    const edges = [...now.keys()].filter((y) => differs(now[y]!, now[y - 1]));
    const wasNotAt = (y: number, shift: number): boolean =>
      differs(now[y]!, old[y + shift]) || differs(now[y - 1]!, old[y - 1 + shift]);
    const hasThumbEnd = edges.some((y) => wasNotAt(y, 0) && wasNotAt(y, offset));
    if (hasThumbEnd && edges.length <= MAX_COLOUR_CHANGES) columns.set(x, commonest(now));
  }
  return columns;
}
