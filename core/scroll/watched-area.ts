import { bottom, intersect, right, union, type Rect } from '../pixels/geometry.ts';

/** At 100%. A side shorter than `short` has little room for a notch of the wheel, and is watched at `enough`. */
const SIDE = { short: 300, enough: 520 };
/** At 100%: a scroll bar that was left out of the selection lies within this of it. */
const BAR_REACH = 48;

function grown(start: number, length: number, low: number, high: number, scale: number): [number, number] {
  const wanted = Math.round(length < SIDE.short * scale ? Math.min(SIDE.enough * scale, high - low) : length);
  const from = Math.max(low, Math.min(start - ((wanted - length) >> 1), high - wanted));
  return [from, high - (from + wanted) <= BAR_REACH * scale ? high - from : wanted];
}

/**
 * What to read of the screen so that frames of `area` can be placed: more of the `window` that scrolls where the area
 * is small, and that window's scroll bar. Only the area is in the result.
 */
export function watchedArea(area: Rect, window: Rect, scale: number): Rect {
  const part = intersect(area, window);
  if (!part) return area;
  const [x, width] = grown(part.x, part.width, window.x, right(window), scale);
  const [y, height] = grown(part.y, part.height, window.y, bottom(window), scale);
  return union([area, { x, y, width, height }]);
}
