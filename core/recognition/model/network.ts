// What reading needs of the built-in model's network.
import type { Grey } from '../image.ts';
import { kernel, scratch, withScratch } from '../kernel.ts';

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

const UNTHINKABLE = 9 * ONE;

/** The chances that are worth a thought among `length` scores, by their places. They add up to one. */
export function chancesIn(values: Int16Array, start: number, length: number): Map<number, number> {
  return withScratch(() => {
    const found = scratch(Int32Array, 2 * length);
    const end = kernel('likelyCodes', values.subarray(start, start + length), 0, length, UNTHINKABLE, found);
    const chances = new Map<number, number>();
    let total = 0;
    for (let at = 1; at < end; at += 2) total += Math.exp(-found[at]! / ONE);
    for (let at = 0; at < end; at += 2) chances.set(found[at]!, Math.exp(-found[at + 1]! / ONE) / total);
    return chances;
  });
}
