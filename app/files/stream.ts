import { createBitmap, toRgba, type Bitmap } from '../../core/pixels/bitmap.ts';
import { streamBmp } from '../../core/formats/bmp/encode.ts';
import { checkBmpFits } from '../../core/formats/bmp/plan.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import {
  bandsOf,
  checkSize,
  dpiToDensity,
  MAX_WHOLE_PIXELS,
  type Picture,
} from '../../core/pixels/raster/picture.ts';
import { checkFits, encodeImage, type EncodeOptions } from './encode.ts';
import { isImageFormat, type OutputFormat, type TargetFormat } from './formats.ts';

/** Throws when a picture of this size cannot be written so. */
export function checkWritable(size: Size, format: TargetFormat, { bmp = {} }: EncodeOptions): void {
  if (isImageFormat(format)) checkFits(size, format);
  if (format === 'bmp') checkBmpFits(size, bmp);
  if (format === 'jpeg' || format === 'webp' || format === 'pdf') checkSize(size, MAX_WHOLE_PIXELS);
}

/**
 * A file's parts in order. Only JPEG and WebP take the whole picture into memory. PNG heeds `bmp`'s grey and DPI.
 * `profile` is an RGB one, for those three.
 */
export async function* streamImage(
  picture: Picture,
  format: OutputFormat,
  options: EncodeOptions = {},
  profile?: Uint8Array,
): AsyncGenerator<Uint8Array> {
  checkWritable(picture, format, options);
  if (format === 'bmp') yield* streamBmp(picture, options.bmp);
  else if (format === 'png') {
    const { gray, dpi } = options.bmp ?? {};
    const density = dpi ? { x: dpiToDensity(dpi), y: dpiToDensity(dpi) } : picture.density;
    yield* (await import('./png/write.ts')).streamPng({ ...picture, density }, gray, profile);
  } else if (isImageFormat(format)) {
    const whole = await gather(picture);
    const file = await encodeImage(whole, format, options);
    yield profile ? (await import('./colour/embed.ts')).withProfile(file, format, whole, profile) : file;
  } else yield* (await import('../../core/formats/netpbm.ts')).encodeNetpbm(picture, format);
}

export async function gather(picture: Picture): Promise<Bitmap> {
  const whole = createBitmap(picture, 'rgba');
  for (const [top, count] of bandsOf(picture)) {
    whole.data.set(toRgba(await picture.read(top, count)).data, top * picture.width * 4);
  }
  return whole;
}
