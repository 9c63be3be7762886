// JPEG and WebP. The library decodes them whole, so their headers are read here first.
import { bytesSource, readFields, textAt, type ByteSource } from '../../core/pixels/raster/bytes.ts';
import { messageOf } from '../../core/errors.ts';
import { badData, badHeader, cutOff } from '../../core/pixels/raster/picture-error.ts';
import { exifOrientation, upright, UPRIGHT } from '../../core/pixels/raster/orientation.ts';
import {
  checkSize,
  dpiToDensity,
  lazyPicture,
  pictureFrom,
  storedRowReader,
  type Density,
  type Picture,
  type PictureFacts,
} from '../../core/pixels/raster/picture.ts';
import { unpackSamples } from '../../core/pixels/raster/samples.ts';
import { loadCodecs } from './codecs.ts';

export interface PhotoHeader extends PictureFacts {
  readonly format: 'jpeg' | 'webp';
  readonly bpp: number;
  readonly orientation: number;
  /** JPEG only: where the first scan starts. */
  readonly scanAt?: number;
}

/** The library refuses to decode more than 512 MiB. */
const MAX_PHOTO_PIXELS = 2 ** 27;
const MAX_EXIF_BYTES = 65_536;
const [START_OF_SCAN, JFIF, EXIF, FILL] = [0xda, 0xe0, 0xe1, 0xff];
const END_OF_IMAGE = Buffer.of(0xff, 0xd9);

const isFrameMarker = (marker: number): boolean =>
  marker >>> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

export function readJpegHeader(source: ByteSource): PhotoHeader {
  let frame: DataView | undefined;
  let density: Density | undefined;
  let orientation = UPRIGHT;
  let at = 2;
  for (;;) {
    const segment = readFields(source, at, 4, 'the header');
    const [marker, length] = [segment.getUint8(1), segment.getUint16(2)];
    // Like other readers, pass over stray bytes between segments.
    if (segment.getUint8(0) !== FILL || marker === FILL || marker === 0) {
      at++;
      continue;
    }
    if (marker === START_OF_SCAN) break;
    const tag = textAt(source, at + 4, 4);
    if (isFrameMarker(marker)) frame = readFields(source, at + 4, 6, 'the header');
    if (marker === EXIF && tag === 'Exif') orientation = exifOrientation(source.read(at + 4, length));
    if (marker === JFIF && tag === 'JFIF')
      density = jfifDensity(readFields(source, at + 11, 5, 'the header'));
    at += 2 + length;
  }
  if (!frame) throw badHeader('it does not give the size of the picture');
  const size = { width: frame.getUint16(3), height: frame.getUint16(1) };
  const bpp = frame.getUint8(0) * frame.getUint8(5);
  return { format: 'jpeg', ...size, bpp, opaque: true, density, orientation, scanAt: at };
}

/** Its unit is 1 for inches and 2 for centimetres. */
function jfifDensity(fields: DataView): Density | undefined {
  const [unit, x, y] = [fields.getUint8(0), fields.getUint16(1), fields.getUint16(3)];
  if (x === 0 || y === 0) return undefined;
  if (unit === 1) return { x: dpiToDensity(x), y: dpiToDensity(y) };
  return unit === 2 ? { x: x * 100, y: y * 100 } : undefined;
}

export function readWebpHeader(source: ByteSource): PhotoHeader {
  const end = readFields(source, 4, 4, 'the header').getUint32(0, true) + 8;
  if (end > source.size) throw cutOff(`it should have ${end} bytes, and has ${source.size}`);
  let orientation = UPRIGHT;
  for (let at = 12; at + 8 <= end;) {
    const length = readFields(source, at + 4, 4, 'a chunk').getUint32(0, true);
    if (textAt(source, at, 4) === 'EXIF')
      orientation = exifOrientation(source.read(at + 8, Math.min(length, MAX_EXIF_BYTES)));
    at += 8 + length + (length % 2);
  }
  const facts = webpFacts(source);
  return { format: 'webp', ...facts, bpp: facts.opaque ? 24 : 32, orientation };
}

function webpFacts(source: ByteSource): PictureFacts {
  const kind = textAt(source, 12, 4);
  const word = (at: number): number => readFields(source, at, 4, 'the header').getUint32(0, true);
  if (kind === 'VP8 ') return { width: word(26) & 0x3fff, height: (word(26) >>> 16) & 0x3fff, opaque: true };
  if (kind === 'VP8L') {
    const bits = word(21);
    return { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1, opaque: !(bits & (1 << 28)) };
  }
  if (kind !== 'VP8X') throw badHeader('it does not start with a WebP picture');
  return { width: (word(24) & 0xffffff) + 1, height: (word(26) >>> 8) + 1, opaque: !(word(20) & 0x10) };
}

export function openPhoto(source: ByteSource, header: PhotoHeader): Picture {
  checkSize(header, MAX_PHOTO_PIXELS);
  const { width, height } = header;
  const stored = lazyPicture(header, async () => {
    const samples = await decodeSamples(source.read(0, source.size), header);
    const channels = samples.length / (width * height);
    if (![1, 2, 3, 4].includes(channels))
      throw badData(`it does not hold the ${width}x${height} pixels stated`);
    const rows = { width, height, offset: 0, stride: width * channels };
    return pictureFrom(header, storedRowReader(bytesSource(samples), rows, unpackSamples(channels)));
  });
  return upright(stored, header.orientation);
}

async function decodeSamples(bytes: Uint8Array, { format, scanAt }: PhotoHeader): Promise<Uint8Array> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  // The library would fill in what is missing with grey.
  if (format === 'jpeg' && !file.includes(END_OF_IMAGE, scanAt)) throw cutOff('its JPEG data has no end');
  const { Transformer } = await loadCodecs(format === 'jpeg' ? 'JPEG' : 'WebP');
  try {
    return await new Transformer(file).rawPixels();
  } catch (error) {
    throw badData(messageOf(error).replace(/\.?\s*$/, ''));
  }
}
