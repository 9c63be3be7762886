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

/** Where Windows' H.264 decoder starts. */
const SMALLEST_SIDE = 48;

/** H.264 takes only even sizes. The last row and column are repeated, so that none is lost. */
export function paddedSize({ width, height }: Size, smallestSide = SMALLEST_SIDE): Size {
  const side = (length: number): number => Math.max(smallestSide, length + (length % 2));
  return { width: side(width), height: side(height) };
}

export const i420Bytes = ({ width, height }: Size): number => (width * height * 3) / 2;

/** The weights of a word's lowest and third byte, in 256ths, placed so that one product sums both in its upper half. */
const weigh = (low: number, third: number): number => (low << 16) + third;
const WEIGHTS = {
  bgrx: { y: weigh(25, 66), u: [112, -38], v: [-18, 112] },
  rgba: { y: weigh(66, 25), u: [-38, 112], v: [112, -18] },
} as const;
const OUTER = 0xff00ff;

const luma = (word: number, weights: number): number =>
  ((Math.imul(word & OUTER, weights) >>> 16) + ((word >> 8) & 255) * 129 + 0x1080) >> 8;

/** Converts `part`, whose edges are even and may lie past the bitmap's, into the start of `target`. */
export function writeI420(bitmap: Bitmap, part: Rect, target: Uint8Array): void {
  const words = new Int32Array(bitmap.data.buffer, bitmap.data.byteOffset, bitmap.data.length / 4);
  const { width, height } = part;
  const pairs = new Uint16Array(target.buffer, target.byteOffset, (width * height) / 2);
  const [half, area] = [width >> 1, width * height];
  // A row that reaches past the bitmap is read from a copy, with its last pixel repeated.
  const inside = Math.min(width, bitmap.width - part.x);
  const rows = inside < width ? new Int32Array(2 * width) : words;
  function rowAt(y: number, copyAt: number): number {
    const start = Math.min(part.y + y, bitmap.height - 1) * bitmap.width + part.x;
    if (rows === words) return start;
    rows.set(words.subarray(start, start + inside), copyAt);
    rows.fill(words[start + inside - 1]!, copyAt + inside, copyAt + width);
    return copyAt;
  }
  for (let y = 0; y < height; y += 2) {
    const chroma = target.subarray(area + (y >> 1) * half);
    convertRows(
      rows,
      rowAt(y, 0),
      rowAt(y + 1, width),
      half,
      pairs.subarray(y * half),
      chroma,
      area >> 2,
      bitmap.layout,
    );
  }
}

/** Two rows, as `count` blocks of two by two. The second plane of colour starts `toV` after the first. */
function convertRows(
  words: Int32Array,
  upper: number,
  lower: number,
  count: number,
  pairs: Uint16Array,
  chroma: Uint8Array,
  toV: number,
  layout: Bitmap['layout'],
): void {
  const {
    y,
    u: [uLow, uHigh],
    v: [vLow, vHigh],
  } = WEIGHTS[layout];
  for (let at = 0; at < count;) {
    const a = words[upper + 2 * at]!;
    const b = words[upper + 2 * at + 1]!;
    const c = words[lower + 2 * at]!;
    const d = words[lower + 2 * at + 1]!;
    const outer = (a & OUTER) + (b & OUTER) + (c & OUTER) + (d & OUTER);
    const green = ((a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00)) >> 8;
    const u = ((outer & 0xffff) * uLow - green * 74 + (outer >> 16) * uHigh + 0x20200) >> 10;
    const v = ((outer & 0xffff) * vLow - green * 94 + (outer >> 16) * vHigh + 0x20200) >> 10;
    const top = luma(a, y) | (luma(b, y) << 8);
    const bottom = luma(c, y) | (luma(d, y) << 8);
    // Screens are mostly runs of like blocks, which are converted once.
    do {
      pairs[at] = top;
      pairs[at + count] = bottom;
      chroma[at] = u;
      chroma[at + toV] = v;
    } while (
      ++at < count &&
      words[upper + 2 * at] === a &&
      words[upper + 2 * at + 1] === b &&
      words[lower + 2 * at] === c &&
      words[lower + 2 * at + 1] === d
    );
  }
}

/** `area` takes the pixels that lie `dy` rows below it. All its numbers are even. */
export interface Scroll {
  readonly area: Rect;
  readonly dy: number;
}

/** Scrolls a plane that has a byte for each column. */
export function moveRows(plane: Uint8Array, stride: number, { x, y, width, height }: Rect, dy: number): void {
  for (let row = 0; row < height; row++) {
    const to = (y + (dy > 0 ? row : height - 1 - row)) * stride + x;
    plane.copyWithin(to, to + dy * stride, to + dy * stride + width);
  }
}

export interface FrameChange {
  /** It comes before the parts. */
  readonly scroll?: Scroll;
  readonly parts: readonly Rect[];
}

/** The parts of a frame that changed, each as an I420 picture, one after the other. */
export interface I420Patch extends FrameChange {
  readonly data: Uint8Array;
}

export const patchBytes = (parts: readonly Rect[]): number =>
  parts.reduce((sum, part) => sum + i420Bytes(part), 0);

export function i420Patch(
  bitmap: Bitmap,
  parts: readonly Rect[],
  memory = new ArrayBuffer(patchBytes(parts)),
): I420Patch {
  const data = new Uint8Array(memory, 0, patchBytes(parts));
  let at = 0;
  for (const part of parts) {
    writeI420(bitmap, part, data.subarray(at));
    at += i420Bytes(part);
  }
  return { parts, data };
}

export function applyI420Patch(frame: Uint8Array, size: Size, { scroll, parts, data }: I420Patch): void {
  const area = size.width * size.height;
  const planes = [
    [0, 1],
    [area, 2],
    [area * 1.25, 2],
  ] as const;
  for (const [start, step] of scroll ? planes : []) {
    const { x, y, width, height } = scroll!.area;
    const moved = { x: x / step, y: y / step, width: width / step, height: height / step };
    moveRows(frame.subarray(start), size.width / step, moved, scroll!.dy / step);
  }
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

/** A decoded picture's three planes, wherever they lie in `data`. */
export interface Planes {
  readonly data: Uint8Array;
  readonly layout: readonly { readonly offset: number; readonly stride: number }[];
  /** Its matrix is BT.709's, and not that of `COLOUR_SPACE`. */
  readonly is709: boolean;
}

/** As `writeI420`, for a picture that is I420 already. `part` lies within it. */
export function copyI420({ data, layout, is709 }: Planes, part: Rect, target: Uint8Array): void {
  let to = 0;
  for (const [plane, { offset, stride }] of layout.entries()) {
    const step = plane === 0 ? 1 : 2;
    const [width, end] = [part.width / step, (part.y + part.height) / step];
    const rows = width === stride ? part.height / step : 1;
    for (let y = part.y / step; y < end; y += rows, to += rows * width) {
      const from = offset + y * stride + part.x / step;
      target.set(data.subarray(from, from + rows * width), to);
    }
  }
  if (is709) changeMatrix(target, part);
}

/** From BT.709's to BT.601's, in 1,024ths. Grey is the same in both. */
function changeMatrix(picture: Uint8Array, { width, height }: Size): void {
  const levels = new Uint8ClampedArray(picture.buffer, picture.byteOffset, picture.length);
  const area = width * height;
  for (let y = 0, at = area; y < height; y += 2)
    for (let i = y * width, end = i + width; i < end; i += 2, at++) {
      const u = picture[at]! - 128;
      const v = picture[at + (area >> 2)]! - 128;
      if (u === 0 && v === 0) continue;
      const lift = (102 * u + 196 * v + 512) >> 10;
      levels[i]! += lift;
      levels[i + 1]! += lift;
      levels[i + width]! += lift;
      levels[i + width + 1]! += lift;
      levels[at] = 128 + ((1014 * u - 113 * v + 512) >> 10);
      levels[at + (area >> 2)] = 128 + ((1007 * v - 74 * u + 512) >> 10);
    }
}
