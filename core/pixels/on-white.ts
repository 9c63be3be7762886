import { createBitmap, pixelWords, type Bitmap } from './bitmap.ts';

/** The opaque RGBA word that shows when the RGBA word `word` lies on white. */
export function onWhite(word: number): number {
  const alpha = word >>> 24;
  if (alpha === 255) return word | 0;
  const red = blend(word & 0xff, alpha);
  const green = blend((word >>> 8) & 0xff, alpha);
  const blue = blend((word >>> 16) & 0xff, alpha);
  return 0xff000000 | (blue << 16) | (green << 8) | red;
}

function blend(channel: number, alpha: number): number {
  return Math.round((channel * alpha) / 255) + 255 - alpha;
}

/** An opaque picture in the same layout, for formats that have no alpha. */
export function flattenOnWhite(bitmap: Bitmap, { inPlace = false } = {}): Bitmap {
  if (bitmap.layout === 'bgrx') return bitmap;
  const result = inPlace ? bitmap : createBitmap(bitmap, 'rgba');
  const from = pixelWords(bitmap);
  const to = pixelWords(result);
  for (let i = 0; i < from.length; i++) to[i] = onWhite(from[i]!);
  return result;
}
