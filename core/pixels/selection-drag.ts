import {
  bottom,
  clampPoint,
  distance,
  right,
  spanning,
  translate,
  type Point,
  type Rect,
  type Size,
} from './geometry.ts';

/** `to`, pushed out so that it spans a square with `from`. */
export function squared(from: Point, to: Point): Point {
  const side = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return translate(from, to.x < from.x ? -side : side, to.y < from.y ? -side : side);
}

/** The size of `ratio` (width over height) that is `width` wide, or as near as `room` allows. */
export function sizeOfRatio(width: number, ratio: number, room: Size): Size {
  const fitting = Math.max(1, Math.min(Math.round(width), room.width, Math.floor(room.height * ratio)));
  return { width: fitting, height: Math.max(1, Math.round(fitting / ratio)) };
}

/** From `anchor` towards `pointer`, as large as either direction asks and `limits` allow. */
export function spanningAtRatio(anchor: Point, pointer: Point, ratio: number, limits: Rect): Rect {
  const [leftward, upward] = [pointer.x < anchor.x, pointer.y < anchor.y];
  const room = {
    width: leftward ? anchor.x - limits.x + 1 : right(limits) - anchor.x,
    height: upward ? anchor.y - limits.y + 1 : bottom(limits) - anchor.y,
  };
  const asked = spanning(anchor, pointer);
  const { width, height } = sizeOfRatio(Math.max(asked.width, asked.height * ratio), ratio, room);
  return { x: anchor.x - (leftward ? width - 1 : 0), y: anchor.y - (upward ? height - 1 : 0), width, height };
}

export interface DragRules {
  /** The selection stays within this. */
  readonly limits: Rect;
  /** Width over height. */
  readonly ratio?: number | null;
  /** A press that never moves further than this is a click. */
  readonly slip?: number;
}

/** The drag that makes a new selection: in a page, and in the curtains that stand in for it. */
export class SelectionDrag {
  /** Null while the press is still a click. */
  area: Rect | null = null;

  /** Without `rules` it spans wherever the pointer goes. */
  constructor(
    private readonly start: Point,
    private readonly rules?: DragRules,
  ) {}

  moveTo(point: Point, isSquare = false): Rect | null {
    if (this.area || distance(point, this.start) > (this.rules?.slip ?? 0))
      this.area = this.areaTo(point, isSquare);
    return this.area;
  }

  private areaTo(point: Point, isSquare: boolean): Rect {
    const { start, rules } = this;
    const to = isSquare ? squared(start, point) : point;
    if (!rules) return spanning(start, to);
    const { limits, ratio } = rules;
    const from = clampPoint(start, limits);
    return ratio ? spanningAtRatio(from, point, ratio, limits) : spanning(from, clampPoint(to, limits));
  }
}
