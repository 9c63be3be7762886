import { msg } from '../../../core/language/message.ts';
import { viewOf, type ByteSource } from '../../../core/pixels/raster/bytes.ts';
import { badData, badHeader } from '../../../core/pixels/raster/picture-error.ts';
import { greyRamp, rgb } from '../../../core/pixels/raster/colour.ts';
import { framesOf, MAX_PROFILE_BYTES, type Extras } from '../../../core/pixels/raster/extras.ts';
import { exifOrientation, UPRIGHT } from '../../../core/pixels/raster/orientation.ts';
import {
  checkSize,
  type Density,
  type PictureFacts,
  type Unpack,
} from '../../../core/pixels/raster/picture.ts';
import { unpackIndexed, unpackScaled } from '../../../core/pixels/raster/samples.ts';
import { chunksOf, piecesOf, type Chunk } from './chunks.ts';
import { COLOUR_CHUNKS, coloursOf } from './colours.ts';

export interface PngHeader extends PictureFacts, Extras {
  readonly bpp: number;
  readonly channels: number;
  readonly interlaced: boolean;
  readonly orientation: number;
  readonly unpack: Unpack;
}

const [GREY, INDEXED] = [0, 3];
/** By colour type. */
const TYPES: Record<number, { channels: number; depths: number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};
const WANTED_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'pHYs', 'eXIf'];
/** The picture opens even if these are damaged. */
const EXTRA_CHUNKS = [...COLOUR_CHUNKS, 'acTL'];
/** Deflate cannot shrink anything more than this. */
const BEST_RATIO = 1032;

export function readPngHeader(source: ByteSource): PngHeader {
  const found = new Map<string, Uint8Array>();
  const aside = new Map<string, Chunk>();
  let compressedBytes = 0;
  for (const chunk of chunksOf(source)) {
    if (chunk.type === 'IDAT') compressedBytes += chunk.length;
    if (EXTRA_CHUNKS.includes(chunk.type)) aside.set(chunk.type, chunk);
    if (!WANTED_CHUNKS.includes(chunk.type)) continue;
    const [start] = piecesOf(source, chunk);
    if (start) found.set(chunk.type, start);
  }
  const fields = found.get('IHDR');
  if (fields?.length !== 13) throw badHeader(msg('png.badHeaderChunk'));
  const size = { width: viewOf(fields).getUint32(0), height: viewOf(fields).getUint32(4) };
  const [depth = 0, type = 0, compression, filter, interlace = 0] = fields.subarray(8);
  const { channels, depths } = TYPES[type] ?? { channels: 0, depths: [] as number[] };
  if (!depths.includes(depth)) throw badHeader(msg('png.badColourType', { type, depth }));
  if (compression || filter || interlace > 1) throw badHeader(msg('png.badMethod'));
  checkSize(size);
  const bpp = depth * channels;
  if ((size.width * size.height * bpp) / 8 > compressedBytes * BEST_RATIO) {
    throw badData(
      msg('picture.tooFewBytes', { bytes: compressedBytes, width: size.width, height: size.height }),
    );
  }

  const [clear, exif] = [found.get('tRNS'), found.get('eXIf')];
  const indexed = type === INDEXED || (type === GREY && depth <= 8);
  return {
    ...size,
    ...extrasOf(source, aside),
    bpp,
    channels,
    opaque: channels % 2 === 1 && !clear,
    density: densityOf(found.get('pHYs')),
    interlaced: interlace === 1,
    orientation: exif ? exifOrientation(exif) : UPRIGHT,
    unpack: indexed
      ? unpackIndexed(depth, type === GREY ? greys(depth, clear) : paletteOf(found.get('PLTE'), clear))
      : unpackDirect(channels, depth, clear),
  };
}

function extrasOf(source: ByteSource, chunks: ReadonlyMap<string, Chunk>): Extras {
  const read = (type: string): Uint8Array | undefined => {
    const chunk = chunks.get(type);
    return chunk && source.read(chunk.at, Math.min(chunk.length, MAX_PROFILE_BYTES));
  };
  const animation = read('acTL');
  return {
    ...coloursOf(read),
    frames: animation?.length === 8 ? framesOf('animation', viewOf(animation).getUint32(0)) : undefined,
  };
}

function densityOf(chunk?: Uint8Array): Density | undefined {
  if (chunk?.length !== 9 || chunk[8] !== 1) return undefined;
  const [x, y] = [viewOf(chunk).getInt32(0), viewOf(chunk).getInt32(4)];
  return x > 0 && y > 0 ? { x, y } : undefined;
}

function greys(depth: number, clear?: Uint8Array): number[] {
  return greyRamp(2 ** depth).map((word, level) => (level === clear?.[1] ? word & 0xffffff : word));
}

function paletteOf(entries?: Uint8Array, alphas?: Uint8Array): number[] {
  if (!entries) throw badHeader(msg('picture.noPalette'));
  return Array.from({ length: Math.min(256, Math.floor(entries.length / 3)) }, (_, i) => {
    const colour = rgb(entries[i * 3]!, entries[i * 3 + 1]!, entries[i * 3 + 2]!);
    return (colour & 0xffffff) | ((alphas?.[i] ?? 255) << 24);
  });
}

/** `clear` names the one colour that is see-through, in two bytes a sample. */
function unpackDirect(channels: number, depth: number, clear?: Uint8Array): Unpack {
  const unpack = unpackScaled(channels, 2 ** depth - 1);
  if (channels % 2 === 0 || clear?.length !== channels * 2) return unpack;
  const key = [...clear].filter((_, index) => depth === 16 || index % 2 === 1);
  return (bytes, row) => {
    unpack(bytes, row);
    for (let x = 0; x < row.length; x++) {
      let same = 0;
      while (same < key.length && bytes[x * key.length + same] === key[same]) same++;
      if (same === key.length) row[x]! &= 0xffffff;
    }
  };
}
