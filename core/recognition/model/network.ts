// What reading needs of the built-in model's network.
import type { Grey } from '../image.ts';

export const COLUMNS_PER_STEP = 4;
/** Each step gives two readings, so that narrow letters side by side have room. */
export const READINGS_PER_STEP = 2;
/** Scores are whole numbers, of which this many make one. */
export const ONE = 256;

/** `count` rows of logarithms of chances, `stride` apart. They last until the network is next used. */
export interface Scores {
  readonly values: Int16Array;
  readonly count: number;
  readonly stride: number;
}

export interface Network {
  readonly signs: string;
  /** The kana and Chinese characters. */
  readonly characters: string;
  /** A row for each step. Each of its readings scores "no sign here", and then `signs`. */
  readLine(sheet: Grey): Scores;
  /** A row that scores `characters` for each of these columns of the last sheet. */
  readWide(columns: readonly number[]): Scores;
}

/** The chances that are worth a thought among `length` scores, by their places. They add up to one. */
export function chancesIn(values: Int16Array, start: number, length: number): Map<number, number> {
  const top = highest(values, start, length);
  const chances = new Map<number, number>();
  let total = 0;
  for (let at = 0; at < length; at++) {
    const below = top - values[start + at]!;
    if (below > UNTHINKABLE) continue;
    const chance = Math.exp(-below / ONE);
    chances.set(at, chance);
    total += chance;
  }
  for (const [at, chance] of chances) chances.set(at, chance / total);
  return chances;
}

const UNTHINKABLE = 9 * ONE;

export function highest(values: Int16Array, start: number, length: number): number {
  let top = values[start]!;
  for (let at = start; at < start + length; at++) if (values[at]! > top) top = values[at]!;
  return top;
}
