import { msg, type Message, type Value } from '../../../core/language/message.ts';
import type { Size } from '../../../core/pixels/geometry.ts';
import type { ByteSource } from '../../../core/pixels/raster/bytes.ts';
import { greyRamp, rgb } from '../../../core/pixels/raster/colour.ts';
import { framesOf, type Extras } from '../../../core/pixels/raster/extras.ts';
import { UPRIGHT } from '../../../core/pixels/raster/orientation.ts';
import { badHeader, cutOff, PictureError } from '../../../core/pixels/raster/picture-error.ts';
import {
  checkSize,
  dpiToDensity,
  type Density,
  type PictureFacts,
} from '../../../core/pixels/raster/picture.ts';
import { firstPage, type Directory } from './directory.ts';

const COMPRESSIONS = {
  1: 'none',
  2: 'fax',
  3: 'fax',
  4: 'fax',
  5: 'lzw',
  7: 'jpeg',
  8: 'deflate',
  32773: 'packbits',
  32946: 'deflate',
} as const;
const OTHER_COMPRESSIONS: Record<number, Value> = {
  6: msg('tiff.oldJpeg'),
  34712: 'JPEG 2000',
  34925: 'LZMA',
  50000: 'Zstandard',
  50001: 'WebP',
};
/** By the `photometric` tag. */
const MODELS = ['inverse grey', 'grey', 'rgb', 'palette', undefined, 'cmyk', 'ycbcr'] as const;
const [ASSOCIATED_ALPHA, FLOATING_POINT] = [1, 3];

export interface TiffHeader extends PictureFacts, Extras {
  readonly directory: Directory;
  readonly bpp: number;
  readonly orientation: number;
  readonly compression: (typeof COMPRESSIONS)[keyof typeof COMPRESSIONS];
  readonly model: NonNullable<(typeof MODELS)[number]>;
  /** Of a sample. */
  readonly bits: number;
  readonly isFloat: boolean;
  /** Of a pixel: all, and those that are neither alpha nor another extra. */
  readonly samples: number;
  readonly colours: number;
  /** The colours have been multiplied by alpha. */
  readonly premultiplied: boolean;
  /** RGBA words, where a pixel is one sample of up to 8 bits. */
  readonly palette?: readonly number[];
  /** More than one where each sample is stored apart. */
  readonly planes: number;
  /** Pixels are stored in pieces of this size: tiles, or strips as wide as the picture. */
  readonly piece: Size;
  readonly offsets: readonly number[];
  readonly lengths: readonly number[];
}

const unsupported = (reason: Message): PictureError => new PictureError('unsupported', reason);

function densityOf(directory: Directory): Density | undefined {
  const [x = 0, y = 0] = [...directory.numbers('xResolution'), ...directory.numbers('yResolution')];
  const perInch = [0, 0, 1, 2.54][directory.numbers('resolutionUnit')[0] ?? 2] ?? 0;
  const density = { x: dpiToDensity(x * perInch), y: dpiToDensity(y * perInch) };
  return [density.x, density.y].every((value) => value > 0 && value < 2 ** 31) ? density : undefined;
}

function paletteOf(directory: Directory, model: TiffHeader['model'], bits: number): number[] {
  if (model !== 'palette') return model === 'grey' ? greyRamp(2 ** bits) : greyRamp(2 ** bits).reverse();
  const [levels, count] = [directory.numbers('palette'), 2 ** bits];
  if (levels.length < 3 * count) throw badHeader(msg('picture.noPalette'));
  // Levels have 16 bits. Some writers store 8, in the high byte or in the low one.
  const unit = levels.every((level) => level < 256)
    ? 1
    : levels.every((level) => level % 256 === 0)
      ? 256
      : 257;
  const level = (at: number): number => Math.round(levels[at]! / unit);
  return Array.from({ length: count }, (_, index) =>
    rgb(level(index), level(count + index), level(2 * count + index)),
  );
}

function piecesOf(
  source: ByteSource,
  directory: Directory,
  { width, height }: Size,
  planes: number,
): Pick<TiffHeader, 'piece' | 'offsets' | 'lengths'> {
  const [tileWidth, tileHeight] = [directory.numbers('tileWidth')[0], directory.numbers('tileHeight')[0]];
  const piece = {
    width: tileWidth ?? width,
    height: tileHeight ?? Math.min(height, directory.numbers('stripRows')[0] || height),
  };
  checkSize(piece);
  const offsets = directory.numbers(tileWidth ? 'tileOffsets' : 'stripOffsets');
  const stated = directory.numbers(tileWidth ? 'tileBytes' : 'stripBytes');
  const lengths = stated.length === 0 && offsets.length === 1 ? [source.size - offsets[0]!] : stated;
  const count = Math.ceil(width / piece.width) * Math.ceil(height / piece.height) * planes;
  if (Math.min(offsets.length, lengths.length) < count) throw badHeader(msg('tiff.partsMissing', { count }));
  const end = offsets
    .slice(0, count)
    .reduce((most, at, index) => Math.max(most, at + Math.max(0, lengths[index]!)), 0);
  if (end > source.size) throw cutOff(msg('picture.tooShort', { expected: end, actual: source.size }));
  return { piece, offsets, lengths };
}

export function readTiffHeader(source: ByteSource): TiffHeader {
  const { directory, pages } = firstPage(source);
  const first = (tag: Parameters<Directory['numbers']>[0], usual: number): number =>
    directory.numbers(tag)[0] ?? usual;
  const size = { width: first('width', 0), height: first('height', 0) };
  checkSize(size);

  const method = first('compression', 1);
  const compression = COMPRESSIONS[method as keyof typeof COMPRESSIONS] as
    | TiffHeader['compression']
    | undefined;
  if (!compression) {
    const name = OTHER_COMPRESSIONS[method] ?? msg('tiff.numberedMethod', { method });
    throw unsupported(msg('tiff.unsupportedCompression', { name }));
  }
  const [samples, bits, format] = [first('samples', 1), first('bits', 1), first('sampleFormat', 1)];
  const model = MODELS[first('photometric', samples >= 3 ? 2 : compression === 'fax' ? 0 : 1)];
  if (!model || (model === 'ycbcr' && compression !== 'jpeg'))
    throw unsupported(msg('tiff.unsupportedColours'));
  const colours = model === 'cmyk' ? 4 : model === 'rgb' || model === 'ycbcr' ? 3 : 1;
  if (samples < colours || samples > 64) throw badHeader(msg('tiff.badSampleCount', { samples }));
  const isFloat = format === FLOATING_POINT;
  const fits = isFloat
    ? bits === 32 || bits === 64
    : format !== 2 && bits >= 1 && (bits <= 16 || bits === 32);
  if (!fits || (model === 'palette' && bits > 8) || directory.numbers('bits').some((other) => other !== bits))
    throw unsupported(msg('tiff.unsupportedSamples', { bits }));
  if ((compression === 'fax' && bits * samples !== 1) || (compression === 'jpeg' && bits !== 8))
    throw badHeader(msg('tiff.badDepthForCompression', { bits }));

  // An extra sample of no stated meaning is a saved selection. One that is not mentioned at all is alpha.
  const extra = samples > colours ? first('extraSamples', 2) : 0;
  const planes = first('planar', 1) === 2 ? samples : 1;
  const orientation = first('orientation', UPRIGHT);
  return {
    ...size,
    ...piecesOf(source, directory, size, planes),
    directory,
    compression,
    model,
    bits,
    isFloat,
    samples,
    colours,
    planes,
    bpp: bits * samples,
    opaque: extra === 0,
    premultiplied: extra === ASSOCIATED_ALPHA,
    palette: colours === 1 && bits <= 8 ? paletteOf(directory, model, bits) : undefined,
    density: densityOf(directory),
    orientation: orientation >= 1 && orientation <= 8 ? orientation : UPRIGHT,
    profile: directory.bytes('profile'),
    frames: framesOf('pages', pages),
  };
}
