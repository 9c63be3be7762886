// The path that nearly every save takes: four pixels become three words.
import type { PixelLayout } from '../../pixels/bitmap.ts';
import { swapRedAndBlue } from '../../pixels/raster/colour.ts';
import { onWhite } from '../../pixels/on-white.ts';

/** Writes a row as blue, green and red bytes. Alpha lies on white. */
export function packBgr(row: Uint32Array, layout: PixelLayout, out: Uint8Array, at: number): void {
  // Each pixel taken singly moves the rest one byte nearer to a word boundary.
  const lead = Math.min(row.length, (out.byteOffset + at) % 4);
  const groups = (row.length - lead) >>> 2;
  if (groups > 0) {
    const pixels = new Int32Array(row.buffer, row.byteOffset + lead * 4, groups * 4);
    const start = out.byteOffset + at + lead * 3;
    if (layout === 'bgrx') packBgrx(pixels, new Int32Array(out.buffer, start, groups * 3));
    else {
      const words = new DataView(out.buffer, start, groups * 12);
      if (!packRgba(pixels, words)) packRgba(pixels.map(onWhite), words);
    }
  }
  for (let x = 0; x < lead; x++) packOne(row[x]!, layout, out, at + x * 3);
  for (let x = lead + groups * 4; x < row.length; x++) packOne(row[x]!, layout, out, at + x * 3);
}

function packOne(word: number, layout: PixelLayout, out: Uint8Array, at: number): void {
  const bgrx = layout === 'bgrx' ? word : swapRedAndBlue(onWhite(word));
  for (let byte = 0; byte < 3; byte++) out[at + byte] = bgrx >>> (byte * 8);
}

function packBgrx(pixels: Int32Array, words: Int32Array): void {
  for (let x = 0, at = 0; x < pixels.length; x += 4, at += 3) {
    const second = pixels[x + 1]!;
    const third = pixels[x + 2]!;
    words[at] = (pixels[x]! & 0xffffff) | (second << 24);
    words[at + 1] = ((second >> 8) & 0xffff) | (third << 16);
    words[at + 2] = ((third >> 16) & 0xff) | (pixels[x + 3]! << 8);
  }
}

/** Storing words big-endian swaps red and blue at no cost. Returns whether every pixel was opaque. */
function packRgba(pixels: Int32Array, words: DataView): boolean {
  let common = -1;
  for (let x = 0, at = 0; x < pixels.length; x += 4, at += 12) {
    const first = pixels[x]!;
    const second = pixels[x + 1]!;
    const third = pixels[x + 2]!;
    const fourth = pixels[x + 3]!;
    common &= first & second & third & fourth;
    words.setInt32(at, (first << 8) | ((second >> 16) & 0xff));
    words.setInt32(at + 4, (second << 16) | ((third >> 8) & 0xffff));
    words.setInt32(at + 8, (third << 24) | (fourth & 0xffffff));
  }
  return common >>> 24 === 255;
}
