// The image library needs a whole picture in memory. This reader needs two rows.
import { createBitmap, type Bitmap } from '../../../core/pixels/bitmap.ts';
import type { ByteSource } from '../../../core/pixels/raster/bytes.ts';
import type { StoredPicture, ToColour } from '../../../core/pixels/raster/extras.ts';
import { UPRIGHT, upright } from '../../../core/pixels/raster/orientation.ts';
import {
  lazyPicture,
  pictureFrom,
  rowOf,
  rowsOf,
  storedRowReader,
  type Picture,
  type StoredRows,
} from '../../../core/pixels/raster/picture.ts';
import { unpackDeep } from '../../../core/pixels/raster/samples.ts';
import type { Spool } from '../source.ts';
import type { PngHeader } from './header.ts';
import { inflateRows, PART_BYTES, type TakeRow } from './inflate.ts';

export interface PngContext {
  /** Somewhere to keep this many bytes of inflated rows, which can then be read in any order. */
  createSpool(bytes: number): Spool;
  /** All rows will be held in memory anyway. */
  readonly isWantedWhole?: boolean;
  /** Hears, as a picture that is wanted whole fills from the top, how many of its rows are done. Not all do. */
  readonly onRows?: (bitmap: Bitmap, count: number) => void;
  /** Hears how far inflating has come, from 0 to 1, and may throw to stop it. */
  readonly onProgress?: (fraction: number) => void;
}

/** A sub-picture: the pixels from `left`, `top`, in steps of `across` and `down`. */
interface Pass extends StoredRows {
  readonly left: number;
  readonly top: number;
  readonly across: number;
  readonly down: number;
}

const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

export function openPng(source: ByteSource, header: PngHeader, context: PngContext): StoredPicture {
  const { profile, hdr, frames, bpp, channels, unpack } = header;
  const withDeepSamples = (toColour: ToColour): Picture =>
    pixelsOf(source, { ...header, unpack: unpackDeep(unpack, channels, toColour) }, context);
  return {
    ...pixelsOf(source, header, context),
    ...{ profile, hdr, frames },
    withDeepSamples: bpp === 16 * channels ? withDeepSamples : undefined,
  };
}

function pixelsOf(source: ByteSource, header: PngHeader, context: PngContext): Picture {
  const stored = lazyPicture(header, async () => {
    const passes = passesOf(header);
    if (context.isWantedWhole && !header.interlaced)
      return readWhole(source, header, passes, header.orientation === UPRIGHT ? context.onRows : undefined);
    const total = passes.reduce((sum, { stride, height }) => sum + stride * height, 0);
    const spool = context.createSpool(total);
    await inflateRows(source, passes, Math.ceil(header.bpp / 8), (row) => {
      spool.append(row);
      context.onProgress?.(spool.size / total);
    });
    return header.interlaced
      ? interlaced(spool, header, passes)
      : pictureFrom(header, storedRowReader(spool, passes[0]!, header.unpack));
  });
  return upright(stored, header.orientation);
}

/**
 * Straight into the bitmap: a spool would nearly double the memory, and the time. Rows of RGBA bytes are as long as
 * the bitmap's, so those take the very memory that they were inflated into, from its start.
 */
async function readWhole(
  source: ByteSource,
  header: PngHeader,
  passes: readonly Pass[],
  onRows: PngContext['onRows'],
): Promise<Picture> {
  const { width, height, bpp } = header;
  const bytes = 4 * width * height;
  const isInPlace = bpp === 32 && bytes > PART_BYTES;
  let bitmap: Bitmap | undefined;
  let y = 0;
  const take: TakeRow = (row, inflated) => {
    bitmap ??=
      isInPlace && inflated.byteLength === bytes + height
        ? { width, height, layout: 'rgba', data: new Uint8Array(inflated, 0, bytes) }
        : createBitmap(header, 'rgba');
    header.unpack(row, rowOf(bitmap, y++));
    onRows?.(bitmap, y);
  };
  await inflateRows(source, passes, Math.ceil(bpp / 8), take, isInPlace ? bytes + height : PART_BYTES);
  return pictureFrom(header, (top, count) => rowsOf(bitmap!, top, count));
}

function passesOf(header: PngHeader): Pass[] {
  const passes: Pass[] = [];
  let offset = 0;
  for (const [left, top, across, down] of header.interlaced ? ADAM7 : ([[0, 0, 1, 1]] as const)) {
    const width = Math.ceil((header.width - left) / across);
    const height = Math.ceil((header.height - top) / down);
    if (width < 1 || height < 1) continue;
    const stride = Math.ceil((width * header.bpp) / 8);
    passes.push({ left, top, across, down, width, height, stride, offset });
    offset += stride * height;
  }
  return passes;
}

function interlaced(rows: ByteSource, header: PngHeader, passes: readonly Pass[]): Picture {
  return pictureFrom(header, (top, count) => {
    const band = createBitmap({ width: header.width, height: count }, 'rgba');
    for (const pass of passes) {
      const first = Math.max(0, Math.ceil((top - pass.top) / pass.down));
      const end = Math.ceil((top + count - pass.top) / pass.down);
      if (end <= first) continue;
      const part = storedRowReader(rows, pass, header.unpack)(first, end - first);
      for (let y = first; y < end; y++) {
        const [from, to] = [rowOf(part, y - first), rowOf(band, pass.top + y * pass.down - top)];
        for (let x = 0; x < from.length; x++) to[pass.left + x * pass.across] = from[x]!;
      }
    }
    return band;
  });
}
