import { intersect, type Point, type Rect, type Size } from './geometry.ts';

/**
 * Byte order of a pixel. `rgba` has straight (not premultiplied) alpha. `bgrx` is what GDI and X11 hand over:
 * always opaque, and its fourth byte means nothing.
 */
export type PixelLayout = 'rgba' | 'bgrx';

/** Four bytes a pixel, rows top to bottom with no padding. `data` starts on a multiple of four bytes. */
export interface Bitmap extends Size {
  readonly layout: PixelLayout;
  readonly data: Uint8Array;
}

/** A bitmap and the place of its top left pixel. */
export interface PlacedBitmap {
  readonly origin: Point;
  readonly bitmap: Bitmap;
}

export function createBitmap({ width, height }: Size, layout: PixelLayout): Bitmap {
  return { width, height, layout, data: new Uint8Array(width * height * 4) };
}

/** One little-endian word a pixel, sharing the bitmap's memory. */
export function pixelWords({ data }: Bitmap): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, data.byteLength / 4);
}

export function placedBounds({ origin, bitmap }: PlacedBitmap): Rect {
  return { x: origin.x, y: origin.y, width: bitmap.width, height: bitmap.height };
}

/** The bitmap itself when it is RGBA already, else a converted copy; or with `inPlace`, its own memory converted. */
export function toRgba(bitmap: Bitmap, { inPlace = false } = {}): Bitmap {
  if (bitmap.layout === 'rgba') return bitmap;
  const { width, height, data } = bitmap;
  const result: Bitmap = {
    width,
    height,
    layout: 'rgba',
    data: inPlace ? data : new Uint8Array(data.length),
  };
  const from = new Int32Array(data.buffer, data.byteOffset, data.length / 4);
  const to = new DataView(result.data.buffer, result.data.byteOffset, data.length);
  // Storing big-endian swaps red and blue at no cost.
  for (let i = 0; i < from.length; i++) to.setInt32(i * 4, (from[i]! << 8) | 0xff);
  return result;
}

/**
 * Copies `area` out of pieces that share one layout. What no piece covers is zero: black or clear.
 * `memory`, which has the size of the result, is used instead of new memory.
 */
export function compose(pieces: readonly PlacedBitmap[], area: Rect, memory?: Uint8Array): Bitmap {
  const { width, height } = area;
  const layout = pieces[0]?.bitmap.layout ?? 'bgrx';
  const result = memory ? { width, height, layout, data: memory.fill(0) } : createBitmap(area, layout);
  for (const piece of pieces) {
    const part = intersect(placedBounds(piece), area);
    if (!part) continue;
    const { origin, bitmap } = piece;
    for (let y = part.y; y < part.y + part.height; y++) {
      const from = ((y - origin.y) * bitmap.width + part.x - origin.x) * 4;
      const to = ((y - area.y) * area.width + part.x - area.x) * 4;
      result.data.set(bitmap.data.subarray(from, from + part.width * 4), to);
    }
  }
  return result;
}

export function crop(bitmap: Bitmap, area: Rect): Bitmap {
  return compose([{ origin: { x: 0, y: 0 }, bitmap }], area);
}

/** Calls `visit` with the word indices and the place of each row of `rect` that `placed` holds. */
export function forEachRow(
  placed: PlacedBitmap,
  rect: Rect,
  visit: (start: number, end: number, first: Point) => void,
): void {
  const part = intersect(placedBounds(placed), rect);
  if (!part) return;
  for (let y = part.y; y < part.y + part.height; y++) {
    const start = (y - placed.origin.y) * placed.bitmap.width + part.x - placed.origin.x;
    visit(start, start + part.width, { x: part.x, y });
  }
}
