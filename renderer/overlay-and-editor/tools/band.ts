import type { Annotation } from '../../../core/document/document.ts';
import { bottom, containsRect, intersect, right, type Rect } from '../../../core/pixels/geometry.ts';
import { boundsOf, shapeOf } from '../../paint/shapes/index.ts';

/** Whether it lies in `band`, or its ink crosses the band's edge. A band inside a hollow box does not take that. */
export function isInBand(annotation: Annotation, band: Rect, reach: number): boolean {
  const bounds = boundsOf(annotation);
  const part = intersect(bounds, band);
  if (!part || containsRect(band, bounds)) return part !== null;
  const step = Math.max(1, reach / 2);
  const hits = (x: number, y: number): boolean => shapeOf(annotation).hit(annotation, { x, y }, step / 2);
  for (let x = part.x; x < right(part); x += step)
    if (hits(x, part.y) || hits(x, bottom(part) - 1)) return true;
  for (let y = part.y; y < bottom(part); y += step)
    if (hits(part.x, y) || hits(right(part) - 1, y)) return true;
  return false;
}
