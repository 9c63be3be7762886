import { CELL, type Grid } from '../motion/grid.ts';
import { intersect, type Rect } from '../pixels/geometry.ts';

/** Of its box. An icon or a spinner may take the rest. */
const FILLED_SHARE = 0.8;

/** The rectangles that groups of `cells` fill, of `side` cells or more each way. */
export function blocksOf(grid: Grid, cells: readonly number[], side = 3): Rect[] {
  return (cells.length < side ** 2 ? [] : grid.groups(cells)).flatMap((group) => {
    const rect = grid.around(group);
    const isFilled = group.length * CELL * CELL >= FILLED_SHARE * rect.width * rect.height;
    return isFilled && Math.min(rect.width, rect.height) >= side * CELL ? [rect] : [];
  });
}

/** The cells that any of `rects` touches. */
export const cellsOf = (grid: Grid, rects: readonly Rect[]): number[] =>
  rects.length === 0 ? [] : grid.where((cell) => rects.some((rect) => intersect(rect, grid.around([cell]))));
