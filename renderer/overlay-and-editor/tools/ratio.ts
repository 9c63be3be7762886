import { bottom, right, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import { spanningAtRatio } from '../../../core/pixels/selection-drag.ts';
import type { Handle } from '../../paint/handles.ts';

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
