import { createBitmap, crop, pixelWords, toRgba } from '../bitmap.ts';
import type { Rect } from '../geometry.ts';
import { grey, luma } from './colour.ts';
import { bandsOf, pictureFrom, type Picture } from './picture.ts';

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
}

export function adjust(picture: Picture, { crop, channel, gray, invert }: Adjustments): Picture {
  let result = crop ? cropPicture(picture, crop) : picture;
  if (channel) {
    const shift = CHANNELS.indexOf(channel) * 8;
    result = { ...mapPixels(result, (word) => grey((word >>> shift) & 0xff)), opaque: true };
  }
  if (gray) result = mapPixels(result, (word) => (word & 0xff000000) | (luma(word) * 0x010101));
  return invert ? mapPixels(result, (word) => word ^ 0xffffff) : result;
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

function mapPixels(picture: Picture, change: (word: number) => number): Picture {
  return pictureFrom(picture, async (top, count) => {
    const band = toRgba(await picture.read(top, count));
    const result = createBitmap(band, 'rgba');
    const [from, to] = [pixelWords(band), pixelWords(result)];
    for (let i = 0; i < from.length; i++) to[i] = change(from[i]!);
    return result;
  });
}
