import { pixelWords, toRgba, type Bitmap } from '../pixels/bitmap.ts';
import { flattenOnWhite } from '../pixels/on-white.ts';
import type { Rect, Size } from '../pixels/geometry.ts';
import { from, isHeld, kernel, scratch, withScratch, type Rows } from './kernel.ts';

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

/** A large picture is copied to the kernels in parts of this many pixels. */
const PART = 2 ** 16;

function partsOf(pixels: Uint32Array): Uint32Array[] {
  return Array.from({ length: Math.ceil(pixels.length / PART) }, (_, i) =>
    pixels.subarray(i * PART, (i + 1) * PART),
  );
}

const isOpaque = (pixels: Uint32Array): boolean =>
  partsOf(pixels).every((part) => kernel('isOpaque', part, part.length));

/** Copies the pixels in `box`. */
export function coloursIn(
  { width, pixels }: OpaqueImage,
  box: Rect,
  colours: Uint32Array = new Uint32Array(box.width * box.height),
): Uint32Array {
  for (let row = 0, at = box.y * width + box.x; row < box.height; row++, at += width)
    colours.set(pixels.subarray(at, at + box.width), row * box.width);
  return colours;
}

/** The pixels in `box`, for a kernel. Within `withScratch` only. */
export function rowsIn(image: OpaqueImage, box: Rect): Rows<Uint32Array> {
  const { x, y, width, height } = box;
  return isHeld(image.pixels)
    ? [from(image.pixels, y * image.width + x), image.width, width, height]
    : [coloursIn(image, box, scratch(Uint32Array, width * height)), width, width, height];
}

/** It shares the memory of a picture that is opaque RGBA already. */
export function toOpaqueImage(bitmap: Bitmap, options: { inPlace?: boolean } = {}): OpaqueImage {
  const rgba = toRgba(bitmap, options);
  const opaque = isOpaque(pixelWords(rgba)) ? rgba : flattenOnWhite(rgba, options);
  return { width: bitmap.width, height: bitmap.height, pixels: pixelWords(opaque) };
}

const CLEAR_CONTRAST = 176;

export function toGrey({ width, height, pixels }: OpaqueImage): Grey {
  const data = new Uint8Array(pixels.length);
  withScratch(() => {
    const grey = scratch(Uint8Array, PART);
    partsOf(pixels).forEach((part, i) => {
      kernel('toGrey', part, part.length, grey);
      data.set(grey.subarray(0, part.length), i * PART);
    });
  });
  return { width, height, data };
}

/** With its darkest level black and its lightest white. A page may be dimmed behind a dialog, or selected. */
export function stretched({ width, height, data }: Grey): Grey {
  let [low, high] = [255, 0];
  for (let at = 0; at < data.length && high - low < CLEAR_CONTRAST; at++) {
    low = Math.min(low, data[at]!);
    high = Math.max(high, data[at]!);
  }
  if (high - low >= CLEAR_CONTRAST || high === low) return { width, height, data };
  const levels = Uint8ClampedArray.from({ length: 256 }, (_, level) => (255 * (level - low)) / (high - low));
  const result = new Uint8Array(data.length);
  for (let at = 0; at < data.length; at++) result[at] = levels[data[at]!]!;
  return { width, height, data: result };
}

export function inverted({ width, height, data }: Grey): Grey {
  return withScratch(() => {
    const result = scratch(Uint8Array, data.length);
    kernel('invert', data, width, height, result, width);
    return { width, height, data: result.slice() };
  });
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

export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  let [best, most] = [0, 0];
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > most) [best, most] = [value, count];
  }
  return best;
}
