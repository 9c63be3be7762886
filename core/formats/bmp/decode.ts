import type { Bitmap } from '../../pixels/bitmap.ts';
import { sourceFrom, type ByteSource } from '../../pixels/raster/bytes.ts';
import { DAMAGED_PROFILE, MAX_PROFILE_BYTES, type StoredPicture } from '../../pixels/raster/extras.ts';
import { checkSize, pictureFrom, storedRowReader } from '../../pixels/raster/picture.ts';
import { unpackBgr, unpackIndexed } from '../../pixels/raster/samples.ts';
import { sequentialRowReader } from '../../pixels/raster/sequential.ts';
import { hasAnyAlpha, unpackBitFields } from './bit-fields.ts';
import { readBmpHeader, type BmpHeader } from './header.ts';
import { huffmanDecoder } from './huffman.ts';
import { layOut, type BmpLayout, type Warn } from './layout.ts';
import { firstRun, runDecoder } from './rle-decode.ts';

export interface BmpReadOptions {
  /** Opens the PNG or JPEG file that a BMP can hold in place of rows. */
  openEmbedded(source: ByteSource, format: 'png' | 'jpeg'): StoredPicture;
  /** A larger picture is refused from its header alone. */
  readonly maxPixels?: number;
  /** May hear of the same oddity many times. */
  readonly warn?: Warn;
}

/** Opens a BMP file or a packed DIB. All damage is found here, before any row is read: see `PictureError`. */
export function openBmp(
  source: ByteSource,
  { openEmbedded, maxPixels, warn = () => undefined }: BmpReadOptions,
): StoredPicture {
  const header = readBmpHeader(source);
  const layout = layOut(source, header, warn);
  checkSize(layout, maxPixels);
  const { width, height, compression, offset, bpp } = layout;
  if (compression === 'png' || compression === 'jpeg')
    return openEmbedded(sourceFrom(source, offset), compression);

  let { masks } = layout;
  if (masks?.alpha && !hasAnyAlpha(source, layout, bpp, masks.alpha)) {
    warn('empty-alpha', 'Alpha is zero throughout, so the picture is shown opaque.');
    masks = { ...masks, alpha: 0 };
  }
  const facts = { width, height, opaque: !masks?.alpha, density: header.density };
  return {
    ...pictureFrom(facts, rowReader(source, { ...layout, masks }, warn)),
    profile: profileOf(source, header),
  };
}

function profileOf(source: ByteSource, { hasProfile, profile }: BmpHeader): Uint8Array | undefined {
  if (!hasProfile) return undefined;
  const isThere =
    profile && profile.length <= MAX_PROFILE_BYTES && profile.at + profile.length <= source.size;
  return isThere ? source.read(profile.at, profile.length) : DAMAGED_PROFILE;
}

function rowReader(
  source: ByteSource,
  layout: BmpLayout,
  warn: Warn,
): (top: number, count: number) => Bitmap {
  const { compression, bpp, masks, palette, offset } = layout;
  if (compression === 'huffman1d')
    return sequentialRowReader(layout, offset * 8, huffmanDecoder(source, layout));
  if (compression.startsWith('rle'))
    return sequentialRowReader(layout, firstRun(layout), runDecoder(source, layout, warn));
  if (!masks) return storedRowReader(source, layout, unpackIndexed(bpp, palette));
  return storedRowReader(
    source,
    layout,
    bpp === 24 && compression === 'none' ? unpackBgr : unpackBitFields(bpp, masks),
  );
}
