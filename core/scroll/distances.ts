// How far a page may have scrolled between two frames, as far as their pixels tell.
import { keep, spread } from '../motion/frame.ts';
import { CELL } from '../motion/grid.ts';
import { agrees, VERDICT, type Changes, type Fit, type FramePair } from '../motion/pair.ts';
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
/** In fewer rows of cells, one numbered line passes for another unless it is long and flawless. */
const THIN_ROWS = 4;
const THIN_PROOF = 12;
const DECISIVE_LEAD = 4;
/** Two views of a pixel that differ by more show different things, and not just another part of a fixed gradient. */
export const MAX_TINT = 80;

export const shiftOf = (distance: number): Point => ({ x: 0, y: 0 - distance });

export interface Exceptions {
  /** These have no say at all. */
  readonly restless: ReadonlySet<number>;
  /** Nor have these of the earlier frame, wherever they went. */
  readonly wereRestless: readonly number[];
  /** What lies here in either frame may be covered, and so speaks against nothing and proves nothing. */
  readonly covered: Uint8Array;
  /** A fixed gradient makes faint edges come and go. */
  readonly hasBackdrop?: boolean;
}

function isCovered({ grid }: FramePair, { covered }: Exceptions, cell: number, distance: number): boolean {
  const rows = distance / CELL;
  return Boolean(
    covered[cell] ||
    covered[cell + Math.floor(rows) * grid.columns] ||
    covered[cell + Math.ceil(rows) * grid.columns],
  );
}

/** Whether a cell differs, after `distance`, by more than a fixed gradient behind it explains. */
export function isStark({ before, after, grid }: FramePair, cell: number, distance: number): boolean {
  const rect = grid.around([cell]);
  for (let y = rect.y; y < rect.y + rect.height; y++)
    for (let i = y * after.width + rect.x, end = i + rect.width; i < end; i++)
      if (Math.abs(after.luma[i]! - before.luma[i + distance * after.width]!) > MAX_TINT / 2) return true;
  return false;
}

function excusedFit(pair: FramePair, distance: number, exceptions: Exceptions, changes?: Changes): Fit {
  const fit = pair.fit(shiftOf(distance), changes);
  for (const cell of exceptions.restless) fit.verdicts[cell] = VERDICT.silent;
  for (const rows of [Math.floor(distance / CELL), Math.ceil(distance / CELL)])
    for (const cell of exceptions.wereRestless)
      fit.verdicts[cell - rows * pair.grid.columns] = VERDICT.silent;
  for (const cell of failing(pair, fit))
    if (
      isCovered(pair, exceptions, cell, distance) ||
      (exceptions.hasBackdrop && !isStark(pair, cell, distance))
    )
      fit.verdicts[cell] = VERDICT.silent;
  return fit;
}

const failing = ({ grid }: FramePair, { verdicts }: Fit): number[] =>
  grid.where((cell) => verdicts[cell] === VERDICT.fails);

/**
 * Numbered lines nearly fit at every multiple of their height. The cells that tell one such distance from the first
 * tell most others from it too, so each is tried on those alone before it is tried on the whole frame.
 */
function fitsOf(pair: FramePair, [first, ...others]: readonly number[], exceptions: Exceptions): Fit[] {
  if (first === undefined) return [];
  const leader = excusedFit(pair, first, exceptions);
  const enough = 3 + DECISIVE_LEAD * failing(pair, leader).length;
  const fits = [leader];
  const telling = new Uint8Array(pair.grid.count);
  const probe = { came: new Int32Array() as Int32Array, went: new Int32Array() };
  for (const distance of others) {
    if (failing(pair, excusedFit(pair, distance, exceptions, probe)).length >= enough) continue;
    const fit = excusedFit(pair, distance, exceptions);
    fits.push(fit);
    const more = failing(pair, fit).filter((cell) => agrees(leader, cell) && !telling[cell]);
    if (more.length < enough) continue;
    for (const cell of spread(more, 8 * enough)) telling[cell] = 1;
    probe.came = keep(pair.changes.came, (i) => telling[pair.grid.cellOf(i)] === 1);
  }
  return fits;
}

/** `expected` is looked at too, however little speaks for it. */
export function candidatesOf(
  pair: FramePair,
  expected: number | undefined,
  exceptions: Exceptions,
): Candidate[] {
  const distances = shiftsAlong(pair, 'y', MOST_SHIFTS).map(({ y }) => 0 - y);
  const nearest = expected
    ? (distances.find((distance) => Math.abs(distance - expected) <= 1) ?? expected)
    : undefined;
  const all = [...new Set([nearest ?? [], distances].flat())];
  const fits = fitsOf(pair, all, exceptions);
  const screened = weighed(pair, fits, exceptions);
  // What was screened out may have shared cells that now seem some rival's own.
  if (
    fits.length === all.length ||
    contendersOf(screened.filter(isViable)).every(({ fit }) => fit === fits[0])
  )
    return screened;
  return weighed(
    pair,
    all.map((distance) => excusedFit(pair, distance, exceptions)),
    exceptions,
  );
}

function weighed(pair: FramePair, fits: readonly Fit[], exceptions: Exceptions): Candidate[] {
  const { grid } = pair;
  const takers = new Uint8Array(grid.count);
  for (const fit of fits)
    for (let cell = 0; cell < grid.count; cell++) if (agrees(fit, cell)) takers[cell]!++;
  return fits.map((fit) => {
    const distance = 0 - fit.shift.y;
    const good = grid.where((cell) => agrees(fit, cell));
    const own = good.filter(
      (cell) =>
        takers[cell] === 1 &&
        fit.verdicts[cell] === VERDICT.fits &&
        !isCovered(pair, exceptions, cell, distance),
    );
    return { distance, fit, good, bad: failing(pair, fit), own: own.length };
  });
}

export const isViable = ({ good, bad, own }: Candidate): boolean =>
  good.length >= 2 && (good.length >= MIN_GOOD_SHARE * (good.length + bad.length) || own >= PROOF);

const isFlawless = ({ good, bad }: Candidate): boolean => bad.length === 0 && good.length >= 8 * PROOF;

function beats(a: Candidate, b: Candidate, isExpected: boolean): boolean {
  // Among like rows a chance fit has a few cells of its own too, and more flaws than that.
  const hasMoreOwn = (one: Candidate, other: Candidate): boolean =>
    one.own > DECISIVE_LEAD * other.own && !(isFlawless(other) && one.bad.length > one.own);
  // Where the page has changed, a chance fit wins cells from the true one. It has next to none of its own.
  const dwarfs = (one: Candidate, other: Candidate): boolean => one.own >= PROOF && hasMoreOwn(one, other);
  if (dwarfs(b, a)) return false;
  if (dwarfs(a, b) && !isExpected) return true;
  const winsOf = (one: Candidate, other: Candidate): number =>
    one.good.filter((cell) => other.fit.verdicts[cell] === VERDICT.fails).length;
  const [ours, theirs] = [winsOf(a, b), winsOf(b, a)];
  if (ours + theirs >= 2 && Math.max(ours, theirs) > DECISIVE_LEAD * Math.min(ours, theirs))
    return ours > theirs;
  return !isExpected && a.own >= 3 && hasMoreOwn(a, b);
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
export function isConvincing({ grid }: FramePair, { good, bad, own, fit }: Candidate): boolean {
  // Rows that repeat lend their cells to any distance.
  if (bad.length > good.length && DECISIVE_LEAD * own < good.length) return false;
  const rows = new Set(good.map((cell) => grid.rowOf(cell)));
  const flaws = new Map<number, number>();
  for (const cell of bad) flaws.set(grid.rowOf(cell), (flaws.get(grid.rowOf(cell)) ?? 0) + 1);
  const nicked = [...rows].filter((row) => (flaws.get(row) ?? Infinity) <= 2).length;
  const detailed = good.filter((cell) => fit.verdicts[cell] === VERDICT.fits).length;
  if (rows.size < THIN_ROWS && (nicked > 0 || detailed < THIN_PROOF)) return false;
  return (detailed >= 3 || (rows.size >= 3 && bad.length === 0)) && (nicked < 3 || 2 * nicked <= rows.size);
}
