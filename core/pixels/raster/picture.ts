import { msg } from '../../language/message.ts';
import { createBitmap, pixelWords, type Bitmap } from '../bitmap.ts';
import type { ByteSource } from './bytes.ts';
import type { Size } from '../geometry.ts';
import { badHeader, PictureError } from './picture-error.ts';

/** Pixels a metre, across and down. */
export interface Density {
  readonly x: number;
  readonly y: number;
}

export interface PictureFacts extends Size {
  /** True when no pixel can be see-through. False promises nothing. */
  readonly opaque: boolean;
  readonly density?: Density;
}

/** A picture that need not be in memory: any band of its rows can be asked for, any number of times. */
export interface Picture extends PictureFacts {
  /** Where bands of the usual size would take too long each. */
  readonly bandRows?: number;
  /** The caller must not change the pixels. */
  read(top: number, count: number): Promise<Bitmap>;
}

/** Turns one stored row into RGBA words. */
export type Unpack = (bytes: Uint8Array, row: Uint32Array) => void;

/** Where uncompressed rows lie in a file. */
export interface StoredRows extends Size {
  readonly offset: number;
  readonly stride: number;
  readonly bottomUp?: boolean;
}

/** One row must fit in memory: this one takes 64 MiB. */
export const MAX_WIDTH = 2 ** 24;
export const MAX_HEIGHT = 2 ** 31 - 1;
/** The most that is held in memory as one picture: 16,384 by 16,384, a gibibyte. */
export const MAX_WHOLE_PIXELS = 2 ** 28;

const BAND_PIXELS = 2 ** 18;
const INCHES_PER_METRE = 1 / 0.0254;

export const dpiToDensity = (dpi: number): number => Math.round(dpi * INCHES_PER_METRE);
export const densityToDpi = (density: number): number => Math.round((density / INCHES_PER_METRE) * 10) / 10;

/** Refuses a size that a file claims, if it is impossible or past the limits. */
export function checkSize({ width, height }: Size, maxPixels = Infinity): void {
  if (width < 1 || height < 1) throw badHeader(msg('picture.badSize', { width, height }));
  const tooLarge = (
    id: 'limit.pictureWidth' | 'limit.pictureHeight' | 'limit.picturePixels',
    limit: number,
  ): PictureError => new PictureError('too-large', msg(id, { width, height, limit }));
  if (width > MAX_WIDTH) throw tooLarge('limit.pictureWidth', MAX_WIDTH);
  if (height > MAX_HEIGHT) throw tooLarge('limit.pictureHeight', MAX_HEIGHT);
  if (width * height > maxPixels) throw tooLarge('limit.picturePixels', maxPixels);
}

export const bandHeight = (width: number): number => Math.ceil(BAND_PIXELS / width);

/** The first row and the row count of each band of a picture. */
export function* bandsOf(
  { width, height, bandRows }: Size & Pick<Picture, 'bandRows'>,
  bottomUp = false,
): Generator<[number, number]> {
  const step = bandRows ?? bandHeight(width);
  for (let done = 0; done < height; done += step) {
    const count = Math.min(step, height - done);
    yield [bottomUp ? height - done - count : done, count];
  }
}

export async function* readBands(picture: Picture, bottomUp = false): AsyncGenerator<Bitmap> {
  for (const [top, count] of bandsOf(picture, bottomUp)) yield await picture.read(top, count);
}

export function rowOf({ width, data }: Bitmap, y: number): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset + y * width * 4, width);
}

/** Shares the bitmap's memory. */
export function rowsOf(bitmap: Bitmap, top: number, count: number): Bitmap {
  const stride = bitmap.width * 4;
  return { ...bitmap, height: count, data: bitmap.data.subarray(top * stride, (top + count) * stride) };
}

export function isOpaque(bitmap: Bitmap): boolean {
  if (bitmap.layout === 'bgrx') return true;
  const words = pixelWords(bitmap);
  for (let i = 0; i < words.length; i++) if (words[i]! >>> 24 !== 255) return false;
  return true;
}

export function pictureOf(bitmap: Bitmap): Picture {
  const { width, height, layout } = bitmap;
  return pictureFrom({ width, height, opaque: layout === 'bgrx' }, (top, count) =>
    rowsOf(bitmap, top, count),
  );
}

export function pictureFrom(
  { width, height, opaque, density }: PictureFacts,
  read: (top: number, count: number) => Bitmap | Promise<Bitmap>,
): Picture {
  return { width, height, opaque, density, read: async (top, count) => read(top, count) };
}

/** Calls `load` once, when the first row is wanted. */
export function lazyPicture(facts: PictureFacts, load: () => Promise<Picture>): Picture {
  let loading: Promise<Picture> | undefined;
  return pictureFrom(facts, async (top, count) => (await (loading ??= load())).read(top, count));
}

export function storedRowReader(
  source: ByteSource,
  { width, height, offset, stride, bottomUp }: StoredRows,
  unpack: Unpack,
): (top: number, count: number) => Bitmap {
  return (top, count) => {
    const bitmap = createBitmap({ width, height: count }, 'rgba');
    const first = bottomUp ? height - top - count : top;
    for (const [start, rows] of bandsOf(bitmap)) {
      const bytes = source.read(offset + (first + start) * stride, rows * stride);
      for (let i = 0; i < rows; i++) {
        const y = bottomUp ? count - 1 - start - i : start + i;
        unpack(bytes.subarray(i * stride, (i + 1) * stride), rowOf(bitmap, y));
      }
    }
    return bitmap;
  };
}
