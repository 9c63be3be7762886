import { bottom, right, type Rect } from '../pixels/geometry.ts';
import type { Line } from './lines.ts';
import { contrast, type Plane } from './plane.ts';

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
