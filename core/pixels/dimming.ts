import { bottom, right, type Rect } from './geometry.ts';

/** Of the black that lies over what is not selected. */
export const DIM_OPACITY = 0.45;

/** Red, green and blue of the line around a selection: the theme's `--brand`. */
export const SELECTION_EDGE = [0x6d, 0x5e, 0xfc];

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

/** Bands that together fill `area` but for its round corners. */
export function rounded(area: Rect, radius: number): Rect[] {
  const rows = Math.floor(Math.min(radius, area.width / 2, area.height / 2));
  const ends = Array.from({ length: rows }, (_, row) => {
    const inset = Math.ceil(rows - Math.sqrt(rows ** 2 - (rows - row - 0.5) ** 2));
    const band = { x: area.x + inset, width: area.width - 2 * inset, height: 1 };
    return [area.y + row, bottom(area) - 1 - row].map((y) => ({ ...band, y }));
  });
  return [{ ...area, y: area.y + rows, height: area.height - 2 * rows }, ...ends.flat()];
}
