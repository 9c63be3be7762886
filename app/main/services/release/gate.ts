import { hiddenBoxes } from '../../../../core/document/annotations.ts';
import { checkLimits, finished } from '../../../../core/document/finishing.ts';
import { flatten } from '../../../../core/document/flatten.ts';
import { areaAfter, canGrow } from '../../../../core/document/reshape-geometry.ts';
import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import { placedBounds, type PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import { containsRect, union, type Point } from '../../../../core/pixels/geometry.ts';
import { done, failed, type Done, type Failed } from '../../../../core/result.ts';
import type { FlatSnip, Snip } from '../capture/snip.ts';

/** Such that the snip's own pixels lie where they were. A reshaped or scaled one has no such place. */
function placeOf({ origin, document: { crop, reshapes = [], scale = 1, frame } }: Snip): Point | undefined {
  if (!origin.onDesktop || reshapes.length > 0 || scale !== 1) return undefined;
  const padding = frame?.padding ?? 0;
  return { x: crop.x - padding, y: crop.y - padding };
}

/**
 * `patches` are the document's marks, as the page's painter drew them. Where the document changes nothing, the
 * picture is the source itself, so that a long page is not held twice.
 */
export function render(snip: Snip, patches: readonly PlacedBitmap[]): Done<FlatSnip> | Failed {
  const { id, source, document, origin } = snip;
  const { reshapes, crop, annotations } = document;
  if (!canGrow(reshapes) && !containsRect(areaAfter(union(source.map(placedBounds)), reshapes), crop))
    return failed(new ExplainedError(msg('problem.selectionOutside')));
  // A redaction may be hiding the window's title, which must then reach neither a file's name nor the history.
  const windowTitle = hiddenBoxes(annotations).length > 0 ? undefined : origin.windowTitle;
  try {
    checkLimits(document);
    return done({
      id,
      picture: finished(flatten(source, document, patches), document),
      origin: { ...origin, windowTitle },
      place: placeOf(snip),
    });
  } catch (error) {
    return failed(error);
  }
}
