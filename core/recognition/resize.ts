import { clamp, type Size } from '../pixels/geometry.ts';
import type { Grey } from './picture.ts';

const LOBES = 3;

function lanczos(distance: number): number {
  if (distance === 0) return 1;
  const angle = Math.PI * distance;
  return (LOBES * Math.sin(angle) * Math.sin(angle / LOBES)) / (angle * angle);
}

/** Resamples every row to `length` pixels, and writes it as a column. */
function resizeRowsAndTurn({ width, height, data }: Grey, length: number): Grey {
  const result = new Uint8ClampedArray(length * height);
  const step = width / length;
  const spread = Math.max(1, step);
  for (let x = 0; x < length; x++) {
    const middle = (x + 0.5) * step - 0.5;
    const first = Math.ceil(middle - LOBES * spread);
    const weights: number[] = [];
    for (let at = first; at <= middle + LOBES * spread; at++) weights.push(lanczos((at - middle) / spread));
    const total = weights.reduce((sum, weight) => sum + weight);
    for (let y = 0; y < height; y++) {
      let sum = 0;
      for (let i = 0; i < weights.length; i++) {
        sum += weights[i]! * data[y * width + clamp(first + i, 0, width - 1)]!;
      }
      result[x * height + y] = sum / total;
    }
  }
  return { width: height, height: length, data: new Uint8Array(result.buffer) };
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
