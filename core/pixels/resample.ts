import { createBitmap, crop, pixelWords, type Bitmap } from './bitmap.ts';
import type { Rect, Size } from './geometry.ts';

/**
 * Makes `area` of a picture of size `from` as it would be at `size`, from its RGBA rows in order. Each result pixel
 * is the mean of exactly what lies under it, so nothing bleeds from farther away, as it would with a smoother filter,
 * and enlarging by a whole number repeats each pixel.
 */
export class Resampler {
  readonly result: Bitmap;
  /** The rows to give to `add`. */
  readonly top: number;
  readonly count: number;
  readonly #from: Size;
  readonly #size: Size;
  readonly #area: Rect;
  /** Red, green and blue times alpha, and alpha: of one source row, and of the result row under way. */
  readonly #row: Float64Array;
  readonly #sums: Float64Array;
  #sourceRow: number;
  #resultRow = 0;

  constructor(from: Size, size: Size, area: Rect) {
    [this.#from, this.#size, this.#area] = [from, size, area];
    this.result = createBitmap(area, 'rgba');
    this.top = this.#sourceRow = Math.floor((area.y * from.height) / size.height);
    this.count = Math.ceil(((area.y + area.height) * from.height) / size.height) - this.top;
    this.#row = new Float64Array(area.width * 4);
    this.#sums = new Float64Array(area.width * 4);
  }

  // Lengths are counted in units of which a source pixel has `size` and a result pixel `from`, so all are whole.

  add(words: Uint32Array): void {
    this.#sumAcross(words);
    const [row, sums, height] = [this.#row, this.#sums, this.#from.height];
    const start = this.#sourceRow++ * this.#size.height;
    const end = start + this.#size.height;
    while (this.#resultRow < this.#area.height) {
      const edge = (this.#area.y + this.#resultRow + 1) * height;
      const weight = Math.min(end, edge) - Math.max(start, edge - height);
      if (weight <= 0) return;
      for (let at = 0; at < sums.length; at++) sums[at] = sums[at]! + row[at]! * weight;
      if (edge > end) return;
      this.#finishRow();
    }
  }

  #sumAcross(words: Uint32Array): void {
    const [row, from, to] = [this.#row, this.#from.width, this.#size.width];
    let column = Math.floor((this.#area.x * from) / to);
    let left = (column + 1) * to - this.#area.x * from;
    for (let at = 0; at < row.length; at += 4) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let wanted = from; wanted > 0;) {
        const length = left < wanted ? left : wanted;
        const word = words[column]!;
        const weight = (word >>> 24) * length;
        red += (word & 0xff) * weight;
        green += ((word >>> 8) & 0xff) * weight;
        blue += ((word >>> 16) & 0xff) * weight;
        alpha += weight;
        wanted -= length;
        left -= length;
        if (left > 0) continue;
        column++;
        left = to;
      }
      row[at] = red;
      row[at + 1] = green;
      row[at + 2] = blue;
      row[at + 3] = alpha;
    }
  }

  #finishRow(): void {
    const [sums, words] = [this.#sums, pixelWords(this.result)];
    const whole = this.#from.width * this.#from.height;
    for (let at = 0, index = this.#resultRow++ * this.#area.width; at < sums.length; at += 4, index++) {
      const alpha = sums[at + 3]!;
      if (alpha === 0) continue;
      words[index] =
        (sums[at]! / alpha + 0.5) |
        ((sums[at + 1]! / alpha + 0.5) << 8) |
        ((sums[at + 2]! / alpha + 0.5) << 16) |
        ((alpha / whole + 0.5) << 24);
    }
    sums.fill(0);
  }
}

/** `area` of an RGBA `bitmap` as it would be at `size`. */
export function resample(bitmap: Bitmap, size: Size, area: Rect): Bitmap {
  if (size.width === bitmap.width && size.height === bitmap.height) return crop(bitmap, area);
  const resampler = new Resampler(bitmap, size, area);
  const words = pixelWords(bitmap);
  for (let y = resampler.top; y < resampler.top + resampler.count; y++)
    resampler.add(words.subarray(y * bitmap.width, (y + 1) * bitmap.width));
  return resampler.result;
}
