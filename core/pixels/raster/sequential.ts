import { createBitmap, type Bitmap } from '../bitmap.ts';
import type { Size } from '../geometry.ts';
import { bandHeight, rowOf } from './picture.ts';

/** Decodes the row that starts at `state`, or with no `row` only passes over it. Returns the next row's state. */
export type RowDecoder<State> = (state: State, row: Uint32Array | null) => State;

/**
 * Reads rows in any order from data that can only be decoded forwards. One pass at the start finds any damage,
 * and notes the decoder's state at each band.
 */
export function sequentialRowReader<State>(
  { width, height, bottomUp }: Size & { readonly bottomUp?: boolean },
  start: State,
  decode: RowDecoder<State>,
): (top: number, count: number) => Bitmap {
  const step = bandHeight(width);
  const marks: State[] = [];
  for (let y = 0, state = start; y < height; y++) {
    if (y % step === 0) marks.push(state);
    state = decode(state, null);
  }
  return (top, count) => {
    const bitmap = createBitmap({ width, height: count }, 'rgba');
    const first = bottomUp ? height - top - count : top;
    let state: State = marks[Math.floor(first / step)]!;
    for (let skipped = first % step; skipped > 0; skipped--) state = decode(state, null);
    for (let y = 0; y < count; y++) state = decode(state, rowOf(bitmap, bottomUp ? count - 1 - y : y));
    return bitmap;
  };
}
