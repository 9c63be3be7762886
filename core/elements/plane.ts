import { pixelWords, type Bitmap } from '../pixels/bitmap.ts';

/** Colours that differ by less are one surface. Gradients and soft shadows change by less for each pixel. */
export const FAINTEST_EDGE = 4;

/** How far two colours are apart, in the channel where they differ most. */
export function contrast(a: number, b: number): number {
  if (a === b) return 0;
  return Math.max(
    Math.abs((a & 255) - (b & 255)),
    Math.abs(((a >> 8) & 255) - ((b >> 8) & 255)),
    Math.abs(((a >> 16) & 255) - ((b >> 16) & 255)),
    Math.abs((a >>> 24) - (b >>> 24)),
  );
}

export const brightness = (colour: number): number =>
  (colour & 255) + ((colour >> 8) & 255) + ((colour >> 16) & 255);

/** A bitmap as rows, or as columns, so that what holds for both directions is written once. */
export class Plane {
  /** Pixels along each row or column. */
  readonly length: number;
  /** How many rows or columns there are. */
  readonly depth: number;
  private readonly words: Int32Array;
  private readonly mask: number;
  private readonly alongStride: number;
  private readonly acrossStride: number;

  constructor(bitmap: Bitmap, direction: 'rows' | 'columns') {
    const { width, height, layout } = bitmap;
    const { buffer, byteOffset, length } = pixelWords(bitmap);
    const isRows = direction === 'rows';
    this.words = new Int32Array(buffer, byteOffset, length);
    this.mask = layout === 'bgrx' ? 0xffffff : -1;
    this.length = isRows ? width : height;
    this.depth = isRows ? height : width;
    this.alongStride = isRows ? 1 : width;
    this.acrossStride = isRows ? width : 1;
  }

  /** Past the bitmap's edge, its last pixel goes on. */
  colour(along: number, across: number): number {
    const u = along < 0 ? 0 : along < this.length ? along : this.length - 1;
    const v = across < 0 ? 0 : across < this.depth ? across : this.depth - 1;
    return this.words[u * this.alongStride + v * this.acrossStride]! & this.mask;
  }

  /** Goes on in strides for as long as this pixel and the one in the row or column before keep their colours. */
  endOfPair(along: number, across: number, stride: number): number {
    const { words, mask, acrossStride, length } = this;
    let index = along * this.alongStride + across * acrossStride;
    const before = words[index - acrossStride]!;
    const after = words[index]!;
    const jump = stride * this.alongStride;
    let end = along;
    while (end + stride >= 0 && end + stride < length) {
      index += jump;
      if (((words[index - acrossStride]! ^ before) | (words[index]! ^ after)) & mask) break;
      end += stride;
    }
    return end;
  }

  /** The first of these places that differs from the row or column before. */
  firstEdgeAmong(places: readonly number[], across: number): number | undefined {
    if (across <= 0 || across >= this.depth) return undefined;
    const { words, mask, alongStride, acrossStride } = this;
    for (let i = 0; i < places.length; i++) {
      const index = places[i]! * alongStride + across * acrossStride;
      const before = words[index - acrossStride]! & mask;
      const after = words[index]! & mask;
      if (before !== after && contrast(before, after) >= FAINTEST_EDGE) return places[i];
    }
    return undefined;
  }

  /** The contrast between a pixel and the one in the row or column before. */
  step(along: number, across: number): number {
    return contrast(this.colour(along, across - 1), this.colour(along, across));
  }
}

export interface Planes {
  readonly rows: Plane;
  readonly columns: Plane;
}

export const planesOf = (bitmap: Bitmap): Planes => ({
  rows: new Plane(bitmap, 'rows'),
  columns: new Plane(bitmap, 'columns'),
});
