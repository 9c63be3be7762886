import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { streamBmp } from '../../../core/formats/bmp/encode.ts';
import { pictureOf } from '../../../core/pixels/raster/picture.ts';
import { BMP_KIND_INFO, losesColours } from '../../../core/formats/bmp/kinds.ts';
import type { Settings } from '../../../core/settings/schema.ts';
import { encodeImage } from '../../files/encode.ts';
import type { Contents } from '../../files/write.ts';
import type { ImageFormat } from '../../files/formats.ts';
import { settings } from '../settings/store.ts';

/** A BMP comes in bands, so that one is written while the next is made. */
export async function encodeWithSettings(
  picture: Bitmap,
  format: ImageFormat,
  { bmpDepth, bmpDither }: Pick<Settings, 'bmpDepth' | 'bmpDither'> = settings(),
): Promise<Contents> {
  const bmp = { ...BMP_KIND_INFO[bmpDepth].options, dither: bmpDither && losesColours(bmpDepth) };
  if (format === 'bmp') return streamBmp(pictureOf(picture), bmp);
  return encodeImage(picture, format, { quality: settings().jpegQuality });
}
