import { clamp, type Size } from '../pixels/geometry.ts';
import type { Grey } from './image.ts';

const LOBES = 3;
const STEPS_PER_LOBE = 256;

const LANCZOS = Float32Array.from({ length: LOBES * STEPS_PER_LOBE + 2 }, (_, step) => {
  const angle = (Math.PI * step) / STEPS_PER_LOBE;
  return step === 0 ? 1 : (LOBES * Math.sin(angle) * Math.sin(angle / LOBES)) / (angle * angle);
});

/** Resamples every row to `length` pixels, and writes it as a column. */
function resizeRowsAndTurn({ width, height, data }: Grey, length: number): Grey {
  const result = new Uint8ClampedArray(length * height);
  const step = width / length;
  const spread = Math.max(1, step);
  const weights = new Float32Array(Math.ceil(2 * LOBES * spread) + 1);
  const columns = new Int32Array(weights.length);
  for (let x = 0; x < length; x++) {
    const middle = (x + 0.5) * step - 0.5;
    let [taps, total] = [0, 0];
    for (let at = Math.ceil(middle - LOBES * spread); at <= middle + LOBES * spread; at++, taps++) {
      total += weights[taps] = LANCZOS[Math.round((Math.abs(at - middle) / spread) * STEPS_PER_LOBE)]!;
      columns[taps] = clamp(at, 0, width - 1);
    }
    for (let y = 0; y < height; y++) {
      let sum = 0;
      for (let i = 0; i < taps; i++) sum += weights[i]! * data[y * width + columns[i]!]!;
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
