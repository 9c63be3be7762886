import { pixelWords, toRgba, type Bitmap } from '../pixels/bitmap.ts';
import { flattenOnWhite } from '../pixels/on-white.ts';
import type { Size } from '../pixels/geometry.ts';

/** Opaque pixels, one RGBA word each. */
export interface OpaqueImage extends Size {
  readonly pixels: Uint32Array;
}

/** One byte a pixel. */
export interface Grey extends Size {
  readonly data: Uint8Array;
}

export const brightness = (colour: number): number =>
  ((colour & 0xff) * 77 + ((colour >>> 8) & 0xff) * 128 + ((colour >>> 16) & 0xff) * 51) >> 8;

/** 0 to 255. It sees red on green of equal brightness, and averages out the fringes of subpixel type. */
export function difference(a: number, b: number): number {
  const red = Math.abs((a & 0xff) - (b & 0xff));
  const green = Math.abs(((a >>> 8) & 0xff) - ((b >>> 8) & 0xff));
  const blue = Math.abs(((a >>> 16) & 0xff) - ((b >>> 16) & 0xff));
  return (red * 77 + green * 128 + blue * 51) >> 8;
}

function isOpaque(pixels: Uint32Array): boolean {
  let all = -1;
  for (let at = 0; at < pixels.length; at++) all &= pixels[at]!;
  return all >>> 24 === 255;
}

/** It shares the memory of a picture that is opaque RGBA already. */
export function toOpaqueImage(bitmap: Bitmap, options: { inPlace?: boolean } = {}): OpaqueImage {
  const rgba = toRgba(bitmap, options);
  const opaque = isOpaque(pixelWords(rgba)) ? rgba : flattenOnWhite(rgba, options);
  return { width: bitmap.width, height: bitmap.height, pixels: pixelWords(opaque) };
}

export function toGrey({ width, height, pixels }: OpaqueImage): Grey {
  const data = new Uint8Array(pixels.length);
  for (let i = 0; i < data.length; i++) data[i] = brightness(pixels[i]!);
  return { width, height, data };
}

export function inverted({ width, height, data }: Grey): Grey {
  const result = new Uint8Array(data.length);
  for (let i = 0; i < data.length; i++) result[i] = 255 - data[i]!;
  return { width, height, data: result };
}

/** The simplest file that both engines read. */
export function toPgm({ width, height, data }: Grey): Uint8Array {
  const header = Array.from(`P5\n${width} ${height}\n255\n`, (sign) => sign.charCodeAt(0));
  const file = new Uint8Array(header.length + data.length);
  file.set(header);
  file.set(data, header.length);
  return file;
}

export function median(values: readonly number[]): number {
  return new Float64Array(values).sort()[values.length >> 1] ?? 0;
}

export function commonest(values: readonly number[] | Uint32Array): number {
  const counts = new Map<number, number>();
  let [best, most] = [0, 0];
  for (let start = 0, at = 1; at <= values.length; at++) {
    const value = values[start]!;
    if (at < values.length && values[at] === value) continue;
    const count = (counts.get(value | 0) ?? 0) + at - start;
    counts.set(value | 0, count);
    if (count > most) [best, most] = [value, count];
    start = at;
  }
  return best;
}
