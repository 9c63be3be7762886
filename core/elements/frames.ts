import type { Point } from '../pixels/geometry.ts';
import type { Line } from './lines.ts';
import { contrast, FAINTEST_EDGE, type Plane, type Planes } from './plane.ts';

/** Four lines that close round a point. They may be the inner or the outer edges of a border. */
export interface Frame {
  readonly top: Line;
  readonly bottom: Line;
  readonly left: Line;
  readonly right: Line;
  /** Its left or right side goes on above or below it, as those of a row in a list do. */
  readonly isSection: boolean;
}

export const SMALLEST_SIDE = 10;
/** The point may be on a border, and so outside the border's inner edge. */
export const THICKEST_BORDER = 4;
const LARGEST_RADIUS = 100;
/** A line may stop this short of a square corner, or pass it by this much. */
const SLACK = 2;
const OVERSHOOT = 5;

/** Whether each of two lines ends where they meet. */
interface Corner {
  readonly endsRow: boolean;
  readonly endsColumn: boolean;
}

/** 1 for the top or left side, from which the inside lies forwards. */
type Inwards = 1 | -1;

/** How far `line` stops short of the position `at`. Negative if it passes. */
const shortfall = (line: Line, at: number, inwards: Inwards): number =>
  inwards > 0 ? line.from - at : at - line.to;

function hasArc(rows: Plane, corner: Point, inX: Inwards, inY: Inwards, radius: number): boolean {
  const colourAt = (angle: number, distance: number): number =>
    rows.colour(
      Math.floor(corner.x + inX * (radius - distance * Math.cos(angle))),
      Math.floor(corner.y + inY * (radius - distance * Math.sin(angle))),
    );
  return [0.785, 0.4, 1.17, 0.6, 0.97].every((angle) => {
    const on = colourAt(angle, radius - 0.5);
    const near = [0.7, 1.5, -1.7].map((offset) => contrast(on, colourAt(angle, radius + offset)));
    return Math.max(...near) >= FAINTEST_EDGE - 1;
  });
}

function cornerOf(rows: Plane, row: Line, column: Line, inX: Inwards, inY: Inwards): Corner | null {
  const dx = shortfall(row, column.at, inX);
  const dy = shortfall(column, row.at, inY);
  const gap = Math.max(dx, dy);
  if (gap > LARGEST_RADIUS) return null;
  const reachesIn =
    shortfall(row, column.at, -inX as Inwards) < -SLACK &&
    shortfall(column, row.at, -inY as Inwards) < -SLACK;
  if (!reachesIn) return null;
  if (gap > SLACK + 1) {
    if (Math.abs(dx - dy) > 2 + 0.3 * gap) return null;
    // A curve leaves its tangent slowly, so a line reaches some way into the corner.
    const reach = Math.min(row.to - row.from + dx, column.to - column.from + dy);
    const largest = Math.min(gap + 2 * Math.sqrt(gap) + 2, reach + 1);
    let radius = gap - 1;
    while (radius <= largest && !hasArc(rows, { x: column.at, y: row.at }, inX, inY, radius)) radius += 1.5;
    if (radius > largest) return null;
  }
  return { endsRow: dx >= -OVERSHOOT, endsColumn: dy >= -OVERSHOOT };
}

/** The columns that a row meets on either side of the point, nearest first. */
interface Span {
  readonly row: Line;
  readonly lefts: Map<Line, Corner>;
  readonly rights: Map<Line, Corner>;
}

function sides(lines: readonly Line[], position: number): [before: Line[], after: Line[]] {
  return [
    lines.filter(({ at }) => at <= position + THICKEST_BORDER).reverse(),
    lines.filter(({ at }) => at > position - THICKEST_BORDER),
  ];
}

/** The columns that meet both rows: the nearest, and those at which both end. */
function closing(
  upper: Map<Line, Corner>,
  lower: Map<Line, Corner>,
  position: number,
  inwards: Inwards,
): Side[] {
  const found: Side[] = [];
  let isNearest = true;
  for (const [line, above] of upper) {
    const below = lower.get(line);
    if (!below) continue;
    const isEnd = above.endsRow && below.endsRow;
    if (isNearest || isEnd)
      found.push({ line, isNearest, isEnd, endsAbove: above.endsColumn, endsBelow: below.endsColumn });
    isNearest &&= inwards * (position + 0.5 - line.at) < 0;
  }
  return found;
}

interface Side {
  readonly line: Line;
  readonly isNearest: boolean;
  readonly isEnd: boolean;
  readonly endsAbove: boolean;
  readonly endsBelow: boolean;
}

/**
 * In a grid, any two rows and two columns close. So along each axis a frame is either the nearest pair or the whole:
 * a cell, its row, its column and the table.
 */
export function framesAround(
  { rows }: Planes,
  point: Point,
  across: readonly Line[],
  down: readonly Line[],
): Frame[] {
  const [lefts, rights] = sides(down, point.x);
  const spansOf = (lines: readonly Line[], inY: Inwards): Span[] =>
    lines.flatMap((row) => {
      const meeting = (columns: readonly Line[], inX: Inwards): Map<Line, Corner> => {
        const met = new Map<Line, Corner>();
        for (const column of columns) {
          if (shortfall(row, column.at, inX) > LARGEST_RADIUS) break;
          const corner = cornerOf(rows, row, column, inX, inY);
          if (corner) met.set(column, corner);
        }
        return met;
      };
      const atLeft = meeting(lefts, 1);
      const atRight = atLeft.size > 0 && meeting(rights, -1);
      return atRight && atRight.size > 0 ? [{ row, lefts: atLeft, rights: atRight }] : [];
    });
  const [above, below] = sides(across, point.y);
  const [tops, bottoms] = [spansOf(above, 1), spansOf(below, -1)];
  const frames: Frame[] = [];
  const closed = new Set<number>();
  for (const upper of tops) {
    for (const lower of bottoms) {
      const [top, bottom] = [upper.row, lower.row];
      if (bottom.at - top.at < SMALLEST_SIDE) continue;
      const atLeft = closing(upper.lefts, lower.lefts, point.x, 1);
      const atRight = atLeft.length > 0 ? closing(upper.rights, lower.rights, point.x, -1) : [];
      for (const left of atLeft) {
        for (const right of atRight) {
          if (right.line.at - left.line.at < SMALLEST_SIDE) continue;
          if (!(left.isNearest && right.isNearest) && !(left.isEnd && right.isEnd)) continue;
          const isSection = !((left.endsAbove || right.endsAbove) && (left.endsBelow || right.endsBelow));
          const key = left.line.at * (rows.length + 1) + right.line.at;
          if (isSection && closed.has(key)) continue;
          if (top.at <= point.y && point.y < bottom.at) closed.add(key);
          frames.push({ top, bottom, left: left.line, right: right.line, isSection });
        }
      }
    }
  }
  return frames;
}
