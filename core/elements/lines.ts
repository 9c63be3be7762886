import type { Point } from '../pixels/geometry.ts';
import { brightness, contrast, FAINTEST_EDGE, type Plane, type Planes } from './plane.ts';

/** A straight edge. It lies between row or column `at` and the one before, and ends before `to`. */
export interface Line {
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

/** The flat end of a small round button. */
const SHORTEST_LINE = 5;
/** Where another line crosses. */
const WIDEST_GAP = 4;
const SMOOTH = 4;
const STEEPEST_SHADOW = 40;
/** A ray from near a round corner misses the straight part of a side, so others go beside it. */
const RAYS = [-46, -35, -26, -18, -11, -5, 0, 5, 11, 18, 26, 35, 46];
/** Away from the point, and from the ends of the lines near it, no such corner can be. */
const FAR_RAYS = [-5, 5];
const NEAR = 56;
const LONG_LINE = 200;
const MOST_REPEATS = 20;
const WIDEST_PERIOD = 100;

/** Inside a photograph neighbours differ everywhere. Along a real edge, one side at least is smooth. */
function goesOn(plane: Plane, along: number, at: number, direction: number): boolean {
  const before = plane.colour(along, at - 1);
  const after = plane.colour(along, at);
  const step = contrast(before, after);
  return (
    step >= FAINTEST_EDGE &&
    (contrast(before, plane.colour(along - direction, at - 1)) <= SMOOTH ||
      contrast(after, plane.colour(along - direction, at)) <= SMOOTH) &&
    (step > STEEPEST_SHADOW || !isSlope(plane, along, at))
  );
}

/** The last pixel of the edge in one direction. */
function endOf(plane: Plane, start: number, at: number, direction: number): number {
  let end = start;
  let gap = 0;
  let needed = 0;
  for (let along = start + direction; along >= 0 && along < plane.length; along += direction) {
    if (goesOn(plane, along, at, direction)) {
      if (--needed > 0) continue;
      end = along = plane.endOfPair(along, at, direction * WIDEST_GAP);
      gap = 0;
    } else if (++gap > WIDEST_GAP) break;
    else needed = SHORTEST_LINE + 1;
  }
  return end;
}

/** The step into a row or column, negative where it gets darker. */
function rise(plane: Plane, along: number, at: number): number {
  const before = plane.colour(along, at - 1);
  const after = plane.colour(along, at);
  return before === after ? 0 : Math.sign(brightness(after) - brightness(before)) * contrast(before, after);
}

/** One of several like steps in a row, as in a shadow. The first and steepest of them is the element's own edge. */
function isSlope(plane: Plane, along: number, at: number): boolean {
  const own = rise(plane, along, at);
  if (own === 0) return false;
  const before = rise(plane, along, at - 1) / own;
  const after = rise(plane, along, at + 1) / own;
  if (Math.max(before, after) >= 0.5 && Math.min(before, after) >= 0.3) return true;
  if (after > 1) return rise(plane, along, at + 2) / own >= 0.3;
  return before > 1 && rise(plane, along, at - 2) / own >= 0.3;
}

export function lineThrough(plane: Plane, along: number, at: number): Line | null {
  if (plane.step(along, at) < FAINTEST_EDGE) return null;
  const runs = (direction: number): boolean =>
    goesOn(plane, along + direction, at, direction) && goesOn(plane, along + 2 * direction, at, direction);
  if (!runs(1) && !runs(-1)) return null;
  return { at, from: endOf(plane, along, at, -1), to: endOf(plane, along, at, 1) + 1 };
}

export const isSharp = (plane: Plane, { at, from, to }: Line): boolean =>
  to - from >= SHORTEST_LINE &&
  [0.3, 0.7].some((share) => !isSlope(plane, Math.floor(from + share * (to - from)), at));

function linesIn(plane: Plane, rays: readonly number[], at: number): Line[] {
  if (at === 0 || at === plane.depth) return [{ at, from: 0, to: plane.length }];
  const lines: Line[] = [];
  let reached = 0;
  for (const ray of rays) {
    const line = ray < reached ? null : lineThrough(plane, ray, at);
    if (!line) continue;
    reached = line.to;
    if (isSharp(plane, line)) lines.push(line);
  }
  return lines;
}

/** From `start` to `end`. Far into a grid or a chequerboard, only the last of the lines that repeat can matter. */
function linesOutwards(
  plane: Plane,
  raysAt: (at: number) => readonly number[],
  start: number,
  end: number,
  direction: number,
): Line[] {
  const lines: Line[] = [];
  const seenPairs = new Set<number>();
  let [longLines, skipped] = [0, -1];
  for (let at = start; direction * (end - at) >= 0; at += direction) {
    const rays = raysAt(at);
    const ray = plane.firstEdgeAmong(rays, at);
    if (ray === undefined && at > 0 && at < plane.depth) continue;
    const pair = ray === undefined ? NaN : Math.imul(plane.colour(ray, at - 1), 31) ^ plane.colour(ray, at);
    const repeats = longLines > MOST_REPEATS && ray !== undefined && seenPairs.has(pair);
    if (skipped >= 0 && (!repeats || Math.abs(at - skipped) > WIDEST_PERIOD))
      lines.push(...linesIn(plane, raysAt(skipped), skipped));
    skipped = repeats ? at : -1;
    if (repeats) continue;
    const found = linesIn(plane, rays, at);
    if (found.some(({ from, to }) => to - from > LONG_LINE)) {
      longLines++;
      seenPairs.add(pair);
    }
    lines.push(...found);
  }
  return skipped >= 0 ? [...lines, ...linesIn(plane, raysAt(skipped), skipped)] : lines;
}

/** Among the rows or columns within `reach` of a point. `crossing` are the lines of the other direction close to it. */
function linesPassing(
  plane: Plane,
  along: number,
  across: number,
  reach: number,
  crossing: readonly Line[],
): Line[] {
  const placed = (offsets: readonly number[]): number[] =>
    offsets.map((offset) => along + offset).filter((ray) => ray >= 0 && ray < plane.length);
  const [all, few] = [placed(RAYS), placed(FAR_RAYS)];
  const ends = crossing.flatMap(({ from, to }) => (to - from >= NEAR / 2 ? [from, to] : []));
  const first = Math.max(0, across - reach);
  const last = Math.min(plane.depth, across + reach);
  const mayBeCorner = new Uint8Array(last - first + 1);
  for (const at of [across - NEAR, across + NEAR, ...ends])
    mayBeCorner.fill(1, Math.max(0, at - NEAR - first), Math.max(0, at + NEAR + 1 - first));
  const raysAt = (at: number): number[] => (mayBeCorner[at - first] ? all : few);
  return [
    ...linesOutwards(plane, raysAt, across, first, -1).reverse(),
    ...linesOutwards(plane, raysAt, across + 1, last, 1),
  ];
}

/** The lines that pass a point or end close to it, within `reach` of it. Each list is in order. */
export function linesAround(
  { rows, columns }: Planes,
  { x, y }: Point,
  reach: number,
): { across: Line[]; down: Line[] } {
  return {
    across: linesPassing(rows, x, y, reach, linesPassing(columns, y, x, NEAR, [])),
    down: linesPassing(columns, y, x, reach, linesPassing(rows, x, y, NEAR, [])),
  };
}
