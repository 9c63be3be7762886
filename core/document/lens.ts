import {
  bottom,
  centre,
  contains,
  containsRect,
  inflate,
  intersect,
  right,
  type Rect,
} from '../pixels/geometry.ts';
import { hiddenBoxes, redactionOf } from './annotations.ts';
import type { Annotation, AnnotationOf } from './document.ts';

type Magnifier = AnnotationOf<'magnifier'>;

/** Of the frame around the subject. That of the lens is as many times larger as the picture in it. */
export const CORNER_RADIUS = 4;

/** Where the enlarged picture shows. */
export function lensOf({ rect, at, zoom }: Magnifier): Rect {
  const [width, height] = [rect.width * zoom, rect.height * zoom];
  return { x: Math.round(at.x) - (width >> 1), y: Math.round(at.y) - (height >> 1), width, height };
}

/** Otherwise the lens lies over its subject. */
export const standsApart = (magnifier: Magnifier): boolean =>
  !contains(lensOf(magnifier), centre(magnifier.rect));

/** A rectangle that the lens covers whole, for all its curves. */
function coveredBy(magnifier: Magnifier): Rect {
  const lens = lensOf(magnifier);
  if (!magnifier.round) return inflate(lens, -Math.ceil(CORNER_RADIUS * magnifier.zoom * 0.3));
  const [x, y] = [Math.ceil(lens.width * 0.15), Math.ceil(lens.height * 0.15)];
  return { x: lens.x + x, y: lens.y + y, width: lens.width - 2 * x, height: lens.height - 2 * y };
}

/** The pixels of the subject that `box` covers in the lens, and that the lens itself covers in the picture. */
function hiddenThrough(magnifier: Magnifier, box: Rect): Rect | null {
  const { rect, zoom } = magnifier;
  const lens = lensOf(magnifier);
  const [x, y] = [Math.ceil((box.x - lens.x) / zoom), Math.ceil((box.y - lens.y) / zoom)];
  const width = Math.floor((right(box) - lens.x) / zoom) - x;
  const height = Math.floor((bottom(box) - lens.y) / zoom) - y;
  const part = intersect({ x: rect.x + x, y: rect.y + y, width, height }, rect);
  return part && intersect(part, coveredBy(magnifier));
}

/**
 * A box that is drawn on a lens hides a secret that lies elsewhere, and that may show nowhere else. This adds a
 * redaction under the lens for each such place, which changes nothing that shows.
 */
export function withSubjectsHidden(annotations: readonly Annotation[]): Annotation[] {
  const boxes = hiddenBoxes(annotations);
  return annotations.flatMap((annotation, index): Annotation[] => {
    if (annotation.kind !== 'magnifier') return [annotation];
    const added = hiddenBoxes(annotations.slice(index + 1))
      .flatMap((box) => hiddenThrough(annotation, box) ?? [])
      .filter((rect) => !boxes.some((box) => containsRect(box, rect)))
      .map((rect) =>
        redactionOf(`under-lens ${rect.x} ${rect.y} ${rect.width} ${rect.height} ${index}`, rect),
      );
    return [...added, annotation];
  });
}
