import { clamp } from '../geometry.ts';
import { grey, luma, rescale, rgb } from '../raster/colour.ts';
import { nearestIn } from './nearest.ts';
import type { Palette } from './palette.ts';

/** A small set of colours, each with a code: a palette index, or a 16-bit pixel. */
export interface Codebook {
  codeOf(word: number): number;
  colourOf(code: number): number;
  /** Only brightness is matched. */
  readonly gray?: boolean;
}

/** Turns a row of opaque RGBA words into codes. The result lasts until the next call. */
export type Reduce = (row: Uint32Array) => Uint16Array;

export function paletteCodebook({ colours, kind }: Palette): Codebook {
  const colourOf = (code: number): number => colours[code]!;
  if (kind !== 'ramp') return { codeOf: nearestIn(colours), colourOf };
  return { codeOf: (word) => rescale(luma(word), 255, colours.length - 1), colourOf, gray: true };
}

export function nearestReducer(width: number, { codeOf }: Codebook): Reduce {
  const codes = new Uint16Array(width);
  return (row) => {
    for (let x = 0; x < width; x++) codes[x] = codeOf(row[x]!);
    return codes;
  };
}

/** Floyd-Steinberg, with every other row run backwards. It carries one row of error from call to call. */
export function ditheringReducer(width: number, { codeOf, colourOf, gray }: Codebook): Reduce {
  const codes = new Uint16Array(width);
  // Sixteenths of a level for three channels, with a spare pixel at each end.
  let errors = new Int32Array((width + 2) * 3);
  let below = new Int32Array((width + 2) * 3);
  let step = -1;
  const corrected = (level: number, at: number): number =>
    clamp((level & 0xff) + ((errors[at]! + 8) >> 4), 0, 255);

  return (row) => {
    [errors, below, step] = [below, errors.fill(0), -step];
    for (let x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
      const word = gray ? grey(luma(row[x]!)) : row[x]!;
      const at = (x + 1) * 3;
      const wanted = rgb(corrected(word, at), corrected(word >>> 8, at + 1), corrected(word >>> 16, at + 2));
      const shown = colourOf((codes[x] = codeOf(wanted)));
      for (let c = 0; c < 3; c++) {
        const error = ((wanted >>> (c * 8)) & 0xff) - ((shown >>> (c * 8)) & 0xff);
        errors[at + c + step * 3]! += error * 7;
        below[at + c - step * 3]! += error * 3;
        below[at + c]! += error * 5;
        below[at + c + step * 3]! += error;
      }
    }
    return codes;
  };
}
