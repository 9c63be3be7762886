import { bottom, right, spanning, type Point, type Rect, type Size } from '../../../core/pixels/geometry.ts';
import type { Handle } from '../../paint/handles.ts';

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

/** A side's handle moves that side, and the other length follows. */
export function resizeAtRatio(
  rect: Rect,
  { column, row }: Handle,
  pointer: Point,
  ratio: number,
  limits: Rect,
): Rect {
  const anchor = { x: column < 0 ? right(rect) - 1 : rect.x, y: row < 0 ? bottom(rect) - 1 : rect.y };
  const towards = { x: column === 0 ? anchor.x : pointer.x, y: row === 0 ? anchor.y : pointer.y };
  return spanningAtRatio(anchor, towards, ratio, limits);
}
