// How far a page may have scrolled between two frames, as far as their pixels tell.
import { CELL } from '../motion/grid.ts';
import { agrees, VERDICT, type Fit, type FramePair } from '../motion/pair.ts';
import { shiftsAlong } from '../motion/shifts.ts';
import type { Point } from '../pixels/geometry.ts';

export interface Candidate {
  /** Positive when the page scrolled down. */
  readonly distance: number;
  readonly fit: Fit;
  /** The cells that speak for it, and those against. */
  readonly good: readonly number[];
  readonly bad: readonly number[];
  /** How many cells with letters or a picture no other distance explains. */
  readonly own: number;
}

/** Enough for every way in which a screen of like rows fits itself. */
const MOST_SHIFTS = 120;
/** Of the cells that say anything. A video may spoil the rest. */
const MIN_GOOD_SHARE = 0.4;
/** So many cells of its own prove a distance, whatever else is going on. */
const PROOF = 16;
const DECISIVE_LEAD = 4;

export const shiftOf = (distance: number): Point => ({ x: 0, y: 0 - distance });

export interface Exceptions {
  /** These have no say at all. */
  readonly restless: ReadonlySet<number>;
  /** What lies here in either frame may be covered, and so speaks against nothing and proves nothing. */
  readonly covered: Uint8Array;
}

/** `expected` is looked at too, however little speaks for it. */
export function candidatesOf(
  pair: FramePair,
  expected: number | undefined,
  { restless, covered }: Exceptions,
): Candidate[] {
  const { grid } = pair;
  const distances = new Set(shiftsAlong(pair, 'y', MOST_SHIFTS).map(({ y }) => 0 - y));
  if (expected && ![-1, 0, 1].some((off) => distances.has(expected + off))) distances.add(expected);
  const fits = [...distances].map((distance) => pair.fit(shiftOf(distance)));
  const takers = new Uint8Array(grid.count);
  for (const fit of fits)
    for (let cell = 0; cell < grid.count; cell++) if (agrees(fit, cell)) takers[cell]!++;
  return fits.map((fit) => {
    const { verdicts } = fit;
    const distance = 0 - fit.shift.y;
    const [above, below] = [
      Math.floor(distance / CELL) * grid.columns,
      Math.ceil(distance / CELL) * grid.columns,
    ];
    const isCovered = (cell: number): boolean =>
      Boolean(covered[cell] || covered[cell + above] || covered[cell + below]);
    for (const cell of [
      ...restless,
      ...grid.where((each) => verdicts[each] === VERDICT.fails && isCovered(each)),
    ])
      verdicts[cell] = VERDICT.silent;
    const good = grid.where((cell) => agrees(fit, cell));
    const own = good.filter(
      (cell) => takers[cell] === 1 && verdicts[cell] === VERDICT.fits && !isCovered(cell),
    ).length;
    return { distance, fit, good, bad: grid.where((cell) => verdicts[cell] === VERDICT.fails), own };
  });
}

export const isViable = ({ good, bad, own }: Candidate): boolean =>
  good.length >= 2 && (good.length >= MIN_GOOD_SHARE * (good.length + bad.length) || own >= PROOF);

function beats(a: Candidate, b: Candidate, isExpected: boolean): boolean {
  const winsOf = (one: Candidate, other: Candidate): number =>
    one.good.filter((cell) => other.fit.verdicts[cell] === VERDICT.fails).length;
  const [ours, theirs] = [winsOf(a, b), winsOf(b, a)];
  if (ours + theirs >= 2 && Math.max(ours, theirs) > DECISIVE_LEAD * Math.min(ours, theirs))
    return ours > theirs;
  return !isExpected && a.own >= 3 && a.own > DECISIVE_LEAD * b.own;
}

/** Those that no other one beats. More than one is left where rows repeat. The `expected` one must be contradicted. */
export const contendersOf = (viable: readonly Candidate[], expected?: Candidate): Candidate[] =>
  viable.filter(
    (candidate) =>
      !viable.some((other) => other !== candidate && beats(other, candidate, candidate === expected)),
  );

/**
 * Whether a distance that has no rival can be trusted. A rule or two may agree by chance. So may the rows of a list
 * that differ only in their numbers, and then nearly every row has a small flaw.
 */
export function isConvincing({ grid }: FramePair, { good, bad, fit }: Candidate): boolean {
  const rows = new Set(good.map((cell) => grid.rowOf(cell)));
  const flaws = new Map<number, number>();
  for (const cell of bad) flaws.set(grid.rowOf(cell), (flaws.get(grid.rowOf(cell)) ?? 0) + 1);
  const nicked = [...rows].filter((row) => (flaws.get(row) ?? Infinity) <= 2).length;
  const detailed = good.filter((cell) => fit.verdicts[cell] === VERDICT.fits).length;
  return (detailed >= 3 || (rows.size >= 3 && bad.length === 0)) && (nicked < 3 || 2 * nicked <= rows.size);
}
