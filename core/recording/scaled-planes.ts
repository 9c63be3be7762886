// Shrinks an I420 picture plane by plane, which touches a third of the bytes that RGBA has.
import { createBitmap, type Bitmap } from '../pixels/bitmap.ts';
import type { Size } from '../pixels/geometry.ts';

/** The weights of one result add up to this, so two sums of bytes fit in one word. */
const WHOLE = 256;
const EVEN_BYTES = 0x00ff00ff;

/** For each result: the first of `count` inputs that it lies over, and by how much over each. */
interface Taps {
  readonly count: number;
  readonly firsts: Int32Array;
  readonly weights: Int32Array;
}

function tapsOf(from: number, to: number): Taps {
  const step = from / to;
  const count = Math.min(from, Number.isInteger(step) ? step : Math.ceil(step) + 1);
  const [firsts, weights] = [new Int32Array(to), new Int32Array(to * count)];
  for (let index = 0; index < to; index++) {
    const first = (firsts[index] = Math.min(from - count, Math.floor(index * step)));
    const upTo = (at: number): number => Math.round(WHOLE * Math.min(1, Math.max(0, at / step - index)));
    for (let tap = 0; tap < count; tap++)
      weights[index * count + tap] = upTo(first + tap + 1) - upTo(first + tap);
  }
  return { count, firsts, weights };
}

/** Adds a row to the sums of its even and its odd bytes. */
function addRow(words: Int32Array, weight: number, even: Int32Array, odd: Int32Array): void {
  for (let x = 0; x < even.length; x++) {
    const word = words[x]!;
    even[x] = even[x]! + Math.imul(word & EVEN_BYTES, weight);
    odd[x] = odd[x]! + Math.imul((word >> 8) & EVEN_BYTES, weight);
  }
}

function packRow(even: Int32Array, odd: Int32Array, words: Int32Array): void {
  for (let x = 0; x < words.length; x++) words[x] = ((even[x]! >> 8) & EVEN_BYTES) | (odd[x]! & ~EVEN_BYTES);
}

function mixColumns(
  row: Uint8Array,
  { count, firsts, weights }: Taps,
  target: Uint8Array,
  start: number,
): void {
  for (let x = 0, at = 0; x < firsts.length; x++, at += count) {
    const first = firsts[x]!;
    let sum = WHOLE / 2 + row[first]! * weights[at]!;
    for (let tap = 1; tap < count; tap++) sum = (sum + row[first + tap]! * weights[at + tap]!) | 0;
    target[start + x] = sum >> 8;
  }
}

/** Each byte of the result is the mean of what lies under it. */
function planeScaler(from: Size, to: Size): (plane: Uint8Array, target: Uint8Array) => void {
  const [down, across] = [tapsOf(from.height, to.height), tapsOf(from.width, to.width)];
  const newRow = (): Int32Array => new Int32Array(Math.ceil(from.width / 4));
  const [words, even, odd] = [newRow(), newRow(), newRow()];
  const row = new Uint8Array(words.buffer);
  return (plane, target) => {
    if (from.width === to.width && from.height === to.height) return target.set(plane);
    for (let y = 0; y < to.height; y++) {
      even.fill(0x00800080);
      odd.fill(0x00800080);
      for (let tap = 0, start = down.firsts[y]! * from.width; tap < down.count; tap++, start += from.width) {
        row.set(plane.subarray(start, start + from.width));
        addRow(words, down.weights[y * down.count + tap]!, even, odd);
      }
      packRow(even, odd, words);
      mixColumns(row, across, target, y * to.width);
    }
  };
}

const halved = ({ width, height }: Size): Size => ({ width: width / 2, height: height / 2 });
const areaOf = ({ width, height }: Size): number => width * height;

/** Shrinks what has been written into `picture`, which is I420 of the size `from`. */
export class PlaneScaler {
  readonly picture: Uint8Array;
  private readonly scalers: ReturnType<typeof planeScaler>[];
  private readonly colourSize: Size;
  private spare: { planes: Uint8Array; bitmap: Bitmap } | undefined;

  /** A video keeps colour for every other pixel, and a GIF for each. */
  constructor(
    private readonly from: Size,
    private readonly to: Size,
    output: 'I420' | 'RGBA',
  ) {
    this.picture = new Uint8Array(1.5 * areaOf(from));
    this.colourSize = output === 'I420' ? halved(to) : to;
    this.scalers = [planeScaler(from, to), planeScaler(halved(from), this.colourSize)];
  }

  write(target: Uint8Array): void {
    const [{ picture }, area] = [this, areaOf(this.from)];
    this.scalers[0]!(picture.subarray(0, area), target);
    for (const index of [0, 1]) {
      const [from, to] = [area + (index * area) / 4, areaOf(this.to) + index * areaOf(this.colourSize)];
      this.scalers[1]!(picture.subarray(from, from + area / 4), target.subarray(to));
    }
  }

  /** Its memory is used again by the next call. */
  bitmap(): Bitmap {
    const area = areaOf(this.to);
    const { planes, bitmap } = (this.spare ??= {
      planes: new Uint8Array(3 * area),
      bitmap: createBitmap(this.to, 'rgba'),
    });
    this.write(planes);
    const levels = new Uint8ClampedArray(bitmap.data.buffer);
    // BT.601 in its limited range, in 65,536ths.
    for (let at = 0, to = 0; at < area; at++, to += 4) {
      const y = 76_309 * (planes[at]! - 16) + 0x8000;
      const u = planes[area + at]! - 128;
      const v = planes[2 * area + at]! - 128;
      levels[to] = (y + 104_597 * v) >> 16;
      levels[to + 1] = (y - 25_675 * u - 53_279 * v) >> 16;
      levels[to + 2] = (y + 132_201 * u) >> 16;
      levels[to + 3] = 255;
    }
    return bitmap;
  }
}
