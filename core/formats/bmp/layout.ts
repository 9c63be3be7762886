import { msg } from '../../language/message.ts';
import { readFields, viewOf, type ByteSource } from '../../pixels/raster/bytes.ts';
import { badHeader, cutOff, PictureError } from '../../pixels/raster/picture-error.ts';
import { greyRamp, rgb } from '../../pixels/raster/colour.ts';
import { checkSize, type StoredRows } from '../../pixels/raster/picture.ts';
import { formatMask, isContiguous, maskList, MASKS_555, MASKS_888, type Masks } from './bit-fields.ts';
import { strideOf, type BmpHeader, type Compression } from './header.ts';

/** Something wrong or odd that does not keep a file from opening. `blitsnip info --json` prints these codes. */
export type BmpOddity =
  | 'wrong-file-size'
  | 'wrong-image-size'
  | 'wrong-pixel-offset'
  | 'wrong-planes'
  | 'short-palette'
  | 'missing-masks'
  | 'missing-padding'
  | 'top-down-compressed'
  | 'run-overflow'
  | 'missing-end-marker'
  | 'empty-alpha';

export type Warn = (code: BmpOddity, message: string) => void;

/** Where the pixels really are and what they mean, once the header has been checked against the file. */
export interface BmpLayout extends StoredRows {
  readonly compression: Compression;
  readonly bpp: number;
  /** RGBA words; empty above 8 bits. */
  readonly palette: readonly number[];
  /** Null unless the pixels are uncompressed and deeper than 8 bits. */
  readonly masks: Masks | null;
  /** The file header claims more bytes than there are. */
  readonly seemsCut: boolean;
}

export const MAX_FILE_BYTES = 0xffff_ffff;
/** A few bytes of runs can claim any size. */
const MAX_COMPRESSED_PIXELS = 2 ** 32;

const DEPTHS: Record<Compression, readonly number[] | null> = {
  none: [1, 2, 4, 8, 16, 24, 32],
  bitfields: [16, 24, 32],
  alphabitfields: [16, 24, 32],
  rle4: [4],
  rle8: [8],
  rle24: [24],
  huffman1d: [1],
  jpeg: null,
  png: null,
};

const isUncompressed = (compression: Compression | number): boolean =>
  compression === 'none' || compression === 'bitfields' || compression === 'alphabitfields';

export function layOut(source: ByteSource, header: BmpHeader, warn: Warn): BmpLayout {
  const { width, height, bpp, bottomUp, file } = header;
  const compression = checkFields(header, warn);
  const plain = isUncompressed(compression);
  checkSize(header, plain ? Infinity : MAX_COMPRESSED_PIXELS);
  const masks = plain && bpp > 8 ? masksOf(header, warn) : null;
  const offset = findPixels(source, header, warn);
  const palette = DEPTHS[compression] && bpp <= 8 ? readPalette(source, header, offset, warn) : [];
  if (offset >= source.size) throw cutOff(msg('bmp.pixelsPastEnd', { at: offset, size: source.size }));

  const seemsCut = file !== null && file.size > source.size;
  const stride = strideOf(width, bpp);
  const layout = { width, height, bottomUp, offset, stride, compression, bpp, palette, masks, seemsCut };
  if (plain) checkLength(source, layout, header.imageBytes, warn);
  // OS/2 writers put the size of the headers here.
  if (file && ![0, source.size, header.end].includes(file.size)) {
    warn('wrong-file-size', `The header gives a file size of ${file.size} bytes, but it has ${source.size}.`);
  }
  return layout;
}

function checkFields({ compression, bpp, planes, bottomUp }: BmpHeader, warn: Warn): Compression {
  if (typeof compression === 'number') {
    throw new PictureError('unsupported', msg('bmp.unsupportedCompression', { method: compression }));
  }
  if (bpp === 64) throw new PictureError('unsupported', msg('bmp.unsupportedDepth'));
  if (DEPTHS[compression]?.includes(bpp) === false) {
    throw badHeader(
      compression === 'none'
        ? msg('bmp.badDepth', { bpp })
        : msg('bmp.badDepthForCompression', { bpp, compression }),
    );
  }
  if (planes > 1) throw badHeader(msg('bmp.badPlanes', { planes }));
  if (planes === 0) warn('wrong-planes', 'The header gives 0 colour planes instead of 1.');
  if (!bottomUp && DEPTHS[compression] && !isUncompressed(compression)) {
    warn('top-down-compressed', 'Compressed rows run top-down, which the format forbids.');
  }
  return compression;
}

function masksOf({ bpp, compression, masks }: BmpHeader, warn: Warn): Masks {
  const usual = bpp === 16 ? MASKS_555 : MASKS_888;
  // Without bit fields the colour masks mean nothing, but a long header can still declare alpha.
  if (compression === 'none')
    return bpp === 32 && masks.alpha === 0xff000000 ? { ...usual, alpha: masks.alpha } : usual;
  if ((masks.red | masks.green | masks.blue) === 0) {
    warn('missing-masks', 'The colour masks are all zero, so the usual ones are used.');
    return usual;
  }
  // Some writers leave a 32-bit alpha mask in a shallower file.
  const used = masks.alpha >= 2 ** bpp ? { ...masks, alpha: 0 } : masks;
  let taken = 0;
  for (const mask of maskList(used)) {
    if (!isContiguous(mask)) throw badHeader(msg('bmp.maskHasGap', { mask: formatMask(mask) }));
    if (mask >= 2 ** bpp) throw badHeader(msg('bmp.maskTooWide', { mask: formatMask(mask), bpp }));
    if (mask & taken) throw badHeader(msg('bmp.masksOverlap', { mask: formatMask(mask) }));
    taken |= mask;
  }
  return used;
}

const entryBytes = ({ kind }: BmpHeader): number => (kind === 'core' ? 3 : 4);
const statedColours = ({ coloursUsed, bpp }: BmpHeader): number =>
  coloursUsed || (bpp >= 1 && bpp <= 8 ? 2 ** bpp : 0);

function findPixels(source: ByteSource, header: BmpHeader, warn: Warn): number {
  const { file, end, width, height, bpp, compression } = header;
  const afterPalette = end + statedColours(header) * entryBytes(header);
  if (!file) return afterPalette + (repeatsMasks(source, header, afterPalette) ? 12 : 0);
  // Some writers give the size of the headers whatever follows them. The file's length gives them away.
  const fits = isUncompressed(compression) && afterPalette + strideOf(width, bpp) * height === source.size;
  const skipsNothing = file.pixelOffset === end && afterPalette > end && fits;
  if (file.pixelOffset >= end && !skipsNothing) return file.pixelOffset;
  warn('wrong-pixel-offset', `The header puts the pixels at byte ${file.pixelOffset}, not ${afterPalette}.`);
  return afterPalette;
}

/** The Windows clipboard puts the three masks after a V5 header as well as in it. */
function repeatsMasks(source: ByteSource, header: BmpHeader, at: number): boolean {
  const { compression, kind, masks, width, height, bpp } = header;
  if (compression !== 'bitfields' || kind === 'info') return false;
  if (source.size < at + 12 + strideOf(width, bpp) * height || at + 12 > source.size) return false;
  const next = viewOf(source.read(at, 12));
  return [masks.red, masks.green, masks.blue].every(
    (mask, index) => next.getUint32(index * 4, true) === mask,
  );
}

function readPalette(source: ByteSource, header: BmpHeader, pixelOffset: number, warn: Warn): number[] {
  const size = entryBytes(header);
  const wanted = Math.min(statedColours(header), 2 ** header.bpp);
  const count = Math.min(wanted, Math.floor((pixelOffset - header.end) / size));
  if (count === 0) {
    warn('short-palette', 'There is no palette, so the pixels are shown as grey levels.');
    return greyRamp(2 ** header.bpp);
  }
  // A CORE header has no count, so a short palette is its only way to have fewer colours.
  if (count < wanted && header.kind !== 'core') {
    warn('short-palette', `The palette has room for ${count} colours, not ${wanted}.`);
  }
  const entries = readFields(source, header.end, count * size, 'picture.endsIn.palette');
  return Array.from({ length: count }, (_, index) => {
    const at = index * size;
    return rgb(entries.getUint8(at + 2), entries.getUint8(at + 1), entries.getUint8(at));
  });
}

function checkLength(source: ByteSource, layout: BmpLayout, statedBytes: number, warn: Warn): void {
  const { width, height, bpp, stride, offset } = layout;
  const needed = stride * height;
  const present = source.size - offset;
  const padding = stride - Math.ceil((width * bpp) / 8);
  if (present < needed && needed > MAX_FILE_BYTES) {
    throw new PictureError('too-large', msg('limit.bmpSizeAtDepth', { width, height, bpp }));
  }
  if (present < needed - (layout.seemsCut ? 0 : padding)) {
    const rows = Math.floor(present / stride);
    throw cutOff(msg('bmp.pixelsMissing', { needed, present, rows, height }));
  }
  if (present < needed) warn('missing-padding', 'The last row lacks its padding.');
  if (statedBytes !== 0 && statedBytes !== needed) {
    warn('wrong-image-size', `The header gives ${statedBytes} bytes of pixels, but they take ${needed}.`);
  }
}
