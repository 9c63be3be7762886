import { CELL, type Grid } from '../motion/grid.ts';
import type { Rect } from '../pixels/geometry.ts';

const MIN_SIDE = 3;
/** Of its box. An icon or a spinner may take the rest. */
const FILLED_SHARE = 0.8;

/** The rectangles, large enough for a picture, that groups of `cells` fill. */
export function blocksOf(grid: Grid, cells: readonly number[]): Rect[] {
  return (cells.length < MIN_SIDE ** 2 ? [] : grid.groups(cells)).flatMap((group) => {
    const rect = grid.around(group);
    const isFilled = group.length * CELL * CELL >= FILLED_SHARE * rect.width * rect.height;
    return isFilled && Math.min(rect.width, rect.height) >= MIN_SIDE * CELL ? [rect] : [];
  });
}
