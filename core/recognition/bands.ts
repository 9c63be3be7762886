// A tall picture is read a band at a time, so that the memory for reading does not grow with it.
import { centre, type Rect } from '../pixels/geometry.ts';
import { TALLEST_TYPE } from './glyphs.ts';
import type { OpaqueImage } from './image.ts';
import { kernel } from './kernel.ts';

/** What has its middle in rows `from` to just before `to` belongs to it. It sees the rows from `top` to `end`. */
export interface Band {
  readonly top: number;
  readonly from: number;
  readonly to: number;
  readonly end: number;
}

/** How much sooner a band may end, for a row that cuts nothing. */
const PLAY = 600;
const OVERLAP = TALLEST_TYPE + 40;

/** None sees more than `mostRows`, unless that is too few to make headway. `cutBetween` chooses the row where one ends. */
export function bandsOf(
  height: number,
  mostRows: number,
  cutBetween = (_from: number, to: number) => to,
): Band[] {
  const rows = Math.max(PLAY + OVERLAP, mostRows - 3 * OVERLAP);
  const bands: Band[] = [];
  for (let from = 0; from < height;) {
    const isLast = height - from <= (from === 0 ? mostRows : rows + OVERLAP);
    const to = isLast ? height : cutBetween(from + rows - PLAY, from + rows);
    bands.push({ top: Math.max(0, from - OVERLAP), from, to, end: Math.min(height, to + OVERLAP) });
    from = to;
  }
  return bands;
}

export const isOwn = ({ from, to }: Band, box: Rect): boolean => centre(box).y >= from && centre(box).y < to;

/** The middle of the longest stretch of rows with the fewest changes of colour. */
export function plainestRow({ width, pixels }: OpaqueImage, from: number, to: number): number {
  let best = { changes: Infinity, length: 0, row: to };
  for (let y = from, last = -1, length = 0; y < to; y++) {
    const changes = kernel('countChanges', pixels.subarray(y * width, (y + 1) * width), width);
    length = changes === last ? length + 1 : 1;
    last = changes;
    if (changes < best.changes || (changes === best.changes && length >= best.length))
      best = { changes, length, row: y - (length >> 1) };
  }
  return best.row;
}
