import { createBitmap, crop, pixelWords, type Bitmap } from './bitmap.ts';
import type { Rect, Size } from './geometry.ts';

function average(words: Uint32Array, stride: number, x0: number, x1: number, y0: number, y1: number): number {
  let [first, second, third, alpha] = [0, 0, 0, 0];
  for (let y = y0; y < y1; y++) {
    for (let at = y * stride + x0; at < y * stride + x1; at++) {
      const word = words[at]!;
      const weight = word >>> 24;
      first += (word & 0xff) * weight;
      second += ((word >>> 8) & 0xff) * weight;
      third += ((word >>> 16) & 0xff) * weight;
      alpha += weight;
    }
  }
  if (alpha === 0) return 0;
  const opacity = alpha / ((x1 - x0) * (y1 - y0));
  return (first / alpha) | ((second / alpha) << 8) | ((third / alpha) << 16) | (opacity << 24);
}

/**
 * `area` of an RGBA `bitmap` as it would be at `size`. Each result pixel is made only of the pixels under it,
 * so nothing bleeds across the edge of a redaction, as it would with a smoother filter.
 */
export function resample(bitmap: Bitmap, size: Size, area: Rect): Bitmap {
  if (size.width === bitmap.width && size.height === bitmap.height) return crop(bitmap, area);
  const result = createBitmap(area, 'rgba');
  const [from, to] = [pixelWords(bitmap), pixelWords(result)];
  const column = (x: number): number => Math.floor(((area.x + x) * bitmap.width) / size.width);
  const row = (y: number): number => Math.floor(((area.y + y) * bitmap.height) / size.height);
  const columns = Int32Array.from({ length: area.width + 1 }, (_, x) => column(x));
  for (let y = 0; y < area.height; y++) {
    const [y0, y1] = [row(y), Math.max(row(y) + 1, row(y + 1))];
    for (let x = 0; x < area.width; x++) {
      const x0 = columns[x]!;
      to[y * area.width + x] = average(from, bitmap.width, x0, Math.max(x0 + 1, columns[x + 1]!), y0, y1);
    }
  }
  return result;
}
