import { pixelWords, type Bitmap } from '../bitmap.ts';
import type { Size } from '../geometry.ts';
import { onWhite } from './flatten.ts';

const FILE_HEADER_BYTES = 14;
const INFO_HEADER_BYTES = 40;
const PIXELS_OFFSET = FILE_HEADER_BYTES + INFO_HEADER_BYTES;
const MAX_FILE_BYTES = 0xffff_ffff;
const PIXELS_PER_METRE_AT_96_DPI = 3780;

const strideOf = (width: number): number => Math.ceil((width * 3) / 4) * 4;

/** A bottom-up 24-bit BMP with the INFO header: the kind every reader opens. Alpha is flattened on white. */
export function encodeBmp(bitmap: Bitmap): Uint8Array {
  const { width, height } = bitmap;
  const stride = strideOf(width);
  const fileBytes = PIXELS_OFFSET + stride * height;
  if (width < 1 || height < 1) throw new Error(`A picture of ${width}x${height} has no pixels to save.`);
  if (fileBytes > MAX_FILE_BYTES) {
    throw new Error(`A picture of ${width}x${height} is too large for BMP, which holds at most 4 GiB.`);
  }

  const file = new DataView(new ArrayBuffer(fileBytes));
  writeHeaders(file, bitmap);
  const words = pixelWords(bitmap);
  const scratch = bitmap.layout === 'rgba' ? new Uint32Array(width) : null;
  for (let y = 0; y < height; y++) {
    const row = words.subarray(y * width, (y + 1) * width);
    packRow(scratch ? toBgrx(row, scratch) : row, file, PIXELS_OFFSET + (height - 1 - y) * stride);
  }
  return new Uint8Array(file.buffer);
}

function writeHeaders(file: DataView, { width, height }: Size): void {
  file.setUint16(0, 0x4d42, true); // "BM"
  file.setUint32(2, file.byteLength, true);
  file.setUint32(10, PIXELS_OFFSET, true);
  file.setUint32(14, INFO_HEADER_BYTES, true);
  file.setInt32(18, width, true);
  file.setInt32(22, height, true);
  file.setUint16(26, 1, true); // planes
  file.setUint16(28, 24, true); // bits a pixel
  file.setUint32(34, file.byteLength - PIXELS_OFFSET, true);
  file.setInt32(38, PIXELS_PER_METRE_AT_96_DPI, true);
  file.setInt32(42, PIXELS_PER_METRE_AT_96_DPI, true);
}

function toBgrx(rgba: Uint32Array, bgrx: Uint32Array): Uint32Array {
  for (let x = 0; x < rgba.length; x++) {
    const word = onWhite(rgba[x]!);
    bgrx[x] = ((word & 0xff) << 16) | (word & 0xff00) | ((word >>> 16) & 0xff);
  }
  return bgrx;
}

/** Drops each pixel's fourth byte, four pixels to three words. The row's padding stays zero. */
function packRow(bgrx: Uint32Array, file: DataView, start: number): void {
  let x = 0;
  let at = start;
  for (; x + 4 <= bgrx.length; x += 4, at += 12) {
    const second = bgrx[x + 1]!;
    const third = bgrx[x + 2]!;
    file.setInt32(at, (bgrx[x]! & 0xffffff) | (second << 24), true);
    file.setInt32(at + 4, ((second >>> 8) & 0xffff) | (third << 16), true);
    file.setInt32(at + 8, ((third >>> 16) & 0xff) | (bgrx[x + 3]! << 8), true);
  }
  for (; x < bgrx.length; x++, at += 3) {
    file.setUint16(at, bgrx[x]! & 0xffff, true);
    file.setUint8(at + 2, (bgrx[x]! >>> 16) & 0xff);
  }
}
