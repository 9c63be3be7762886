import { viewOf, type ByteSource } from '../../pixels/raster/bytes.ts';
import { OPAQUE, rescale, swapRedAndBlue } from '../../pixels/raster/colour.ts';
import { bandsOf, type StoredRows, type Unpack } from '../../pixels/raster/picture.ts';

/** Which bits of a pixel each channel has. */
export interface Masks {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

export const MASKS_555: Masks = { red: 0x7c00, green: 0x03e0, blue: 0x001f, alpha: 0 };
export const MASKS_565: Masks = { red: 0xf800, green: 0x07e0, blue: 0x001f, alpha: 0 };
export const MASKS_888: Masks = { red: 0xff0000, green: 0xff00, blue: 0xff, alpha: 0 };
export const MASKS_8888: Masks = { ...MASKS_888, alpha: 0xff000000 };

export const maskList = ({ red, green, blue, alpha }: Masks): number[] => [red, green, blue, alpha];
export const formatMask = (mask: number): string => `0x${mask.toString(16).padStart(8, '0')}`;
export const shiftOf = (mask: number): number => (mask === 0 ? 0 : 31 - Math.clz32(mask & -mask));

export function isContiguous(mask: number): boolean {
  const max = mask >>> shiftOf(mask);
  return (max & (max + 1)) === 0;
}

function pixelAt(bytes: Uint8Array, at: number, size: number): number {
  const low = bytes[at]! | (bytes[at + 1]! << 8);
  if (size === 2) return low;
  return low | (bytes[at + 2]! << 16) | (size === 4 ? bytes[at + 3]! << 24 : 0);
}

/** Gives the RGBA word of a pixel. A channel of any width is scaled to the nearest of 256 levels. */
export function bitFieldColour(masks: Masks): (pixel: number) => number {
  const [red, green, blue, alpha] = maskList(masks).map((mask, index) => {
    const shift = shiftOf(mask);
    const max = mask >>> shift;
    const absent = index === 3 ? 255 : 0;
    return (pixel: number): number => (max === 0 ? absent : rescale((pixel & mask) >>> shift, max, 255));
  });
  return (pixel) => red!(pixel) | (green!(pixel) << 8) | (blue!(pixel) << 16) | (alpha!(pixel) << 24);
}

export function unpackBitFields(bpp: number, masks: Masks): Unpack {
  const usual = [MASKS_888, MASKS_8888].some((known) => String(maskList(known)) === String(maskList(masks)));
  if (bpp === 32 && usual) return unpackBgra(masks.alpha === 0 ? OPAQUE : 0);
  const colourOf = bitFieldColour(masks);
  const size = bpp / 8;
  return (bytes, row) => {
    for (let x = 0; x < row.length; x++) row[x] = colourOf(pixelAt(bytes, x * size, size));
  };
}

function unpackBgra(setBits: number): Unpack {
  return (bytes, row) => {
    const view = viewOf(bytes);
    for (let x = 0; x < row.length; x++) row[x] = swapRedAndBlue(view.getInt32(x * 4, true)) | setBits;
  };
}

/** Many programs declare alpha and leave it zero. This stops at the first pixel that shows otherwise. */
export function hasAnyAlpha(source: ByteSource, rows: StoredRows, bpp: number, mask: number): boolean {
  const size = bpp / 8;
  for (const [first, count] of bandsOf(rows)) {
    const bytes = source.read(rows.offset + first * rows.stride, count * rows.stride);
    for (let y = 0; y < count; y++) {
      for (let x = 0; x < rows.width; x++)
        if (pixelAt(bytes, y * rows.stride + x * size, size) & mask) return true;
    }
  }
  return false;
}
