import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Size } from '../../../core/pixels/geometry.ts';
import { noise } from './pictures.ts';

/** Smooth colour with a little grain, like a photograph: many thousands of colours, and opaque. */
export function gradient(size: Size, seed: number): Bitmap {
  const bitmap = noise(size, seed);
  const { width, height, data } = bitmap;
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      data[at] = (x * 248) / width + (data[at]! & 7);
      data[at + 1] = (y * 248) / height + (data[at + 1]! & 7);
      data[at + 2] = 124 + 120 * Math.sin(seed + (3 * x) / width + (2 * y) / height) + (data[at + 2]! & 7);
    }
  }
  return bitmap;
}
