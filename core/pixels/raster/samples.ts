import { grey, luma, OPAQUE, rescale, rgb, swapRedAndBlue } from './colour.ts';
import type { ToColour } from './extras.ts';
import type { Unpack } from './picture.ts';

/** One byte a sample: grey; grey and alpha; red, green and blue; those and alpha. */
export function unpackSamples(channels: number): Unpack {
  return [unpackGrey, unpackGreyAlpha, unpackRgb, unpackRgba][channels - 1]!;
}

const unpackGrey: Unpack = (bytes, row) => {
  for (let x = 0; x < row.length; x++) row[x] = grey(bytes[x]!);
};

const unpackGreyAlpha: Unpack = (bytes, row) => {
  for (let x = 0; x < row.length; x++) row[x] = (bytes[x * 2]! * 0x010101) | (bytes[x * 2 + 1]! << 24);
};

const unpackRgb: Unpack = (bytes, row) => {
  for (let x = 0, at = 0; x < row.length; x++, at += 3)
    row[x] = rgb(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!);
};

const unpackRgba: Unpack = (bytes, row) => {
  new Uint8Array(row.buffer, row.byteOffset, row.byteLength).set(bytes.subarray(0, row.byteLength));
};

export const unpackBgr: Unpack = (bytes, row) => {
  for (let x = 0, at = 0; x < row.length; x++, at += 3)
    row[x] = rgb(bytes[at + 2]!, bytes[at + 1]!, bytes[at]!);
};

/** Samples that run from 0 to `max`, in two big-endian bytes each when that is over 255. */
export function unpackScaled(channels: number, max: number): Unpack {
  const unpack = unpackSamples(channels);
  if (max === 255) return unpack;
  let narrow = new Uint8Array(0);
  return (bytes, row) => {
    const count = row.length * channels;
    if (narrow.length < count) narrow = new Uint8Array(count);
    for (let i = 0; i < count; i++) {
      const sample = max > 255 ? (bytes[i * 2]! << 8) | bytes[i * 2 + 1]! : bytes[i]!;
      narrow[i] = rescale(Math.min(sample, max), max, 255);
    }
    unpack(narrow, row);
  };
}

/** As `unpack`, which gives the alpha, with the colours made from whole samples of two big-endian bytes. */
export function unpackDeep(unpack: Unpack, channels: number, toColour: ToColour): Unpack {
  const step = channels < 3 ? 0 : 2;
  return (bytes, row) => {
    unpack(bytes, row);
    const sample = (at: number): number => (bytes[at]! << 8) | bytes[at + 1]!;
    for (let x = 0, at = 0; x < row.length; x++, at += channels * 2) {
      const colour = toColour(sample(at), sample(at + step), sample(at + 2 * step));
      row[x] = (row[x]! & 0xff000000) | swapRedAndBlue(colour);
    }
  };
}

/** Every index has a colour in this table: those past the palette are black. */
export function colourTable(palette: readonly number[]): Uint32Array {
  const table = new Uint32Array(256).fill(OPAQUE);
  table.set(palette);
  return table;
}

/** Indices of 1, 2, 4 or 8 bits, the leftmost pixel in a byte's highest bits. */
export function unpackIndexed(bits: number, palette: readonly number[]): Unpack {
  const table = colourTable(palette);
  const mask = (1 << bits) - 1;
  return (bytes, row) => {
    for (let x = 0, bit = 0; x < row.length; x++, bit += bits) {
      row[x] = table[(bytes[bit >>> 3]! >>> (8 - bits - (bit & 7))) & mask]!;
    }
  };
}

/** RGBA words as grey, RGB or RGBA bytes. */
export function packSamples(words: Uint32Array, channels: 1 | 3 | 4): Uint8Array {
  if (channels === 4) return new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
  const bytes = new Uint8Array(words.length * channels);
  if (channels === 1) for (let i = 0; i < words.length; i++) bytes[i] = luma(words[i]!);
  else {
    for (let i = 0, at = 0; i < words.length; i++, at += 3) {
      const word = words[i]!;
      bytes[at] = word;
      bytes[at + 1] = word >>> 8;
      bytes[at + 2] = word >>> 16;
    }
  }
  return bytes;
}
