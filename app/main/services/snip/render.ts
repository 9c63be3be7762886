import { hiddenBoxes } from '../../../../core/document/annotations.ts';
import { flatten } from '../../../../core/document/flatten.ts';
import { placedBounds, type Bitmap, type PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import { sameRect, union } from '../../../../core/pixels/geometry.ts';
import { done, failed, type Done, type Failed } from '../../../../core/result.ts';
import type { FlatSnip, Snip } from './snip.ts';

/** The source itself, where the document changes nothing. A long page is then not held twice. */
function untouched({ source: [first, ...others], document }: Snip): Bitmap | undefined {
  const isBare = document.annotations.length === 0 && !document.outline && others.length === 0;
  return first && isBare && sameRect(placedBounds(first), document.crop) ? first.bitmap : undefined;
}

/** `patches` are the document's marks, as the page's painter drew them. */
export function render(snip: Snip, patches: readonly PlacedBitmap[]): Done<FlatSnip> | Failed {
  const { id, source, document, origin } = snip;
  const { crop, annotations } = document;
  const bounds = union(source.map(placedBounds));
  if (!sameRect(union([bounds, crop]), bounds))
    return failed(new Error('The selection lies outside the picture.'));
  // A redaction may be hiding the window's title, which must then reach neither a file's name nor the history.
  const windowTitle = hiddenBoxes(annotations).length > 0 ? undefined : origin.windowTitle;
  try {
    return done({
      id,
      picture: untouched(snip) ?? flatten(source, document, patches),
      origin: { ...origin, windowTitle },
      place: origin.onDesktop ? { x: crop.x, y: crop.y } : undefined,
    });
  } catch (error) {
    return failed(error);
  }
}
