import { pixelWords, type Bitmap } from '../../../core/pixels/bitmap.ts';
import {
  BMP_DEPTHS,
  BMP_HEADERS,
  bmpOptionsProblem,
  type BmpOptions,
} from '../../../core/formats/bmp/options.ts';
import type { Size } from '../../../core/pixels/geometry.ts';
import { noise } from './pictures.ts';

/** Every kind of BMP that can be written. */
export const BMP_VARIANTS: BmpOptions[] = BMP_DEPTHS.flatMap((bpp) =>
  BMP_HEADERS.flatMap((header) =>
    [{}, { topDown: true }, { rle: true }, { rgb565: true }, { rgb565: true, topDown: true }].map((more) => ({
      bpp,
      header,
      ...more,
    })),
  ),
).filter((options) => !bmpOptionsProblem(options));

/** Runs and noise, in no more colours than `bpp` holds exactly. */
export function pictureFor(bpp: number, size: Size, seed: number): Bitmap {
  const bitmap = noise(size, seed);
  const words = pixelWords(bitmap);
  const palette = pixelWords(noise({ width: 2 ** Math.min(bpp, 8), height: 1 }, seed + 1));
  for (let i = 0; i < words.length; i++) {
    const word = words[i]!;
    if (i > 1 && (i >>> 4) % 3 === 1) words[i] = words[i - 1 - (seed % 2)]!;
    else if (bpp <= 8) words[i] = palette[word % palette.length]!;
    // Only none and all of a channel are the same in five bits and six.
    else if (bpp === 16) words[i] = 0xff000000 | ((word & 0x010101) * 255);
  }
  return bitmap;
}

/** The largest difference in any channel of two RGBA bitmaps. Colour under a clear pixel does not count. */
export function largestDifference(a: Bitmap, b: Bitmap): number {
  if (a.width !== b.width || a.height !== b.height) return Infinity;
  let largest = 0;
  for (let i = 0; i < a.data.length; i++) {
    if (i % 4 === 3 || b.data[i | 3] !== 0) largest = Math.max(largest, Math.abs(a.data[i]! - b.data[i]!));
  }
  return largest;
}
