import type { Bitmap } from '../pixels/bitmap.ts';
import type { Rect, Size } from '../pixels/geometry.ts';

// I420 is what video encoders take: a plane of brightness, then two of colour at half the width and height.

/** What `writeI420` gives. The matrix is BT.601's: Chromium's software decodes BT.709's up to 11 levels off. */
export const COLOUR_SPACE = {
  primaries: 'bt709',
  transfer: 'bt709',
  matrix: 'smpte170m',
  fullRange: false,
} as const;

const SMALLEST_SIDE = 16;

/** H.264 takes only even sizes. The last row and column are repeated, so that none is lost. */
export function paddedSize({ width, height }: Size): Size {
  const side = (length: number): number => Math.max(SMALLEST_SIDE, length + (length % 2));
  return { width: side(width), height: side(height) };
}

export const i420Bytes = ({ width, height }: Size): number => (width * height * 3) / 2;

/** Converts `part`, whose edges are even and may lie past the bitmap's, into the start of `target`. */
export function writeI420(bitmap: Bitmap, part: Rect, target: Uint8Array): void {
  const words = new Int32Array(bitmap.data.buffer, bitmap.data.byteOffset, bitmap.data.length / 4);
  const { width, height } = part;
  const pairs = new Uint16Array(target.buffer, target.byteOffset, (width * height) / 2);
  const half = width >> 1;
  const quarter = (width * height) >> 2;
  const lastX = bitmap.width - 1;
  const lastY = bitmap.height - 1;
  // The weights of a word's lowest and third byte, which are blue and red or the other way round.
  const isBgr = bitmap.layout === 'bgrx';
  const [yLow, yHigh] = isBgr ? [6416, 16829] : [16829, 6416];
  const [uLow, uHigh] = isBgr ? [28784, -9714] : [-9714, 28784];
  const [vLow, vHigh] = isBgr ? [-4681, 28784] : [28784, -4681];
  const luma = (word: number): number =>
    ((word & 255) * yLow + ((word >> 8) & 255) * 33039 + ((word >> 16) & 255) * yHigh + 0x108000) >> 16;

  let chromaAt = width * height;
  for (let y = 0; y < height; y += 2) {
    const upper = Math.min(part.y + y, lastY) * bitmap.width;
    const lower = Math.min(part.y + y + 1, lastY) * bitmap.width;
    let lumaAt = y * half;
    // Screens are mostly runs of one colour, which are converted once.
    let flat = ~words[upper + Math.min(part.x, lastX)]!;
    let flatPair = 0;
    let flatU = 0;
    let flatV = 0;
    for (let x = part.x, end = part.x + width; x < end; x += 2, lumaAt++, chromaAt++) {
      const left = x < lastX ? x : lastX;
      const right = x < lastX ? x + 1 : lastX;
      const a = words[upper + left]!;
      const b = words[upper + right]!;
      const c = words[lower + left]!;
      const d = words[lower + right]!;
      const isFlat = ((a ^ b) | (a ^ c) | (a ^ d)) === 0;
      if (isFlat && a === flat && flatPair !== 0) {
        pairs[lumaAt] = pairs[lumaAt + half] = flatPair;
        target[chromaAt] = flatU;
        target[chromaAt + quarter] = flatV;
        continue;
      }
      const pair = luma(a) | (luma(b) << 8);
      pairs[lumaAt] = pair;
      pairs[lumaAt + half] = luma(c) | (luma(d) << 8);
      const outer = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff);
      const green = ((a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00)) >> 8;
      const low = outer & 0xffff;
      const high = outer >> 16;
      const u = (low * uLow - green * 19070 + high * uHigh + 0x2020000) >> 18;
      const v = (low * vLow - green * 24103 + high * vHigh + 0x2020000) >> 18;
      target[chromaAt] = u;
      target[chromaAt + quarter] = v;
      if (!isFlat) continue;
      flat = a;
      flatPair = pair;
      flatU = u;
      flatV = v;
    }
  }
}

/** The parts of a frame that changed, each as an I420 picture, one after the other. */
export interface I420Patch {
  readonly parts: readonly Rect[];
  readonly data: Uint8Array;
}

export function i420Patch(bitmap: Bitmap, parts: readonly Rect[]): I420Patch {
  const data = new Uint8Array(parts.reduce((sum, part) => sum + i420Bytes(part), 0));
  let at = 0;
  for (const part of parts) {
    writeI420(bitmap, part, data.subarray(at));
    at += i420Bytes(part);
  }
  return { parts, data };
}

export function applyI420Patch(frame: Uint8Array, size: Size, { parts, data }: I420Patch): void {
  const area = size.width * size.height;
  const planes = [
    [0, 1],
    [area, 2],
    [area * 1.25, 2],
  ] as const;
  let from = 0;
  for (const part of parts) {
    for (const [start, step] of planes) {
      const [stride, length] = [size.width / step, part.width / step];
      let to = start + (part.y / step) * stride + part.x / step;
      for (let row = 0; row < part.height / step; row++, to += stride)
        frame.set(data.subarray(from, (from += length)), to);
    }
  }
}
