import { bottom, right, type Rect } from '../pixels/geometry.ts';
import { holdsSomething } from './letters.ts';
import type { Line } from './lines.ts';
import { contrast, FAINTEST_EDGE, type Plane } from './plane.ts';

const HIGHEST_CONTROL = 110;
/** A spin box's steppers are narrower than this share of its height. */
const STEPPERS = 0.72;
const SAMPLES = 6;
/** A card's header is tinted by less. */
const OWN_COLOUR = 24;

/** Most of it is not the colour that `holder` lies on. */
function hasOwnColour(rows: Plane, section: Rect, holder: Rect): boolean {
  const paper = rows.colour(holder.x - 8, section.y + (section.height >> 1));
  let differing = 0;
  for (let i = 0; i < SAMPLES ** 2; i++) {
    const x = section.x + Math.floor((((i % SAMPLES) + 0.5) * section.width) / SAMPLES);
    const y = section.y + Math.floor(((Math.floor(i / SAMPLES) + 0.5) * section.height) / SAMPLES);
    if (contrast(rows.colour(x, y), paper) > OWN_COLOUR) differing++;
  }
  return differing > SAMPLES ** 2 / 2;
}

function hasNeighbourLikeIt(section: Rect, across: readonly Line[]): boolean {
  const dividers = across.filter(
    ({ from, to }) => from < section.x + section.width / 8 && to > right(section) - section.width / 8,
  );
  const isRowHigh = (height: number): boolean => Math.abs(height - section.height) <= 4 + section.height / 10;
  return dividers.some(({ at }) => isRowHigh(section.y - at) || isRowHigh(at - bottom(section)));
}

/**
 * A card is divided into a header, a picture and a body. The picture is an element, and so is each row of a list,
 * but whoever points at the text means the card.
 */
export function isPartOfCard(rows: Plane, section: Rect, holder: Rect, across: readonly Line[]): boolean {
  const isWindow = holder.height > 0.8 * rows.depth && holder.width > 0.5 * rows.length;
  if (isWindow || holder.width - section.width > 4) return false;
  const within = across.filter(({ at }) => at >= holder.y && at <= bottom(holder));
  return !hasNeighbourLikeIt(section, within) && !hasOwnColour(rows, section, holder);
}

/** The text and the steppers of a spin box. Buttons that are merely joined have a full border between them. */
function isPartOfSpinBox(rows: Plane, part: Rect, holder: Rect): boolean {
  if (holder.width < 1.5 * holder.height) return false;
  const sharesEnd = part.x - holder.x <= 2 || right(holder) - right(part) <= 2;
  if (sharesEnd && holder.height - part.height <= 3 && holder.width - part.width < STEPPERS * holder.height)
    return true;
  if (right(holder) - right(part) <= 2 && part.width < STEPPERS * holder.height) return true;
  if (holder.height - part.height > 3) return false;
  const y = part.y + (part.height >> 2);
  const standsOut = (x: number, inwards: number): number =>
    contrast(rows.colour(x, y), rows.colour(x + 5 * inwards, y));
  const isFirst = part.x - holder.x <= 2;
  const [divider, inwards] = isFirst ? [right(part) - 1, -1] : [part.x, 1];
  const isOneSurface = contrast(rows.colour(divider - 5, y), rows.colour(divider + 5, y)) < FAINTEST_EDGE;
  return isOneSurface && standsOut(divider, inwards) < 0.6 * standsOut(holder.x, 1);
}

/** An icon, or a patch of colour that fills its button. */
function isFace(rows: Plane, part: Rect, holder: Rect): boolean {
  const [marginX, marginY] = [holder.width - part.width, holder.height - part.height];
  if (Math.min(marginX, marginY) <= 4) return false;
  const isIcon = holder.width < 1.5 * holder.height && part.height < 0.6 * holder.height;
  return isIcon || (Math.max(marginX, marginY) < 0.35 * holder.height && !holdsSomething(rows, part));
}

/** Whoever points at a piece of a button or a field means all of it. */
export const isPartOfControl = (rows: Plane, part: Rect, holder: Rect): boolean =>
  holder.height <= HIGHEST_CONTROL && (isPartOfSpinBox(rows, part, holder) || isFace(rows, part, holder));
