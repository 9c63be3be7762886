import type { Annotation } from '../../core/document/document.ts';
import { bottom, distance, right, translate, type Point, type Rect } from '../../core/pixels/geometry.ts';
import { handlePoint, HANDLES, resizeBy, type Handle } from './handles.ts';
import type { Grip } from './shape.ts';

const ANGLE_STEP = Math.PI / 12;

/** `to`, turned about `from` to the nearest multiple of 15 degrees. */
export function snapAngle(from: Point, to: Point): Point {
  const angle = Math.round(Math.atan2(to.y - from.y, to.x - from.x) / ANGLE_STEP) * ANGLE_STEP;
  const length = distance(from, to);
  return translate(from, Math.round(length * Math.cos(angle)), Math.round(length * Math.sin(angle)));
}

function resizeInProportion(rect: Rect, handle: Handle, dx: number, dy: number): Rect {
  const factor = Math.max(1 + (handle.column * dx) / rect.width, 1 + (handle.row * dy) / rect.height);
  const width = Math.max(1, Math.round(rect.width * factor));
  const height = Math.max(1, Math.round(rect.height * factor));
  return {
    x: handle.column < 0 ? right(rect) - width : rect.x,
    y: handle.row < 0 ? bottom(rect) - height : rect.y,
    width,
    height,
  };
}

/** Eight grips around `rect`. Shift makes a corner keep the proportions, or with `proportional`, let go of them. */
export function boxGrips<A extends Annotation>(
  rect: Rect,
  resized: (rect: Rect) => A,
  proportional = false,
): Grip<A>[] {
  return HANDLES.map((handle) => ({
    at: handlePoint(rect, handle),
    cursor: handle.cursor,
    drag(dx, dy, constrain) {
      const keeps = constrain !== proportional && handle.column !== 0 && handle.row !== 0;
      return resized((keeps ? resizeInProportion : resizeBy)(rect, handle, dx, dy));
    },
  }));
}
