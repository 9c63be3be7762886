import type { Bitmap, PixelLayout } from '../../pixels/bitmap.ts';
import { viewOf } from '../../pixels/raster/bytes.ts';
import {
  ditheringReducer,
  nearestReducer,
  paletteCodebook,
  type Codebook,
} from '../../pixels/quantise/reduce.ts';
import { luma, OPAQUE, rescale, swapRedAndBlue } from '../../pixels/raster/colour.ts';
import { rowOf } from '../../pixels/raster/picture.ts';
import { bitFieldColour, MASKS_555, shiftOf, type Masks } from './bit-fields.ts';
import { onWhite } from '../../pixels/on-white.ts';
import { packBgr } from './pack-24.ts';
import type { BmpPlan } from './plan.ts';
import { encodeRleRow, worstRleRowBytes } from './rle-encode.ts';

/** Writes one row into zeroed bytes, so that padding needs no writing. Returns where the next row starts. */
type WriteRow = (row: Uint32Array, layout: PixelLayout, out: Uint8Array, at: number) => number;

/** Gives a row as RGBA words, in memory that lasts until the next call. */
type Prepare = (row: Uint32Array, layout: PixelLayout) => Uint32Array;

export function rowPreparer(width: number, gray = false, keepAlpha = false): Prepare {
  const result = new Uint32Array(width);
  return (row, layout) => {
    if (layout === 'bgrx') for (let x = 0; x < width; x++) result[x] = OPAQUE | swapRedAndBlue(row[x]!);
    else if (keepAlpha) result.set(row);
    else for (let x = 0; x < width; x++) result[x] = onWhite(row[x]!);
    if (gray)
      for (let x = 0; x < width; x++) result[x] = (result[x]! & OPAQUE) | (luma(result[x]!) * 0x010101);
    return result;
  };
}

/**
 * Encodes bands, which must come in the file's order. `out`, if given, must be zeroed; the result is the part
 * of it that was used.
 */
export function bandEncoder(plan: BmpPlan): (band: Bitmap, out?: Uint8Array) => Uint8Array {
  const writeRow = plan.bpp === 24 ? writer24(plan) : plan.bpp === 32 ? writer32(plan) : reducingWriter(plan);
  const rowBytes = plan.rle ? worstRleRowBytes(plan.width) : plan.stride;
  return (band, out = new Uint8Array(rowBytes * band.height)) => {
    let at = 0;
    for (let y = 0; y < band.height; y++) {
      at = writeRow(rowOf(band, plan.topDown ? y : band.height - 1 - y), band.layout, out, at);
    }
    return out.subarray(0, at);
  };
}

function writer24({ width, stride, gray }: BmpPlan): WriteRow {
  const toGrey = gray ? rowPreparer(width, true) : null;
  return (row, layout, out, at) => {
    // Grey is the same in either byte order.
    packBgr(toGrey ? toGrey(row, layout) : row, layout, out, at);
    return at + stride;
  };
}

function writer32({ width, stride, gray, masks }: BmpPlan): WriteRow {
  const prepare = rowPreparer(width, gray, masks !== null);
  return (row, layout, out, at) => {
    const [rgba, file] = [prepare(row, layout), viewOf(out)];
    for (let x = 0; x < width; x++) file.setInt32(at + x * 4, swapRedAndBlue(rgba[x]!), true);
    return at + stride;
  };
}

function reducingWriter({ width, stride, bpp, gray, dither, rle, palette, masks }: BmpPlan): WriteRow {
  const prepare = rowPreparer(width, gray);
  const codebook = palette ? paletteCodebook(palette) : bitFieldCodebook(masks ?? MASKS_555);
  const reduce = (dither && palette?.kind !== 'exact' ? ditheringReducer : nearestReducer)(width, codebook);
  return (row, layout, out, at) => {
    const codes = reduce(prepare(row, layout));
    if (rle) return encodeRleRow(codes, bpp, out, at);
    if (bpp === 16) out.set(new Uint8Array(codes.buffer), at);
    else {
      for (let x = 0, bit = 0; x < width; x++, bit += bpp)
        out[at + (bit >>> 3)]! |= codes[x]! << (8 - bpp - (bit & 7));
    }
    return at + stride;
  };
}

function bitFieldCodebook(masks: Masks): Codebook {
  const [red, green, blue] = [masks.red, masks.green, masks.blue].map((mask) =>
    new Uint16Array(256).map((_, level) => rescale(level, 255, mask >>> shiftOf(mask)) << shiftOf(mask)),
  );
  return {
    codeOf: (word) => red![word & 0xff]! | green![(word >>> 8) & 0xff]! | blue![(word >>> 16) & 0xff]!,
    colourOf: bitFieldColour(masks),
  };
}
