import type { Bitmap } from '../pixels/bitmap.ts';
import { bottom, right, type Point, type Rect } from '../pixels/geometry.ts';
import { elementsAt } from './elements.ts';
import { THICKEST_BORDER } from './frames.ts';
import { isSharp, lineThrough, type Line } from './lines.ts';
import { planesOf, type Plane } from './plane.ts';

/** `x` for the sides that stand upright, and so have an x. */
export type Axis = 'x' | 'y';

/** An edge of a selection, or a side of an element. It lies before pixel `at`, and ends before `to`. */
export interface Edge extends Line {
  readonly axis: Axis;
}

export interface Distances {
  readonly left: number;
  readonly right: number;
  readonly up: number;
  readonly down: number;
}

const SHORTEST_SIDE = 8;
/** A line that is longer is no stroke of a letter. */
const LONGEST_STROKE = 100;
/** Round a corner, a side's straight part ends this far from the corner at most. */
const CORNER = 32;
/** Finding the elements of a line takes a few milliseconds, so only the likeliest lines are asked about. */
const LINES_ASKED = 4;

export function edgesOf(rect: Rect, axis: Axis): [Edge, Edge] {
  const [from, to] = axis === 'x' ? [rect.y, bottom(rect)] : [rect.x, right(rect)];
  const [first, last] = axis === 'x' ? [rect.x, right(rect)] : [rect.y, bottom(rect)];
  return [
    { axis, at: first, from, to },
    { axis, at: last, from, to },
  ];
}

/** Where the sides of a bitmap's elements are. It remembers what it found, since a drag asks again and again. */
export class Sides {
  private readonly planes: Record<Axis, Plane>;
  private readonly known = new Map<string, Edge[]>();

  constructor(private readonly bitmap: Bitmap) {
    const { rows, columns } = planesOf(bitmap);
    this.planes = { x: columns, y: rows };
  }

  /** The position of the nearest side that runs beside `edge` within `reach`. */
  near({ axis, at, from, to }: Edge, reach: number): number | null {
    const plane = this.planes[axis];
    const lines: Line[] = [];
    const margin = Math.ceil(reach) + 1;
    for (let across = at - margin; across <= at + margin; across++) {
      const end = Math.min(plane.length, to + CORNER);
      for (let along = Math.max(0, from - CORNER); along < end; along += SHORTEST_SIDE / 2) {
        const line = lineThrough(plane, along, across);
        if (!line) continue;
        along = line.to;
        if (line.to - line.from >= SHORTEST_SIDE && isSharp(plane, line)) lines.push(line);
      }
    }
    const likeliest: Line[] = [];
    for (const line of lines.sort((a, b) => b.to - b.from - (a.to - a.from))) {
      if (likeliest.length === LINES_ASKED) break;
      if (!isStroke(plane, line) && !likeliest.some((longer) => isSameBorder(line, longer)))
        likeliest.push(line);
    }
    for (const line of likeliest.sort((a, b) => Math.abs(a.at - at) - Math.abs(b.at - at))) {
      const beside = this.along(axis, line).filter(
        (side) => side.from - reach <= to && from <= side.to + reach,
      );
      const side = nearest(beside, at, reach);
      if (side !== null) return side;
    }
    return null;
  }

  /** From the top left corner of a pixel to the first side or rule in each direction, or to the bitmap's edge. */
  distancesFrom(point: Point): Distances {
    const { width, height } = this.bitmap;
    const room = elementsAt(this.bitmap, point)[0]?.bounds ?? { x: 0, y: 0, width, height };
    const { x, y } = point;
    return {
      left: x - this.firstMet('x', y, x, room.x, -1),
      right: this.firstMet('x', y, x + 1, right(room), 1) - x,
      up: y - this.firstMet('y', x, y, room.y, -1),
      down: this.firstMet('y', x, y + 1, bottom(room), 1) - y,
    };
  }

  private firstMet(axis: Axis, along: number, start: number, end: number, direction: number): number {
    const plane = this.planes[axis];
    let asked = 0;
    for (let at = start; at !== end; at += direction) {
      const line = lineThrough(plane, along, at);
      if (!line || line.to - line.from < SHORTEST_SIDE || !isSharp(plane, line)) continue;
      // The border of the element that the point is in: its outer edge is the side.
      if (Math.abs(end - at) <= THICKEST_BORDER) break;
      const isLong = line.to - line.from > LONGEST_STROKE;
      if (!isLong && (isStroke(plane, line) || asked++ >= LINES_ASKED)) continue;
      const side = nearest(this.along(axis, line), at, THICKEST_BORDER);
      if (side !== null && direction * (side - start) >= 0) return side;
      if (isLong) return at;
    }
    return end;
  }

  /** The sides of the elements that lie against a line. */
  private along(axis: Axis, line: Line): Edge[] {
    const middle = (line.from + line.to) >> 1;
    const key = `${axis} ${line.at} ${middle >> 3}`;
    const isLarge = (): boolean =>
      line.to - line.from > LONGEST_STROKE || turnsIntoLongLine(this.planes[axis === 'x' ? 'y' : 'x'], line);
    const sidesFrom = (at: number): Edge[] =>
      elementsAt(
        this.bitmap,
        axis === 'x' ? { x: at, y: middle } : { x: middle, y: at },
        isLarge() ? undefined : LONGEST_STROKE,
      )
        .flatMap(({ bounds }) => edgesOf(bounds, axis))
        .filter((side) => Math.abs(side.at - line.at) <= THICKEST_BORDER);
    if (!this.known.has(key)) {
      this.known.set(key, [line.at - THICKEST_BORDER - 1, line.at + THICKEST_BORDER].flatMap(sidesFrom));
    }
    return this.known.get(key)!;
  }
}

/** Without that, it can be the side of a small element at most, which is much quicker to look for. */
function turnsIntoLongLine(crossing: Plane, { at, from }: Line): boolean {
  for (let across = from - 2 * CORNER; across <= from + 2; across++) {
    const lines = [-2, 2].map((corners) => lineThrough(crossing, at + corners * CORNER, across));
    if (lines.some((line) => line && line.to - line.from > CORNER)) return true;
  }
  return false;
}

const isSameBorder = (a: Line, b: Line): boolean =>
  Math.abs(a.at - b.at) <= 2 && a.from < b.to && b.from < a.to;

/** A short line among others like it, as the strokes of a word are. */
function isStroke(plane: Plane, { at, from, to }: Line): boolean {
  if (to - from > LONGEST_STROKE) return false;
  const middle = (from + to) >> 1;
  const stepsTo = (direction: number): number => {
    let count = 0;
    for (let away = THICKEST_BORDER; away < Math.max(12, 0.6 * (to - from)); away++)
      if (plane.step(middle, at + direction * away) > 24) count++;
    return count;
  };
  return to - from < 14 ? stepsTo(1) + stepsTo(-1) > 0 : stepsTo(1) > 0 && stepsTo(-1) > 0;
}

function nearest(sides: readonly Edge[], position: number, reach: number): number | null {
  const away = (at: number): number => Math.abs(at - position);
  const near = sides.map(({ at }) => at).filter((at) => away(at) <= reach);
  return near.sort((a, b) => away(a) - away(b))[0] ?? null;
}
