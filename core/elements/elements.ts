import type { Bitmap } from '../pixels/bitmap.ts';
import { contains, containsRect, inflate, intersect, type Point, type Rect } from '../pixels/geometry.ts';
import { outerBounds } from './border.ts';
import { mendedTops } from './broken-tops.ts';
import { radiiOf, SQUARE, type Radii } from './corners.ts';
import { framesAround, THICKEST_BORDER, type Frame } from './frames.ts';
import { isLetter } from './letters.ts';
import { linesAround, type Line } from './lines.ts';
import { planesOf, type Planes } from './plane.ts';
import { ruledRowAt } from './rows.ts';
import { isPartOfCard, isPartOfControl } from './parts.ts';

/** A button, field, card, picture, row or panel, as its pixels show it. */
export interface Element {
  /** With its border, and without its shadow. */
  readonly bounds: Rect;
  readonly radii: Radii;
}

/** Bounds the work in a very long picture. */
const FARTHEST_SIDE = 4096;

const areaOf = ({ width, height }: Rect): number => width * height;

/**
 * The elements under a point: the smallest first, then each that holds the one before. The whole bitmap is none.
 * Sides are looked for within `reach` of the point.
 */
export function elementsAt(bitmap: Bitmap, point: Point, reach = FARTHEST_SIDE): Element[] {
  const whole = { x: 0, y: 0, width: bitmap.width, height: bitmap.height };
  if (!contains(whole, point)) return [];
  const planes = planesOf(bitmap);
  const { across, down } = linesAround(planes, point, reach);
  const mended = [...across, ...mendedTops(planes.rows, point, across, down)].sort((a, b) => a.at - b.at);
  const nested = nestedBoxes(planes, framesAround(planes, point, mended, down), point).filter(
    ({ bounds }) => !containsRect(bounds, whole),
  );
  const boxes = nested
    .filter(({ bounds, isSection }, index) => {
      const holder = nested.slice(index + 1).find((outer) => !outer.isSection)?.bounds;
      const next = nested[index + 1];
      if (next && isPartOfControl(planes.rows, bounds, next.bounds)) return false;
      return !(isSection && holder && isPartOfCard(planes.rows, bounds, holder, across));
    })
    .map(({ bounds }) => ({ bounds, radii: radiiOf(planes.rows, bounds) }));
  const row = ruledRowAt(planes.rows, point, across);
  return row ? withElement(boxes, { bounds: row, radii: SQUARE }) : boxes;
}

/** `nested` with one more in its place, unless that crosses one of them or is nearly one of them. */
function withElement(nested: readonly Element[], added: Element): Element[] {
  const inner = nested.filter(({ bounds }) => containsRect(added.bounds, bounds));
  const outer = nested.filter(({ bounds }) => containsRect(bounds, added.bounds));
  const isKnown = nested.some(({ bounds }) => isNear(bounds, added.bounds));
  return isKnown || inner.length + outer.length < nested.length ? [...nested] : [...inner, added, ...outer];
}

const isNear = (a: Rect, b: Rect): boolean =>
  containsRect(inflate(a, THICKEST_BORDER), b) && containsRect(inflate(b, THICKEST_BORDER), a);

const rectOf = ({ left, top, right, bottom }: Frame): Rect => ({
  x: left.at,
  y: top.at,
  width: right.at - left.at,
  height: bottom.at - top.at,
});

/** Two of its lines are only those of `inner`, and a close neighbour's edge stands in for a side. */
function borrowsSide({ top, bottom, left, right }: Frame, inner: Rect): boolean {
  const isOwn = (lines: Line[], from: number, length: number): boolean =>
    lines.every((line) => line.from >= from - 1 && line.to <= from + length + 1);
  return (
    (isOwn([top, bottom], inner.x, inner.width) && bottom.at - top.at <= inner.height + 1) ||
    (isOwn([left, right], inner.y, inner.height) && right.at - left.at <= inner.width + 1)
  );
}

interface Box {
  readonly bounds: Rect;
  readonly isSection: boolean;
}

/** A border closes many times, by its inner and outer edges. The innermost frame stands for them all. */
function nestedBoxes(planes: Planes, frames: readonly Frame[], point: Point): Box[] {
  let nested: Box[] = [];
  for (const frame of frames.toSorted((a, b) => areaOf(rectOf(a)) - areaOf(rectOf(b)))) {
    const [rect, last] = [rectOf(frame), nested.at(-1)?.bounds];
    if (last && (isNear(last, rect) || !containsRect(inflate(rect, THICKEST_BORDER + 1), last))) continue;
    if (last && borrowsSide(frame, last)) continue;
    const bounds = outerBounds(planes, frame);
    if (!contains(bounds, point) || isLetter(planes, frame, bounds)) continue;
    nested = nested.map((inner) => ({ ...inner, bounds: intersect(inner.bounds, bounds)! }));
    nested.push({ bounds, isSection: frame.isSection });
  }
  return nested;
}
