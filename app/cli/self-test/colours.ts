// The pattern for a recording: flat colours, which H.264 keeps nearly as they are.
import { createBitmap, toRgba, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { hexOf } from '../../../core/pixels/colour.ts';
import type { Size } from '../../../core/pixels/geometry.ts';

const COLOURS = [
  [220, 40, 30],
  [30, 200, 60],
  [40, 60, 220],
  [235, 235, 235],
];
/** Less than a wrong colour matrix or range does to these colours. */
const TOLERANCE = 10;
/** How far the colours may run into one another. */
const SEAM = 4;

const colourAt = ({ width, height }: Size, x: number, y: number, variant: number): number[] =>
  COLOURS[(Number(x >= width / 2) + 2 * Number(y >= height / 2) + variant) % COLOURS.length]!;

/** Four quarters. Each `variant` moves their colours on by one. */
export function quarters(size: Size, variant: number): Bitmap {
  const bitmap = createBitmap(size, 'rgba');
  for (let y = 0, at = 0; y < size.height; y++)
    for (let x = 0; x < size.width; x++, at += 4)
      bitmap.data.set([...colourAt(size, x, y, variant), 255], at);
  return bitmap;
}

/** How `frame` differs from those quarters, as the end of a sentence. Null when it shows them up to its edges. */
export function differenceFromQuarters(frame: Bitmap, variant: number): string | null {
  const { width, height, data } = toRgba(frame);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      if (Math.abs(x - width / 2) <= SEAM || Math.abs(y - height / 2) <= SEAM) continue;
      const wanted = colourAt(frame, x, y, variant);
      if (wanted.some((level, channel) => Math.abs(level - data[at + channel]!) > TOLERANCE))
        return `has ${hexOf(data.subarray(at, at + 3))} for ${hexOf(wanted)} at ${x},${y}.`;
    }
  }
  return null;
}
