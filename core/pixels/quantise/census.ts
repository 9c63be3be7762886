/** A group of near colours: its mean, and how many pixels have it. */
export interface Cluster {
  readonly colour: readonly [red: number, green: number, blue: number];
  readonly weight: number;
}

const MAX_EXACT = 256;
const CELLS = 2 ** 18;

/** Counts the colours of opaque RGBA rows, in memory that does not depend on how many there are. */
export class ColourCensus {
  readonly #exact = new Set<number>();
  /** For each cell of 4 by 4 by 4 levels: its pixels, and the sums of their red, green and blue. */
  readonly #cells = new Float64Array(CELLS * 4);

  add(row: Uint32Array): void {
    const cells = this.#cells;
    for (let x = 0; x < row.length;) {
      const word = row[x]!;
      const start = x;
      while (++x < row.length && row[x] === word);
      if (this.#exact.size <= MAX_EXACT) this.#exact.add(word | 0);
      const count = x - start;
      const at = (((word >>> 2) & 0x3f) | ((word >>> 4) & 0xfc0) | ((word >>> 6) & 0x3f000)) * 4;
      cells[at]! += count;
      cells[at + 1]! += (word & 0xff) * count;
      cells[at + 2]! += ((word >>> 8) & 0xff) * count;
      cells[at + 3]! += ((word >>> 16) & 0xff) * count;
    }
  }

  /** Every colour seen, or null when there were over 256. */
  colours(): number[] | null {
    return this.#exact.size <= MAX_EXACT ? [...this.#exact] : null;
  }

  clusters(): Cluster[] {
    const cells = this.#cells;
    const result: Cluster[] = [];
    for (let at = 0; at < cells.length; at += 4) {
      const weight = cells[at]!;
      if (weight === 0) continue;
      result.push({
        colour: [cells[at + 1]! / weight, cells[at + 2]! / weight, cells[at + 3]! / weight],
        weight,
      });
    }
    return result;
  }
}
