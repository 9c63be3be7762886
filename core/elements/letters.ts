import { bottom, centre, inflate, right, type Rect } from '../pixels/geometry.ts';
import type { Frame } from './frames.ts';
import type { Line } from './lines.ts';
import { contrast, FAINTEST_EDGE, type Plane, type Planes } from './plane.ts';

const LARGEST_LETTER = 160;
/** A box that is smaller holds no label. */
const SMALLEST_LABELLED = 18;
const SURELY_NO_WORD = 28;
const LARGEST_HOLLOW = 120;
const LARGEST_ICON = 64;
const INK = 24;
const STRONG_INK = 80;

/** Whether anything is drawn across the middle of `rect`. */
export function holdsSomething(rows: Plane, rect: Rect): boolean {
  const [marginX, marginY] = [Math.ceil(rect.width / 5), Math.ceil(rect.height / 4)];
  for (let y = rect.y + marginY; y < bottom(rect) - marginY; y += 2) {
    for (let x = rect.x + marginX + 1; x < right(rect) - marginX; x++)
      if (contrast(rows.colour(x - 1, y), rows.colour(x, y)) >= INK) return true;
  }
  return false;
}

/** The hole of a letter: on both sides a stroke follows, and then the same paper again. */
function isCounter(rows: Plane, bounds: Rect): boolean {
  const { x, y } = centre(bounds);
  const reach = 0.7 * Math.max(bounds.width, bounds.height);
  return [-1, 1].every((outwards) => {
    const side = outwards < 0 ? bounds.x : right(bounds) - 1;
    const paper = rows.colour(side - outwards * Math.min(2, x - bounds.x), y);
    const isInk = (away: number): boolean =>
      contrast(rows.colour(side + outwards * away, y), paper) >= STRONG_INK;
    if (!isInk(1) && !isInk(2)) return false;
    for (let away = 3; away <= reach; away++)
      if (contrast(rows.colour(side + outwards * away, y), paper) < INK) return true;
    return false;
  });
}

/** A hollow shape in heavy strokes, with more of their ink close beside it. */
function isGlyphInWord(rows: Plane, bounds: Rect): boolean {
  const { y } = centre(bounds);
  const paper = rows.colour(bounds.x - 2, y);
  const ink = [0, 1]
    .map((depth) => rows.colour(bounds.x + depth, y))
    .sort((a, b) => contrast(b, paper) - contrast(a, paper))[0]!;
  if (contrast(ink, paper) < STRONG_INK) return false;
  const shareOf = (colour: number, area: Rect): number => {
    let count = 0;
    for (let v = area.y; v < bottom(area); v++)
      for (let u = area.x; u < right(area); u++)
        if (contrast(rows.colour(u, v), colour) < contrast(ink, paper) / 3) count++;
    return count / (area.width * area.height);
  };
  // A disc has little paper inside, even with an icon on it, and a photograph has none.
  const isHollow =
    shareOf(ink, bounds) > 0.22 && shareOf(paper, inflate(bounds, -Math.ceil(bounds.width / 6))) > 0.2;
  const width = Math.ceil(0.4 * bounds.height);
  return (
    isHollow &&
    [bounds.x - 1 - width, right(bounds) + 1].some((x) => shareOf(ink, { ...bounds, x, width }) > 0.02)
  );
}

/** A gap between strokes has ink on some sides and paper on others. */
function liesOnOneColour(rows: Plane, bounds: Rect): boolean {
  const { x, y } = centre(bounds);
  const above = rows.colour(x, bounds.y - 2);
  return [bounds.x - 2, right(bounds) + 1].every(
    (beside) => contrast(rows.colour(beside, y), above) < STRONG_INK,
  );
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

/** The line is unbroken within the frame. Bars or letters that only stand in a row are not. */
function isUnbroken(plane: Plane, line: Line, first: Line, last: Line): boolean {
  const end = Math.min(line.to, last.at) - 1;
  for (let along = Math.max(line.from, first.at) + 1; along < end; along++)
    if (plane.step(along, line.at) < FAINTEST_EDGE - 1) return false;
  return true;
}

/** Stems, bowls and counters close too. An element of their size is a square or a circle, or holds a label. */
export function isLetter(
  { rows, columns }: Planes,
  { top, bottom, left, right }: Frame,
  bounds: Rect,
): boolean {
  const { width, height } = bounds;
  if (height > LARGEST_LETTER) return false;
  if (height < SURELY_NO_WORD && width < 8 * height && !isSymmetrical(rows, bounds)) return true;
  if (width > 2.5 * height) return false;
  if (width < 0.7 * height && height < LARGEST_ICON) return true;
  if (width < 1.3 * height && height < LARGEST_HOLLOW && isGlyphInWord(rows, bounds)) return true;
  if ((height < SMALLEST_LABELLED || !holdsSomething(rows, bounds)) && isCounter(rows, bounds)) return true;
  const isClosed =
    [top, bottom].every((line) => isUnbroken(rows, line, left, right)) &&
    [left, right].every((line) => isUnbroken(columns, line, top, bottom));
  if (!isClosed && height < LARGEST_ICON) return true;
  const isStraight = [top, bottom].every(({ from, to }) => to - from > 0.6 * (right.at - left.at));
  const isUpright = [left, right].every(({ from, to }) => to - from > 0.6 * (bottom.at - top.at));
  const isSquare = Math.abs(width - height) <= 1;
  if (isStraight && isUpright) {
    if (isSquare) return width < 12;
    return Math.min(width, height) < SMALLEST_LABELLED || (width < height && !holdsSomething(rows, bounds));
  }
  if (!isStraight && !isUpright && height < LARGEST_ICON && !isSymmetrical(rows, bounds)) return true;
  if (!isStraight && !liesOnOneColour(rows, bounds)) return true;
  const isPill = height >= SMALLEST_LABELLED && width > 1.3 * height;
  const isRounded =
    (isStraight || isUpright) && Math.min(width, height) >= SMALLEST_LABELLED && holdsSomething(rows, bounds);
  return !(isPill || isRounded || (isSquare && width >= 12));
}
