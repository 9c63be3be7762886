import type { Point } from '../pixels/geometry.ts';
import type { Line } from './lines.ts';
import { FAINTEST_EDGE, type Plane } from './plane.ts';

const SHORTEST_SIDE = 48;
const SHORTEST_BOTTOM = 120;
const CORNER = 16;
const STRIDE = 4;
const MOST_BOTTOMS = 12;

/** The edge in row `at` between two columns, if it is at both ends and along most of the way, but not all. */
function brokenLine(rows: Plane, at: number, { from, to }: Line): Line | null {
  let [seen, count] = [0, 0];
  for (let along = from; along < to; along += STRIDE, count++)
    if (rows.step(along, at) >= FAINTEST_EDGE) seen++;
  return seen > 0.5 * count && seen < count && rows.step(to - 2, at) >= FAINTEST_EDGE
    ? { at, from, to }
    : null;
}

/**
 * A group's title or the chosen tab interrupts the top of a panel. For each bottom that has two sides, this gives
 * the top as if it were whole.
 */
export function mendedTops(
  rows: Plane,
  point: Point,
  across: readonly Line[],
  down: readonly Line[],
): Line[] {
  const bottoms = across.filter(
    ({ at, from, to }) => at > point.y && to - from >= SHORTEST_BOTTOM && from < point.x && point.x < to,
  );
  return bottoms.slice(0, MOST_BOTTOMS).flatMap((bottom) => {
    const sideAt = (end: number): Line | undefined =>
      down.find(
        ({ at, from, to }) =>
          Math.abs(at - end) <= CORNER && Math.abs(to - bottom.at) <= CORNER && to - from >= SHORTEST_SIDE,
      );
    const [left, right] = [sideAt(bottom.from), sideAt(bottom.to)];
    if (!left || !right) return [];
    // A first tab carries the left side on upwards.
    const at = Math.max(left.from, right.from) - (bottom.at - right.to);
    const isWhole = across.some(
      (line) =>
        Math.abs(line.at - at) <= 2 && line.from <= bottom.from + CORNER && line.to >= bottom.to - CORNER,
    );
    return isWhole || at > point.y
      ? []
      : [at - 1, at, at + 1].flatMap((row) => brokenLine(rows, row, bottom) ?? []);
  });
}
