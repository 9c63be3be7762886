import { createBitmap, toRgba, type Bitmap } from './bitmap.ts';
import type { Size } from './geometry.ts';

// Each byte sent to a page is copied several times on the way, and most of a desktop is runs of one colour.

/** A count, then that many pixels; or a negative count, then the one pixel to repeat. Pixels are `bgrx`. */
interface Runs extends Size {
  readonly runs: Int32Array;
}

export type PackedScreen = Runs | Bitmap;

/** Looking at every eighth pixel finds each run of twice that. */
const STRIDE = 8;

/** A picture that would not shrink by half, such as a photo, stays as it is. */
export function packScreen(bitmap: Bitmap): PackedScreen {
  const { width, height, layout, data } = bitmap;
  if (layout !== 'bgrx') return bitmap;
  const pixels = new Int32Array(data.buffer, data.byteOffset, width * height);
  const runs = new Int32Array(pixels.length >> 1);
  let [length, packedTo] = [0, 0];
  const addLiterals = (end: number): boolean => {
    if (length + end - packedTo + 3 > runs.length) return false;
    runs[length++] = end - packedTo;
    for (; packedTo < end; packedTo++) runs[length++] = pixels[packedTo]!;
    return true;
  };
  for (let start = 0; start + STRIDE < pixels.length;) {
    const pixel = pixels[start]!;
    let end = start + 1;
    if (pixels[start + STRIDE] === pixel) while (end < pixels.length && pixels[end] === pixel) end++;
    if (end - start <= STRIDE) {
      start += STRIDE;
      continue;
    }
    if (!addLiterals(start)) return bitmap;
    runs[length++] = start - end;
    runs[length++] = pixel;
    start = packedTo = end;
  }
  return addLiterals(pixels.length) ? { width, height, runs: runs.slice(0, length) } : bitmap;
}

/** As RGBA. It uses up what it is given. */
export function unpackScreen(packed: PackedScreen): Bitmap {
  if (!('runs' in packed)) return toRgba(packed, { inPlace: true });
  const { runs } = packed;
  const bitmap = createBitmap(packed, 'rgba');
  const [words, bytes] = [new Int32Array(bitmap.data.buffer), new DataView(bitmap.data.buffer)];
  for (let from = 0, to = 0; from < runs.length;) {
    const count = runs[from++]!;
    const end = to + Math.abs(count);
    // Storing big-endian swaps red and blue.
    for (const last = count < 0 ? to + 1 : end; to < last; to++)
      bytes.setInt32(to * 4, (runs[from++]! << 8) | 0xff);
    if (count < 0) words.fill(words[to - 1]!, to, end);
    to = end;
  }
  return bitmap;
}
