// Takes a box on from where its content was last seen for certain, forwards or backwards, by what moved around it.
// That covers content which is half out of view, is being typed, or has nothing to be known by.
import { CELL, type Grid } from '../../motion/grid.ts';
import {
  bottom,
  containsRect,
  inflate,
  intersect,
  right,
  translate,
  type Rect,
} from '../../pixels/geometry.ts';
import { FATE, pixelsIn, unpack, type Move, type Side } from './step.ts';

/** A box that is blank goes with what lies this far around it. */
const SURROUNDINGS = [0, 32, 96];
/** Content shows up to this far beyond the cells that were seen to move. */
const RIM = CELL;

export interface Rider {
  readonly place: Rect;
  /** The area that it last moved with, such as a page between its header and the window's edge. */
  readonly carrier?: Rect;
}

export interface Ridden extends Rider {
  /** Further places at which the content may be. */
  readonly doubts: readonly Rect[];
  /** Both it and its surroundings have given way to something else. */
  readonly isReplaced: boolean;
}

/** How many cells under `rect` have each fate. */
function tally(fates: Uint8Array, grid: Grid, rect: Rect): number[] {
  const counts: number[] = [0, 0, 0];
  const part = intersect(rect, grid.bounds);
  for (let y = part ? part.y - (part.y % CELL) : 0; part && y < bottom(part); y += CELL)
    for (let cell = grid.cellAt(part.x, y); cell <= grid.cellAt(right(part) - 1, y); cell++)
      counts[fates[cell]!] = (counts[fates[cell]!] ?? 0) + 1;
  return counts;
}

const inkOf = (counts: readonly number[]): number =>
  counts.reduce((sum, count) => sum + count, -counts[FATE.blank]!);
const isMostlyChanged = (counts: readonly number[]): boolean => 2 * counts[FATE.changed]! > inkOf(counts);

export const hasInk = (fates: Uint8Array, grid: Grid, rect: Rect): boolean =>
  inkOf(tally(fates, grid, rect)) > 0;

/** The part of a box that can show. Past its carrier is a header, or the next window. */
export function partInSight({ place, carrier }: Rider, grid: Grid): Rect | null {
  if (!intersect(place, grid.bounds)) return null;
  const part = carrier ? intersect(place, inflate(carrier, RIM)) : place;
  // Its sides stay, since a line can be longer than any that was seen to move.
  return part && { ...part, x: place.x, width: place.width };
}

const isInSight = (rider: Rider, grid: Grid): boolean => partInSight(rider, grid) !== null;

/** Its content scrolls within it, as a long line does in a field. The box then stays, for what scrolls in. */
export function scrollsWithin(place: Rect, { moves, fates }: Side, grid: Grid): boolean {
  const isInside = ({ area, shift }: Move): boolean =>
    area.width > 0 && shift.x * shift.y === 0 && containsRect(inflate(place, CELL), area);
  return (
    moves.length > 0 && moves.every(isInside) && tally(unpack(fates, grid), grid, place)[FATE.changed]! > 0
  );
}

/** `fates` are those of `side`, unpacked. */
export function ride(rider: Rider, { moves }: Side, fates: Uint8Array, grid: Grid): Ridden {
  const { place, carrier } = rider;
  const stays = { ...rider, doubts: [], isReplaced: false };
  const placeAfter = ({ shift }: Move): Rect => translate(place, shift.x, shift.y);
  function goWith(move: Move, doubts: readonly Rect[] = []): Ridden {
    return { place: placeAfter(move), carrier: move.area, doubts, isReplaced: false };
  }

  // At the edge of its carrier or past it, what lies under the box is a header or another window, and says nothing.
  const inside = carrier && intersect(place, inflate(carrier, -CELL));
  if (carrier && pixelsIn(inside ?? null) < pixelsIn(place)) {
    const move = moves.find(
      ({ area }) => 2 * pixelsIn(intersect(area, carrier)) > Math.min(pixelsIn(area), pixelsIn(carrier)),
    );
    const own = tally(fates, grid, place);
    if (move && (!isInSight(rider, grid) || inside === null || own[FATE.still]! <= inkOf(own) / 2))
      return goWith(move, isInSight(rider, grid) && inside && own[FATE.still]! > 0 ? [place] : []);
    const isReplaced = !move && isMostlyChanged(tally(fates, grid, carrier));
    if (isReplaced || !isInSight(rider, grid)) return { ...stays, isReplaced };
  }

  for (const margin of SURROUNDINGS) {
    const counts = tally(fates, grid, inflate(place, margin));
    const scores = moves.map((_, index) => counts[FATE.moved + index] ?? 0);
    const [best, still, ink] = [Math.max(0, ...scores), counts[FATE.still]!, inkOf(counts)];
    if (ink === 0) continue;
    if (isMostlyChanged(counts)) {
      // It goes out of view with a page that moves, or is typed in while all around it stays.
      const leaving = moves.find((move) => move.area.width > 0 && intersect(inflate(move.area, RIM), place));
      if (leaving) return goWith(leaving, [place]);
      if (margin === 0) continue;
      return { ...stays, isReplaced: true };
    }
    const likely = moves.filter(
      (_, index) => scores[index]! > 0 && 3 * scores[index]! >= Math.max(best, still),
    );
    if (best <= still) return { ...stays, doubts: likely.map(placeAfter) };
    const move = moves[scores.indexOf(best)]!;
    return goWith(move, [
      ...likely.filter((other) => other !== move).map(placeAfter),
      ...(3 * still >= best ? [place] : []),
    ]);
  }
  const around = moves.find(({ area }) => intersect(area, place));
  return around ? goWith(around) : stays;
}
