import type { Cluster } from '../../pixels/quantise/census.ts';

const MAX_EXACT = 256;
/** Once there are this many colours, each new one counts as the middle of its cell of 8 by 8 by 8 levels. */
const MAX_DISTINCT = 20_000;
const CELL = { mask: 0xfff8f8f8, middle: 0x040404 };

/** Weighs the colours of a clip one by one: the shades of smoothed type lie too close for coarser counting. */
export class WeighedCensus {
  private readonly weights = new Map<number, number>();
  private turn = 0;

  /** Looks at no more than `samples` of the opaque RGBA words, and weighs them for all. */
  add(words: Int32Array, samples: number, weight = 1): this {
    // Odd, and from another start each time, so that it keeps to no column and no pixel.
    const step = Math.ceil(words.length / samples) | 1;
    for (let at = this.turn++ % step; at < words.length;) {
      const [start, word] = [at, words[at]!];
      do at += step;
      while (at < words.length && words[at] === word);
      const isOwn = this.weights.size < MAX_DISTINCT || this.weights.has(word);
      const key = isOwn ? word : (word & CELL.mask) | CELL.middle;
      this.weights.set(key, (this.weights.get(key) ?? 0) + (at - start) * weight);
    }
    return this;
  }

  /** Every colour seen, or null when there were over 256. */
  colours(): number[] | null {
    return this.weights.size <= MAX_EXACT ? [...this.weights.keys()] : null;
  }

  clusters(): Cluster[] {
    return [...this.weights].map(([word, weight]) => ({
      colour: [word & 255, (word >> 8) & 255, (word >> 16) & 255],
      weight,
    }));
  }
}
