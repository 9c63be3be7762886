import type { Bitmap } from '../../../core/bitmap.ts';
import { BMP_KIND_INFO, losesColours } from '../../../core/bmp-kinds.ts';
import type { Settings } from '../../../core/settings/schema.ts';
import { encodeImage } from '../../files/encode.ts';
import type { ImageFormat } from '../../files/formats.ts';
import { settings } from '../settings/store.ts';

export function encodeWithSettings(
  picture: Bitmap,
  format: ImageFormat,
  { bmpDepth, bmpDither }: Pick<Settings, 'bmpDepth' | 'bmpDither'> = settings(),
): Promise<Uint8Array> {
  const bmp = { ...BMP_KIND_INFO[bmpDepth].options, dither: bmpDither && losesColours(bmpDepth) };
  return encodeImage(picture, format, { quality: settings().jpegQuality, bmp });
}
