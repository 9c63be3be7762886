import { bottom, right, type Rect } from './geometry.ts';

/** Of the black that lies over what is not selected. */
export const DIM_OPACITY = 0.45;

/** The bands of `area` above, below, left and right of `hole`, which lies within it. */
export function around(area: Rect, hole: Rect | null): Rect[] {
  if (!hole) return [area];
  return [
    { ...area, height: hole.y - area.y },
    { ...area, y: bottom(hole), height: bottom(area) - bottom(hole) },
    { ...hole, x: area.x, width: hole.x - area.x },
    { ...hole, x: right(hole), width: right(area) - right(hole) },
  ];
}
