import { setImmediate as nextTurn } from 'node:timers/promises';
import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import { toRgba, type Bitmap } from '../../core/pixels/bitmap.ts';
import { encodeBmp } from '../../core/formats/bmp/encode.ts';
import { flattenOnWhite } from '../../core/pixels/on-white.ts';
import type { BmpOptions } from '../../core/formats/bmp/options.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import { pictureOf, type Picture } from '../../core/pixels/raster/picture.ts';
import { loadCodecs } from './codecs.ts';
import { IMAGE_FORMATS, type ImageFormat } from './formats.ts';

export interface EncodeOptions {
  /** JPEG only: 1 to 100. */
  readonly quality?: number;
  readonly bmp?: BmpOptions;
  /** PNG only: a screenshot takes about half the room, and twice the time. */
  readonly isSmall?: boolean;
}

const DEFAULT_JPEG_QUALITY = 92;
const PIXELS_A_TURN = 2 ** 16;

/** JPEG's header has room for 65,535, but libjpeg, which most readers use, stops at 65,500. */
const LONGEST_SIDE: Record<ImageFormat, number> = {
  bmp: 2 ** 31 - 1,
  png: 2 ** 31 - 1,
  jpeg: 65_500,
  webp: 16_383,
};

/** Throws when `format` cannot hold a picture of this size. */
export function checkFits({ width, height }: Size, format: ImageFormat): void {
  if (width < 1 || height < 1) throw new Error(`A picture of ${width}x${height} has no pixels to save.`);
  if (Math.max(width, height) <= LONGEST_SIDE[format]) return;
  throw new ExplainedError(
    msg('limit.formatSide', {
      width,
      height,
      format: IMAGE_FORMATS[format].label,
      limit: LONGEST_SIDE[format],
    }),
  );
}

/**
 * For thumbnails, and what nobody waits for: about a third smaller than the library's PNG, in four times its time.
 * The library also holds 3 MB for good once it is loaded. No turn of the event loop takes more than a moment.
 */
export async function encodeCompactPng(from: Bitmap | Picture): Promise<Uint8Array> {
  const { streamPng } = await import('./png/write.ts');
  const picture = 'data' in from ? pictureOf(from) : from;
  const inTurns: Picture = {
    ...picture,
    bandRows: picture.bandRows ?? Math.ceil(PIXELS_A_TURN / picture.width),
    read: (top, count) => nextTurn().then(() => picture.read(top, count)),
  };
  const parts: Uint8Array[] = [];
  for await (const part of streamPng(inTurns)) parts.push(part);
  const png = Buffer.allocUnsafeSlow(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    png.set(part, at);
    at += part.length;
    await nextTurn();
  }
  return png;
}

/** A whole file, with no colour profile or metadata. JPEG, and BMP below 32 bits, lie on white. */
export async function encodeImage(
  bitmap: Bitmap,
  format: ImageFormat,
  { quality = DEFAULT_JPEG_QUALITY, bmp, isSmall }: EncodeOptions = {},
): Promise<Uint8Array> {
  checkFits(bitmap, format);
  if (format === 'bmp') return encodeBmp(bitmap, bmp);

  const loading = loadCodecs(IMAGE_FORMATS[format].label);
  const codecs = await (format === 'png' ? loading.catch(() => null) : loading);
  // Copying rests on PNG, so that must work where the library cannot be loaded.
  if (!codecs) return encodeCompactPng(bitmap);
  const { Transformer, CompressionType, FilterType } = codecs;
  const { data, width, height } = toRgba(format === 'jpeg' ? flattenOnWhite(bitmap) : bitmap);
  const picture = Transformer.fromRgbaPixels(data, width, height);
  switch (format) {
    case 'png':
      return picture.png({
        compressionType: isSmall ? CompressionType.Default : CompressionType.Fast,
        filterType: FilterType.Adaptive,
      });
    case 'jpeg':
      return picture.jpeg(quality);
    case 'webp':
      return picture.webpLossless();
  }
}
