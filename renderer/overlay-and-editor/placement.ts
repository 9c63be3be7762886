import { clamp, type CssPoint, type CssRect, type Size } from '../../core/pixels/geometry.ts';

const GAP = 12;
const EDGE = 6;

/** Under the selection, else over it, else inside it; always wholly within `viewport`. */
export function placeToolbar(
  selection: CssRect,
  toolbar: Size,
  viewport: Size,
  labelHeight: number,
): CssPoint {
  const below = selection.top + selection.height + GAP;
  const above = selection.top - labelHeight - GAP - toolbar.height;
  const lowest = viewport.height - toolbar.height - EDGE;
  const inside = Math.min(selection.top + selection.height, viewport.height) - toolbar.height - GAP;
  const centred = selection.left + (selection.width - toolbar.width) / 2;
  return {
    left: Math.round(clamp(centred, EDGE, viewport.width - toolbar.width - EDGE)),
    top: Math.round(clamp(below <= lowest ? below : above >= EDGE ? above : inside, EDGE, lowest)),
  };
}

/** Below and right of the pointer, flipping at the edges of `viewport`. */
export function placeBesidePointer(pointer: CssPoint, size: Size, viewport: Size): CssPoint {
  const beside = (at: number, length: number, room: number): number =>
    Math.round(at + 2 * GAP + length <= room ? at + 2 * GAP : at - 2 * GAP - length);
  return {
    left: beside(pointer.left, size.width, viewport.width),
    top: beside(pointer.top, size.height, viewport.height),
  };
}
