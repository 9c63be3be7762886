// How Japanese and Chinese use their characters. It decides where the picture leaves a doubt, as between 力 and カ.

/** In place of the character before, for how common one is on its own. */
export const SINGLE = 2 ** 13 - 1;
const STEPS_PER_NAT = 4;
const HIGHEST = 63;

/** Two characters' codes and a cost, the negative logarithm of the second one's chance, in 32 bits. */
export const entryOf = (first: number, second: number, cost: number): number =>
  (first * 2 ** 13 + second) * (HIGHEST + 1) + Math.min(HIGHEST, Math.round(cost * STEPS_PER_NAT));

/** What a character costs that the language does not have. */
const STRANGER = 20;
/** The tables are mostly of words, which say little of what follows one. So much of the chance is left to that. */
const UNPAIRED = 0.3;
/** The network has learnt some of the usage itself. */
const WEIGHT = 0.7;

export type WideLanguage = 'jpn' | 'chi_sim';

/** A character's code, and the chance that the picture gives it. */
export type Candidate = readonly [code: number, chance: number];

/** What may stand in one place. `follows` if that is right after the place before. */
export interface Slot {
  readonly candidates: readonly Candidate[];
  readonly follows: boolean;
}

interface Path {
  readonly cost: number;
  readonly choice: Candidate;
  readonly before?: Path;
  /** The language has it after the character before. */
  readonly isPaired: boolean;
}

export class Usage {
  private readonly tables: Record<WideLanguage, Uint32Array>;

  /** `file` has the number of Japanese entries, those in order, and the Chinese ones. */
  constructor(file: Uint32Array) {
    this.tables = { jpn: file.subarray(1, 1 + file[0]!), chi_sim: file.subarray(1 + file[0]!) };
  }

  /** One candidate for each slot, in whichever of the languages the line is likeliest. Its chance is what usage makes of it. */
  choose(slots: readonly Slot[], languages: readonly WideLanguage[]): Candidate[] {
    const choices: Candidate[] = [];
    let path = cheapest(languages.flatMap((language) => pathsThrough(slots, this.tables[language])));
    for (let isPaired = false; path; { isPaired } = path, path = path.before) {
      const [code, chance] = path.choice;
      // Most of the doubt that the picture left is settled, and nearly all in a pair that the language has.
      choices.push([code, chance ** (isPaired || path.isPaired ? 0.15 : 0.5)]);
    }
    return choices.reverse();
  }
}

const cheapest = (paths: readonly Path[]): Path | undefined =>
  paths.reduce<Path | undefined>((best, path) => (best && best.cost <= path.cost ? best : path), undefined);

function pathsThrough(slots: readonly Slot[], table: Uint32Array): Path[] {
  return slots.reduce<Path[]>(
    (paths, { candidates, follows }) =>
      candidates.map((choice) => {
        const [code, chance] = choice;
        const alone = Math.exp(-(costOf(table, SINGLE, code) ?? STRANGER));
        const after = (before?: Path): Path => {
          const paired = before && follows && Math.exp(-(costOf(table, before.choice[0], code) ?? Infinity));
          const usual = typeof paired === 'number' ? UNPAIRED * alone + (1 - UNPAIRED) * paired : alone;
          const cost = (before?.cost ?? 0) - Math.log(chance) - WEIGHT * Math.log(usual);
          return { cost, choice, before, isPaired: usual > 10 * alone };
        };
        return cheapest(paths.map(after)) ?? after();
      }),
    [],
  );
}

function costOf(table: Uint32Array, first: number, second: number): number | undefined {
  const lowest = entryOf(first, second, 0);
  let [from, to] = [0, table.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (table[middle]! < lowest) from = middle + 1;
    else to = middle;
  }
  const steps = (table[from] ?? Infinity) - lowest;
  return steps <= HIGHEST ? steps / STEPS_PER_NAT : undefined;
}
