// What tells a secret, such as its label or its other half, may lie under a box or just past the selection.
import { hiddenBoxes, isHiding } from '../../document/annotations.ts';
import { canvasArea } from '../../document/combine.ts';
import type { SnipDocument } from '../../document/document.ts';
import { keptOf } from '../../document/outline.ts';
import { placedBounds, type Bitmap, type PlacedBitmap } from '../../pixels/bitmap.ts';
import { containsRect, intersect, translate, union, type Rect } from '../../pixels/geometry.ts';
import type { Secret } from '../types.ts';
import { readablePicture } from '../visible.ts';

/** A label before a value or above it, and the rest of a word or a line that is cut. */
const CONTEXT = { left: 160, top: 40, right: 48, bottom: 12 };

/** `part` of `parts` says which of the readings this is. */
export type FindSecrets = (picture: Bitmap, part: number, parts: number) => Promise<Secret[]>;

function uncovered(source: readonly PlacedBitmap[], document: SnipDocument): SnipDocument {
  const { x, y, width, height } = document.crop;
  const around = {
    x: x - CONTEXT.left,
    y: y - CONTEXT.top,
    width: CONTEXT.left + width + CONTEXT.right,
    height: CONTEXT.top + height + CONTEXT.bottom,
  };
  const canvas = union([document.crop, canvasArea(document, union(source.map(placedBounds)))]);
  const annotations = document.annotations.filter((annotation) => !isHiding(annotation));
  return { ...document, crop: intersect(around, canvas)!, outline: undefined, annotations };
}

/** The secrets of which the snip still shows anything. Their boxes are in the document's coordinates. */
export async function secretsInSnip(
  source: readonly PlacedBitmap[],
  document: SnipDocument,
  find: FindSecrets,
): Promise<Secret[]> {
  const { crop, outline, annotations } = document;
  const hidden = hiddenBoxes(annotations);
  // In a stored snip a box's noise lies under it too, and would be read as part of the word beside it.
  const views = [uncovered(source, document), ...(hidden.length > 0 ? [document] : [])];
  const secrets: Secret[] = [];
  for (const [index, view] of views.entries()) {
    const covers = [...hidden, ...secrets.map(({ box }) => box)];
    const shows = (box: Rect): boolean =>
      keptOf(box, crop, outline) !== 'none' &&
      !covers.some((cover) => containsRect(cover, intersect(box, crop)!));
    const found = await find(readablePicture(source, view), index, views.length);
    for (const { kind, box } of found) {
      const placed = translate(box, view.crop.x, view.crop.y);
      if (shows(placed)) secrets.push({ kind, box: placed });
    }
  }
  return secrets;
}
