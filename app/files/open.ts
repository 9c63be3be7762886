import { isAvif, isHeic, readAvifHeader } from '../../core/formats/avif-header.ts';
import { openBmp } from '../../core/formats/bmp/decode.ts';
import { isBmp } from '../../core/formats/bmp/header.ts';
import type { Warn } from '../../core/formats/bmp/layout.ts';
import { isEditableFile } from '../../core/formats/editable-file.ts';
import { msg, verbatim } from '../../core/language/message.ts';
import { textAt, type ByteSource } from '../../core/pixels/raster/bytes.ts';
import { openGif, readGifHeader } from '../../core/formats/gif.ts';
import { isIco, openIco, readIcoHeader } from '../../core/formats/ico.ts';
import { openNetpbm, readNetpbmHeader } from '../../core/formats/netpbm.ts';
import { badData, PictureError } from '../../core/pixels/raster/picture-error.ts';
import type { StoredPicture } from '../../core/pixels/raster/extras.ts';
import { checkSize } from '../../core/pixels/raster/picture.ts';
import { rawBytes, type RawLayout } from '../../core/formats/raw-layout.ts';
import { openRaw } from '../../core/formats/raw.ts';
import { readWebpHeader } from '../../core/formats/webp-header.ts';
import { readJpegHeader } from './jpeg/header.ts';
import { openPhoto } from './photo.ts';
import { SIGNATURE } from './png/chunks.ts';
import { readPngHeader } from './png/header.ts';
import { openPng, type PngContext } from './png/read.ts';
import { Spool, SPOOL_MEMORY_BYTES } from './source.ts';
import { readTiffHeader } from './tiff/header.ts';
import { openTiff } from './tiff/read.ts';

export type InputFormat =
  | 'bmp'
  | 'png'
  | 'jpeg'
  | 'webp'
  | 'gif'
  | 'tiff'
  | 'ico'
  | 'avif'
  | 'pbm'
  | 'pgm'
  | 'ppm';

export interface OpenOptions extends Pick<PngContext, 'onProgress' | 'onRows'> {
  /** The bytes have no header, and this layout. */
  readonly raw?: RawLayout;
  /** The picture is wanted whole: refuse more pixels than this, and use no temporary file. */
  readonly maxPixels?: number;
  readonly warn?: Warn;
}

export interface OpenPicture extends StoredPicture {
  close(): void;
}

const SIGNATURE_BYTES = 16;
/** An AVIF or a HEIC can be known by a brand well after its start. */
const TELLING_BYTES = 256;
/** Matched against the first bytes, one character each. */
const SIGNATURES: [RegExp, InputFormat][] = [
  [/^\xff\xd8\xff/, 'jpeg'],
  [/^RIFF.{4}WEBP/s, 'webp'],
  [/^GIF8[79]a/, 'gif'],
  [/^(II[*+]\0|MM\0[*+])/, 'tiff'],
  [/^(\xef\xbb\xbf)?P[14][\s#]/, 'pbm'],
  [/^(\xef\xbb\xbf)?P[25][\s#]/, 'pgm'],
  [/^(\xef\xbb\xbf)?P[36][\s#]/, 'ppm'],
];

/** The format that the first bytes show. */
export function formatOfBytes(source: ByteSource): InputFormat {
  const start = textAt(source, 0, SIGNATURE_BYTES);
  const format = start.startsWith(SIGNATURE)
    ? 'png'
    : SIGNATURES.find(([pattern]) => pattern.test(start))?.[1];
  if (format) return format;
  if (isBmp(source)) return 'bmp';
  if (isAvif(source)) return 'avif';
  if (isHeic(source)) throw new PictureError('unsupported', msg('picture.heic'));
  if (isIco(source)) return 'ico';
  if (isEditableFile(source)) throw new PictureError('unsupported', msg('editableFile.notPlain'));
  if (source.size === 0) throw new PictureError('truncated', msg('picture.empty'));
  throw new PictureError('unknown-format', msg('picture.unknownFormat'));
}

/** Refuses an endless or foreign stream from what has come so far. */
export function checkStart(soFar: ByteSource, raw?: RawLayout): void {
  if (raw && soFar.size > rawBytes(raw)) {
    const { width, height, pixels } = raw;
    throw new PictureError(
      'bad-data',
      verbatim(`A ${width}x${height} ${pixels} buffer takes ${rawBytes(raw)} bytes, but this one has more.`),
    );
  }
  if (
    !raw &&
    !isEditableFile(soFar) &&
    soFar.size >= (textAt(soFar, 4, 4) === 'ftyp' ? TELLING_BYTES : SIGNATURE_BYTES)
  )
    formatOfBytes(soFar);
}

/** Reads the header; pixels are decoded when they are asked for. Closing the picture leaves `source` open. */
export function openPicture(
  source: ByteSource,
  { raw, maxPixels, warn, onProgress, onRows }: OpenOptions = {},
): OpenPicture {
  const spools: Spool[] = [];
  function createSpool(bytes: number): Spool {
    spools.push(new Spool(maxPixels || bytes <= SPOOL_MEMORY_BYTES ? bytes : 0));
    return spools.at(-1)!;
  }

  function open(bytes: ByteSource, format: InputFormat): StoredPicture {
    if (format === 'bmp') return openBmp(bytes, { openEmbedded, warn, maxPixels });
    if (format === 'png')
      return openPng(bytes, readPngHeader(bytes), {
        createSpool,
        onProgress,
        // One inside an icon or a BMP is not the picture yet.
        onRows: bytes === source ? onRows : undefined,
        isWantedWhole: maxPixels !== undefined,
      });
    if (format === 'jpeg') return openPhoto(bytes, readJpegHeader(bytes));
    if (format === 'webp') return openPhoto(bytes, readWebpHeader(bytes));
    if (format === 'avif') return openPhoto(bytes, readAvifHeader(bytes));
    if (format === 'gif') return openGif(bytes, readGifHeader(bytes));
    if (format === 'tiff') return openTiff(bytes, readTiffHeader(bytes));
    if (format === 'ico') return openIco(readIcoHeader(bytes), (png) => openEmbedded(png, 'png'));
    return openNetpbm(bytes, readNetpbmHeader(bytes));
  }

  function openEmbedded(bytes: ByteSource, format: 'png' | 'jpeg'): StoredPicture {
    const signature = format === 'png' ? SIGNATURE : '\xff\xd8';
    if (signature.startsWith(textAt(bytes, 0, signature.length))) return open(bytes, format);
    throw badData(msg('picture.noneFollows', { format: format.toUpperCase() }));
  }

  const picture = raw ? openRaw(source, raw) : open(source, formatOfBytes(source));
  checkSize(picture, maxPixels);
  return { ...picture, close: () => spools.splice(0).forEach((spool) => spool.close()) };
}
