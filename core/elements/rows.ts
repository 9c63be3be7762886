import type { Point, Rect } from '../pixels/geometry.ts';
import { THICKEST_BORDER } from './frames.ts';
import type { Line } from './lines.ts';
import { contrast, FAINTEST_EDGE, type Plane } from './plane.ts';
import { CLEAR_BORDER } from './profile.ts';

const SHORTEST_RULE = 120;
const LOWEST_ROW = 16;
const HIGHEST_ROW = 240;

/** It does not turn at its ends, as the side of a box would: there is only paper above and below them. */
function isRule(rows: Plane, { at, from, to }: Line): boolean {
  const isPlain = (x: number, top: number): boolean =>
    [-3, -2, -1, 0, 1, 2].every(
      (dx) => contrast(rows.colour(x + dx, top), rows.colour(x + dx + 1, top)) < CLEAR_BORDER,
    );
  const endsClean = (x: number): boolean =>
    [-2, -1, 0, 1, 2].every((dy) => rows.step(x, at + dy) < FAINTEST_EDGE);
  return (
    endsClean(from - 2) &&
    endsClean(to + 1) &&
    [from, to].every((x) => isPlain(x, at - 6) && isPlain(x, at + 5))
  );
}

/** The row of a table or list that has rules above and below it, but no sides. Its lower rule belongs to it. */
export function ruledRowAt(rows: Plane, point: Point, across: readonly Line[]): Rect | null {
  const long = across.filter(
    ({ at, from, to }) =>
      at > 0 && at < rows.depth && to - from >= SHORTEST_RULE && from <= point.x && point.x < to,
  );
  // A point on a rule is in the row above it.
  const first = long.findLast(({ at }) => at <= point.y);
  const isOnRule = first && long.some(({ at }) => at > point.y && at <= first.at + THICKEST_BORDER);
  const y = isOnRule ? first.at - 1 : point.y;
  const top = long.findLast(({ at }) => at <= y);
  const next = long.find(({ at }) => at > y);
  if (!top || !next || Math.abs(top.from - next.from) > 1 || Math.abs(top.to - next.to) > 1) return null;
  const last = long.findLast(({ at }) => at <= next.at + THICKEST_BORDER)!;
  const height = last.at - top.at;
  if (height < LOWEST_ROW || height > HIGHEST_ROW || !isRule(rows, top) || !isRule(rows, next)) return null;
  return { x: top.from, y: top.at, width: top.to - top.from, height };
}
