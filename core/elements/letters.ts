import { bottom, centre, inflate, right, type Rect } from '../pixels/geometry.ts';
import type { Frame } from './frames.ts';
import { contrast, type Plane } from './plane.ts';

const LARGEST_LETTER = 160;
/** A box that is smaller holds no label. */
const SMALLEST_LABELLED = 18;
const SURELY_NO_WORD = 22;
const INK = 24;

/** Whether anything is drawn across the middle of `rect`. */
export function holdsSomething(rows: Plane, rect: Rect): boolean {
  const [marginX, marginY] = [Math.ceil(rect.width / 5), Math.ceil(rect.height / 4)];
  for (let y = rect.y + marginY; y < bottom(rect) - marginY; y += 2) {
    for (let x = rect.x + marginX + 1; x < right(rect) - marginX; x++)
      if (contrast(rows.colour(x - 1, y), rows.colour(x, y)) >= INK) return true;
  }
  return false;
}

/** A ring with more of its ink close beside it is an "o". */
function isRingInWord(rows: Plane, bounds: Rect): boolean {
  const { x, y } = centre(bounds);
  const ink = rows.colour(bounds.x + 1, y);
  const paper = rows.colour(x, y);
  if (contrast(ink, paper) < INK) return false;
  for (let gap = 2; gap < bounds.width * 0.4; gap++) {
    const beside = [bounds.x - 1 - gap, right(bounds) + gap].map((at) => rows.colour(at, y));
    if (beside.some((colour) => contrast(colour, ink) < contrast(ink, paper) / 4)) return true;
  }
  return false;
}

/** Its rim, and what lies just outside, look the same in a mirror. */
function isSymmetrical(rows: Plane, bounds: Rect): boolean {
  const { x, y, width, height } = inflate(bounds, 1);
  let [compared, differing] = [0, 0];
  for (let v = 0; v < height; v++) {
    for (let u = 0; u < width; u++) {
      if (Math.min(u, v, width - 1 - u, height - 1 - v) > 2) continue;
      const mirrored = [rows.colour(x + width - 1 - u, y + v), rows.colour(x + u, y + height - 1 - v)];
      compared++;
      if (mirrored.some((colour) => contrast(colour, rows.colour(x + u, y + v)) > 2 * INK)) differing++;
    }
  }
  return differing < compared / 12;
}

/** Stems, bowls and counters close too. An element of their size is a square or a circle, or holds a label. */
export function isLetter(rows: Plane, { top, bottom, left, right }: Frame, bounds: Rect): boolean {
  const { width, height } = bounds;
  if (height > LARGEST_LETTER) return false;
  if (height < SURELY_NO_WORD && width < 8 * height && !isSymmetrical(rows, bounds)) return true;
  if (width > 2.5 * height) return false;
  const isStraight = [top, bottom].every(({ from, to }) => to - from > 0.6 * (right.at - left.at));
  const isUpright = [left, right].every(({ from, to }) => to - from > 0.6 * (bottom.at - top.at));
  const isSquare = Math.abs(width - height) <= 1;
  if (isStraight && isUpright) {
    if (isSquare) return width < 12;
    return Math.min(width, height) < SMALLEST_LABELLED || (width < height && !holdsSomething(rows, bounds));
  }
  if (!isStraight && !isUpright && !isSymmetrical(rows, bounds)) return true;
  const isPill = height >= SMALLEST_LABELLED && width > 1.3 * height;
  const isRounded =
    (isStraight || isUpright) && Math.min(width, height) >= SMALLEST_LABELLED && holdsSomething(rows, bounds);
  return !(isPill || isRounded || (isSquare && width >= 12 && !isRingInWord(rows, bounds)));
}
