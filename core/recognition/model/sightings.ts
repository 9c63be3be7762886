// From the network's scores for each reading to the signs that it saw.
import { held, kernel, withScratch } from '../kernel.ts';
import { chancesIn, COLUMNS_PER_STEP, READINGS_PER_STEP, type Scores } from './network.ts';

/** A place where some sign stands. */
export interface Sighting {
  /** The column of its middle. */
  readonly middle: number;
  /** What it may be, the likeliest first. What they lack to one is the chance that nothing is there. */
  readonly choices: readonly Choice[];
  /** The chance that a sign beside it was overlooked. */
  readonly doubt?: number;
}

export interface Choice {
  readonly sign: string;
  readonly chance: number;
}

interface Reading {
  readonly at: number;
  readonly chances: Map<number, number>;
  /** That there is any sign. */
  readonly presence: number;
}

const NOTHING = 0;
/** "Nothing" by less than this can lose to several look-alikes together. */
const CLEAR_LEAD = 600;
/** In readings. */
const LONGEST_L = 3;

export function sightingsIn(scores: Scores, signs: string): Sighting[] {
  const runs = withScratch(() => runsIn({ ...scores, values: held(scores.values) }, signs));
  const parts = runs.flatMap(apartAtDips).flatMap((run) => apartIfDoubleL(run, signs));
  return withoutFaint(parts.map((run) => toSighting(run, signs)));
}

/** The readings, one after the other, of each sign. */
function runsIn({ values, count, stride }: Scores, signs: string): Reading[][] {
  const length = signs.length + 1;
  const runs: Reading[][] = [];
  for (let at = 0; at < count * READINGS_PER_STEP; at++) {
    const start = Math.floor(at / READINGS_PER_STEP) * stride + (at % READINGS_PER_STEP) * length;
    if (values[start]! - kernel('highest', values, start + 1, length - 1) > CLEAR_LEAD) continue;
    const chances = chancesIn(values, start, length);
    const reading = { at, chances, presence: 1 - (chances.get(NOTHING) ?? 0) };
    chances.delete(NOTHING);
    if (reading.presence < 0.12) continue;
    const run = runs.at(-1);
    // Each is asked, since a reading between two signs has some of both.
    const goesOn =
      run?.at(-1)!.at === at - 1 && run.every((other) => other.presence < 0.5 || isSameSign(other, reading));
    if (goesOn && isSameSign(run.at(-1)!, reading)) run.push(reading);
    else runs.push([reading]);
  }
  return runs;
}

const presenceOf = ({ choices }: Sighting): number => choices.reduce((sum, { chance }) => sum + chance, 0);

/** A sign that is likelier absent is left out. The doubt about it goes to its neighbour, which may then be read again. */
function withoutFaint(sightings: readonly Sighting[]): Sighting[] {
  const absence = (other?: Sighting): number =>
    other && presenceOf(other) < 0.5 ? 1 - presenceOf(other) : 1;
  return sightings.flatMap((sighting, at) => {
    if (presenceOf(sighting) < 0.5) return [];
    const share = absence(sightings[at - 1]) * absence(sightings[at + 1]);
    return share === 1 ? sighting : { ...sighting, doubt: 1 - share };
  });
}

/** Torn between two look-alikes, the network can favour one in one reading and the other in the next. */
function isSameSign(a: Reading, b: Reading): boolean {
  let shared = 0;
  for (const [code, chance] of a.chances) shared += chance * (b.chances.get(code) ?? 0);
  return shared > 0.1 * a.presence * b.presence;
}

const isSure = ({ presence }: Reading): boolean => presence >= 0.5;

/** A doubled letter has a reading of nothing between its two. */
function apartAtDips(run: readonly Reading[]): Reading[][] {
  const parts: Reading[][] = [[]];
  run.forEach((reading, i) => {
    if (!isSure(reading) && parts.at(-1)!.some(isSure) && run.slice(i).some(isSure)) parts.push([]);
    else parts.at(-1)!.push(reading);
  });
  return parts;
}

/** In tight type no reading falls between the two stems. */
function apartIfDoubleL(run: Reading[], signs: string): Reading[][] {
  if (run.filter(isSure).length <= LONGEST_L || toSighting(run, signs).choices[0]!.sign !== 'l') return [run];
  const half = run.length >> 1;
  return [run.slice(0, half), run.slice(half)];
}

function toSighting(run: readonly Reading[], signs: string): Sighting {
  const sums = new Map<number, number>();
  let [total, absence, middle] = [0, 1, 0];
  for (const { at, chances, presence } of run) {
    for (const [code, chance] of chances) sums.set(code, (sums.get(code) ?? 0) + chance);
    total += presence;
    absence *= 1 - presence;
    middle += (at + 0.5) * presence;
  }
  const choices = [...sums]
    .map(([code, sum]) => ({ sign: signs[code - 1]!, chance: (sum / total) * (1 - absence) }))
    .sort((a, b) => b.chance - a.chance);
  return { middle: ((middle / total) * COLUMNS_PER_STEP) / READINGS_PER_STEP, choices };
}
