import type { Size } from '../pixels/geometry.ts';
import type { Grey } from './image.ts';
import { kernel, scratch, withScratch } from './kernel.ts';

function resizeAndTurn({ width, height, data }: Grey, length: number): Grey {
  const taps = scratch(Int32Array, 8 * Math.ceil(width / length));
  const result = scratch(Uint8Array, length * height);
  kernel('resizeAndTurn', data, width, height, length, taps, result);
  return { width: height, height: length, data: result };
}

export function resize(grey: Grey, { width, height }: Size): Grey {
  return withScratch(() => ({
    width,
    height,
    data: resizeAndTurn(resizeAndTurn(grey, width), height).data.slice(),
  }));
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
