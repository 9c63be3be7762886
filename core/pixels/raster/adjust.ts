import { createBitmap, crop, pixelWords, toRgba } from '../bitmap.ts';
import type { Rect, Size } from '../geometry.ts';
import { grey, luma, rgb } from './colour.ts';
import { bandsOf, pictureFrom, rowOf, type Picture } from './picture.ts';
import { rotatedSize, rotatePicture, type CreateStore, type Rotation } from './rotate.ts';
import { scaledSize, scalePicture, type Scale } from './scale.ts';

export const CHANNELS = ['r', 'g', 'b', 'a'] as const;
export type Channel = (typeof CHANNELS)[number];

/** Applied in this order. */
export interface Adjustments {
  /** Must lie inside the picture. */
  readonly crop?: Rect;
  /** Shows one channel as opaque grey. */
  readonly channel?: Channel;
  readonly gray?: boolean;
  /** Inverts the colours, but not alpha. */
  readonly invert?: boolean;
  readonly rotate?: Rotation;
  readonly scale?: Scale;
  /** Clear pixels to add on every side. */
  readonly pad?: number;
  /** An RGBA word to lay the picture and its padding on. It is made grey where the picture is. */
  readonly background?: number;
}

export function adjustedSize(size: Size, { crop, rotate, scale, pad = 0 }: Adjustments): Size {
  const turned = rotatedSize(crop ?? size, rotate);
  const { width, height } = scale ? scaledSize(turned, scale) : turned;
  return { width: width + 2 * pad, height: height + 2 * pad };
}

/** A quarter turn keeps the whole picture in a store. */
export function adjust(picture: Picture, adjustments: Adjustments, createStore: CreateStore): Picture {
  const { crop, channel, gray, invert, rotate, scale, pad, background } = adjustments;
  let result = crop ? cropPicture(picture, crop) : picture;
  if (channel) {
    const shift = CHANNELS.indexOf(channel) * 8;
    result = { ...mapPixels(result, (word) => grey((word >>> shift) & 0xff)), opaque: true };
  }
  if (gray) result = mapPixels(result, (word) => (word & 0xff000000) | (luma(word) * 0x010101));
  if (invert) result = mapPixels(result, (word) => word ^ 0xffffff);
  if (rotate) result = rotatePicture(result, rotate, createStore);
  if (scale) result = scalePicture(result, scaledSize(result, scale));
  if (pad) result = padPicture(result, pad);
  if (background === undefined) return result;
  const ground = gray || channel ? grey(luma(background)) : background;
  return { ...mapPixels(result, (word) => onColour(word, ground)), opaque: true };
}

function onColour(word: number, ground: number): number {
  const alpha = word >>> 24;
  if (alpha === 255) return word;
  const mixed = (shift: number): number =>
    Math.round((((word >>> shift) & 0xff) * alpha + ((ground >>> shift) & 0xff) * (255 - alpha)) / 255);
  return rgb(mixed(0), mixed(8), mixed(16));
}

function padPicture(picture: Picture, pad: number): Picture {
  const size = adjustedSize(picture, { pad });
  return pictureFrom({ ...picture, ...size, opaque: false }, async (top, count) => {
    const result = createBitmap({ width: size.width, height: count }, 'rgba');
    const [first, end] = [Math.max(top, pad), Math.min(top + count, pad + picture.height)];
    if (end <= first) return result;
    const band = toRgba(await picture.read(first - pad, end - first));
    for (let y = first; y < end; y++) rowOf(result, y - top).set(rowOf(band, y - first), pad);
    return result;
  });
}

/** The result is RGBA. */
export function cropPicture(picture: Picture, area: Rect): Picture {
  const { x, y, width, height } = area;
  return pictureFrom({ ...picture, width, height }, async (top, count) => {
    const result = createBitmap({ width, height: count }, 'rgba');
    // A band of a narrow crop is many bands of a wide picture.
    for (const [start, rows] of bandsOf({ width: picture.width, height: count })) {
      const band = await picture.read(y + top + start, rows);
      result.data.set(toRgba(crop(band, { x, y: 0, width, height: rows })).data, start * width * 4);
    }
    return result;
  });
}

export function mapPixels(picture: Picture, change: (word: number) => number): Picture {
  return pictureFrom(picture, async (top, count) => {
    const band = toRgba(await picture.read(top, count));
    const result = createBitmap(band, 'rgba');
    const [from, to] = [pixelWords(band), pixelWords(result)];
    for (let i = 0; i < from.length; i++) to[i] = change(from[i]!);
    return result;
  });
}
