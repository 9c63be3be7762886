import type { Bitmap } from '../../pixels/bitmap.ts';
import { nearestIn } from '../../pixels/quantise/nearest.ts';
import { choosePalette } from '../../pixels/quantise/palette.ts';
import { WeighedCensus } from './census.ts';
import { squaredDistance } from './changes.ts';

export const MAX_COLOURS = 256;
export const CENSUS_SAMPLES = 200_000;
const ERROR_SAMPLES = 20_000;

export const wordsOf = ({ data }: Bitmap): Int32Array =>
  new Int32Array(data.buffer, data.byteOffset, data.length / 4);

/** A colour table of opaque RGBA words. */
export class ColourTable {
  readonly colours: readonly number[];
  private search: ((word: number) => number) | undefined;

  constructor(colours: Iterable<number>) {
    this.colours = [...colours].map((word) => word | 0);
  }

  get nearest(): (word: number) => number {
    return (this.search ??= nearestIn(this.colours));
  }

  holds(words: Iterable<number>): boolean {
    const own = new Set(this.colours);
    return [...words].every((word) => own.has(word));
  }

  /** The mean squared distance of `words` from their nearest colours, by a sample. */
  errorFor(words: Int32Array): number {
    const { colours, nearest } = this;
    const step = Math.ceil(words.length / ERROR_SAMPLES) | 1;
    let sum = 0;
    for (let at = 0; at < words.length; at += step)
      sum += squaredDistance(words[at]!, colours[nearest(words[at]!)]!);
    return sum / Math.ceil(words.length / step);
  }
}

/** Null when there are more than a table holds. */
export function fewColoursOf(words: Int32Array): Set<number> | null {
  const seen = new Set<number>();
  for (let at = 0, last = 0; at < words.length; at++) {
    if (words[at] !== last && seen.add((last = words[at]!)).size > MAX_COLOURS) return null;
  }
  return seen;
}

/** Every colour where they fit. Otherwise the best 255, which leaves an index for transparency. */
export function tableFor(census: WeighedCensus): ColourTable {
  return new ColourTable(census.colours() ?? choosePalette(census, MAX_COLOURS - 1, false).colours);
}

export function tableOf(words: Int32Array): ColourTable {
  const few = fewColoursOf(words);
  return few ? new ColourTable(few) : tableFor(new WeighedCensus().add(words, CENSUS_SAMPLES));
}
