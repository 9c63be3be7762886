import type { Point, Rect } from '../pixels/geometry.ts';
import { THICKEST_BORDER } from './frames.ts';
import type { Line } from './lines.ts';
import { contrast, FAINTEST_EDGE, type Plane } from './plane.ts';

const SHORTEST_RULE = 120;
const LOWEST_ROW = 16;
const HIGHEST_ROW = 240;

/** It does not turn at its ends, as the side of a box would. */
function isRule(rows: Plane, { at, from, to }: Line): boolean {
  return (
    [from - 2, to + 1].every((x) => {
      const paper = rows.colour(x, at);
      for (let y = at - 6; y < at + 6; y++)
        if (contrast(paper, rows.colour(x, y)) >= FAINTEST_EDGE) return false;
      return true;
    }) &&
    [from + 1, to - 2].every((x) =>
      [-1, 1].some(
        (side) =>
          contrast(rows.colour(x, at + side * 7), rows.colour(from - 2, at + side * 7)) < FAINTEST_EDGE,
      ),
    )
  );
}

/** The row of a table or list that has rules above and below it, but no sides. Its lower rule belongs to it. */
export function ruledRowAt(rows: Plane, point: Point, across: readonly Line[]): Rect | null {
  const long = across.filter(({ from, to }) => to - from >= SHORTEST_RULE && from <= point.x && point.x < to);
  const top = long.findLast(({ at }) => at <= point.y);
  const next = long.find(({ at }) => at > point.y);
  if (!top || !next || Math.abs(top.from - next.from) > 1 || Math.abs(top.to - next.to) > 1) return null;
  const last = long.findLast(({ at }) => at <= next.at + THICKEST_BORDER)!;
  const height = last.at - top.at;
  if (height < LOWEST_ROW || height > HIGHEST_ROW || !isRule(rows, top) || !isRule(rows, next)) return null;
  return { x: top.from, y: top.at, width: top.to - top.from, height };
}
