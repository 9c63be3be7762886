import { toRgba } from '../bitmap.ts';
import type { Size } from '../geometry.ts';
import { Resampler } from '../resample.ts';
import { bandsOf, pictureFrom, rowOf, type Picture } from './picture.ts';

/** A share of the size, or a size. A side that is left out keeps the proportions. */
export type Scale = { readonly percent: number } | Partial<Size>;

export function scaledSize({ width, height }: Size, scale: Scale): Size {
  const whole = (length: number): number => Math.max(1, Math.round(length));
  if ('percent' in scale)
    return { width: whole((width * scale.percent) / 100), height: whole((height * scale.percent) / 100) };
  return {
    width: scale.width ?? whole((width * (scale.height ?? height)) / height),
    height: scale.height ?? whole((height * (scale.width ?? width)) / width),
  };
}

export function scalePicture(picture: Picture, size: Size): Picture {
  if (size.width === picture.width && size.height === picture.height) return picture;
  return pictureFrom({ ...picture, ...size }, async (top, count) => {
    const resampler = new Resampler(picture, size, { x: 0, y: top, width: size.width, height: count });
    for (const [start, rows] of bandsOf({ width: picture.width, height: resampler.count })) {
      const band = toRgba(await picture.read(resampler.top + start, rows));
      for (let y = 0; y < rows; y++) resampler.add(rowOf(band, y));
    }
    return resampler.result;
  });
}
