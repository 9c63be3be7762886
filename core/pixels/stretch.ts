import { createBitmap, pixelWords, type Bitmap } from './bitmap.ts';
import type { Rect, Size } from './geometry.ts';

/** `part` of `source` at another size, each pixel taken from the nearest. Quick, and rough unless the sizes agree. */
export function stretch(
  source: Bitmap,
  part: Rect,
  size: Size,
  bitmap = createBitmap(size, source.layout),
): Bitmap {
  const [from, to] = [pixelWords(source), pixelWords(bitmap)];
  for (let y = 0; y < size.height; y++) {
    const start = (part.y + Math.floor((y * part.height) / size.height)) * source.width + part.x;
    if (part.width === size.width) to.set(from.subarray(start, start + size.width), y * size.width);
    else
      for (let x = 0; x < size.width; x++)
        to[y * size.width + x] = from[start + Math.floor((x * part.width) / size.width)]!;
  }
  return bitmap;
}
