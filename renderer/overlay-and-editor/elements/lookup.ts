import { ofKind } from '../../../core/document/annotations.ts';
import type { Annotation } from '../../../core/document/document.ts';
import { Sides, type Distances, type Edge } from '../../../core/elements/sides.ts';
import { placedBounds, type Bitmap, type PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import { contains, translate, type Point } from '../../../core/pixels/geometry.ts';
import { paintArea } from '../../paint/painter.ts';
import type { EditingState } from '../store.ts';

const knownSides = new WeakMap<Bitmap, Sides>();
const paintedPictures = new WeakMap<Annotation, PlacedBitmap>();

function sidesOf(bitmap: Bitmap): Sides {
  if (!knownSides.has(bitmap)) knownSides.set(bitmap, new Sides(bitmap));
  return knownSides.get(bitmap)!;
}

export const hasAllPixels = ({ awaitsPixels, arrivedTo }: EditingState): boolean =>
  !awaitsPixels && arrivedTo === Infinity;

/** The monitors, or the picture, and the pictures that were added to it. Topmost first. */
function piecesOf(state: EditingState): PlacedBitmap[] {
  if (!hasAllPixels(state)) return [];
  const added = ofKind(state.steps.present.annotations, 'image').map((image) => {
    if (!paintedPictures.has(image))
      paintedPictures.set(image, {
        origin: image.rect,
        bitmap: paintArea(state.source, [image], image.rect),
      });
    return paintedPictures.get(image)!;
  });
  return [...added.reverse(), ...state.source];
}

/** The nearest side of an element, or of a monitor or picture, within `reach` of `edge`. */
export function sideNear(state: EditingState, edge: Edge, reach: number): number | null {
  const found = piecesOf(state).flatMap(({ origin, bitmap }) => {
    const isUpright = edge.axis === 'x';
    const [across, along] = isUpright ? [origin.x, origin.y] : [origin.y, origin.x];
    const [depth, length] = isUpright ? [bitmap.width, bitmap.height] : [bitmap.height, bitmap.width];
    const own = { ...edge, at: edge.at - across, from: edge.from - along, to: edge.to - along };
    if (own.to < 0 || own.from > length || own.at < -reach || own.at > depth + reach) return [];
    return [sidesOf(bitmap).near(own, reach) ?? [], 0, depth].flat().map((at) => at + across);
  });
  const away = (at: number): number => Math.abs(at - edge.at);
  return found.filter((at) => away(at) <= reach).sort((a, b) => away(a) - away(b))[0] ?? null;
}

export function distancesFrom(state: EditingState, point: Point): Distances | null {
  const piece = piecesOf(state).find((each) => contains(placedBounds(each), point));
  return piece
    ? sidesOf(piece.bitmap).distancesFrom(translate(point, -piece.origin.x, -piece.origin.y))
    : null;
}
