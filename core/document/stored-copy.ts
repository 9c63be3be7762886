import { crop as cropBitmap, placedBounds, type PlacedBitmap } from '../pixels/bitmap.ts';
import { intersect, sameRect, translate, union } from '../pixels/geometry.ts';
import { pictureOf } from '../pixels/raster/picture.ts';
import { moved } from './annotations.ts';
import type { SnipDocument } from './document.ts';
import { seamsOf } from './joins.ts';
import { editableCopy, type KeptCopy, type ShownLines } from './redaction.ts';
import { canvasOf } from './reshape-pixels.ts';

/**
 * What the history keeps of a snip. Cuts and turns are applied to the pixels, so a strip is gone as a cropped edge is.
 * The scale, the frame and added pictures stay editable.
 */
export function storedCopy(
  source: readonly PlacedBitmap[],
  { reshapes, joins, ...document }: SnipDocument,
  shownLines?: ShownLines,
): KeptCopy {
  const canvas = canvasOf(source, reshapes);
  const copy = editableCopy(canvas, document, shownLines);
  const own = intersect(union(canvas.map(placedBounds)), document.crop);
  if (own && sameRect(own, document.crop)) {
    // The rows that a join took out are gone too, so it can only take out more.
    const seams = seamsOf({ ...document, reshapes, joins });
    const kept = seams.map(({ join: { axis, reach }, at, overlap }) => ({
      axis,
      reach: reach - overlap,
      at: at - own[axis],
    }));
    return kept.length > 0 ? Object.assign(copy, { document: { ...copy.document, joins: kept } }) : copy;
  }

  // The room for added pictures is not stored as pixels, so that the canvas can still follow them when they move.
  const { x, y, width, height } = own
    ? translate(own, -document.crop.x, -document.crop.y)
    : { x: 0, y: 0, width: 1, height: 1 };
  const bitmap = cropBitmap(copy.bitmap, { x, y, width, height });
  return {
    bitmap,
    picture: pictureOf(bitmap),
    document: {
      ...copy.document,
      reshapes: [{ kind: 'keep', rect: { x: 0, y: 0, width, height } }],
      crop: translate(copy.document.crop, -x, -y),
      annotations: copy.document.annotations.map((annotation) => moved(annotation, -x, -y)),
    },
  };
}
