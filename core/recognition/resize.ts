import type { Size } from '../pixels/geometry.ts';
import type { Grey } from './image.ts';

/** Weights are whole numbers that add up to two to this power. */
const PRECISION = 12;

/** For each new pixel, `count` old ones and their weights. */
interface Taps {
  readonly count: number;
  readonly sources: Int32Array;
  readonly weights: Int32Array;
}

/** Catmull and Rom's cubic. */
const cubic = (x: number): number =>
  x < 1 ? (1.5 * x - 2.5) * x * x + 1 : x < 2 ? ((2.5 - 0.5 * x) * x - 4) * x + 2 : 0;

function tapsFor(from: number, to: number): Taps {
  const step = from / to;
  const spread = Math.max(1, step);
  const count = Math.ceil(4 * spread);
  const sources = new Int32Array(count * to);
  const weights = new Int32Array(count * to);
  for (let x = 0; x < to; x++) {
    const middle = (x + 0.5) * step - 0.5;
    const first = Math.floor(middle - 2 * spread) + 1;
    let total = 0;
    for (let i = 0; i < count; i++) total += cubic(Math.abs(first + i - middle) / spread);
    for (let i = 0; i < count; i++) {
      sources[x * count + i] = Math.max(0, Math.min(from - 1, first + i));
      weights[x * count + i] = Math.round(
        (cubic(Math.abs(first + i - middle) / spread) / total) * 2 ** PRECISION,
      );
    }
  }
  return { count, sources, weights };
}

/** Resamples every row to `length` pixels, and writes it as a column. */
function resizeRowsAndTurn({ width, height, data }: Grey, length: number): Grey {
  const result = new Uint8Array(length * height);
  const taps = tapsFor(width, length);
  for (let y = 0; y < height; y++) resizeRow(data, y * width, taps, result, y, height);
  return { width: height, height: length, data: result };
}

function resizeRow(
  data: Uint8Array,
  start: number,
  taps: Taps,
  result: Uint8Array,
  at: number,
  step: number,
): void {
  const { count, sources, weights } = taps;
  for (let tap = 0; tap < sources.length; at += step) {
    let sum = 1 << (PRECISION - 1);
    for (const end = tap + count; tap < end; tap++)
      sum = (sum + Math.imul(weights[tap]!, data[start + sources[tap]!]!)) | 0;
    result[at] = Math.max(0, Math.min(255, sum >> PRECISION));
  }
}

export function resize(grey: Grey, { width, height }: Size): Grey {
  return resizeRowsAndTurn(resizeRowsAndTurn(grey, width), height);
}

/** Adds white on every side. */
export function withMargin(grey: Grey, margin: number): Grey {
  const [width, height] = [grey.width + 2 * margin, grey.height + 2 * margin];
  const data = new Uint8Array(width * height).fill(255);
  for (let y = 0; y < grey.height; y++) {
    data.set(grey.data.subarray(y * grey.width, (y + 1) * grey.width), (y + margin) * width + margin);
  }
  return { width, height, data };
}
