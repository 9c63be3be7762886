import {
  bottom,
  containsRect,
  intersect,
  keepInside,
  right,
  type Rect,
  type Size,
} from '../pixels/geometry.ts';

const GAP = 12;

/** Beside `area` and wholly on one of `screens`, as the first of `sizes` that fits. Null when none does. */
export function placeOutside(area: Rect, screens: readonly Rect[], sizes: readonly Size[]): Rect | null {
  const nearestFirst = screens.toSorted((a, b) => Number(!intersect(a, area)) - Number(!intersect(b, area)));
  for (const size of sizes) {
    const corners = [
      { x: right(area) + GAP, y: area.y },
      { x: area.x - GAP - size.width, y: area.y },
      { x: area.x, y: area.y - GAP - size.height },
      { x: area.x, y: bottom(area) + GAP },
    ];
    for (const screen of nearestFirst) {
      const place = corners
        .map((corner) => keepInside({ ...corner, ...size }, screen))
        .find((rect) => containsRect(screen, rect) && !intersect(rect, area));
      if (place) return place;
    }
  }
  return null;
}
