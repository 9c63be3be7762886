import {
  bottom,
  centre,
  containsRect,
  intersect,
  keepInside,
  type Rect,
  type Size,
} from '../pixels/geometry.ts';
import { placeOutside } from '../scroll/panel-place.ts';

const GAP = 10;

/** Under the middle of `area` or over it, or else anywhere beside it. Null when no screen has room. */
export function placeBar(area: Rect, screens: readonly Rect[], size: Size): Rect | null {
  const x = centre(area).x - Math.floor(size.width / 2);
  const rows = [bottom(area) + GAP, area.y - GAP - size.height];
  for (const screen of screens.filter((bounds) => intersect(bounds, area))) {
    const place = rows
      .map((y) => keepInside({ x, y, ...size }, screen))
      .find((rect) => containsRect(screen, rect) && !intersect(rect, area));
    if (place) return place;
  }
  return placeOutside(area, screens, [size]);
}
