import { inflate, union, type Rect } from '../pixels/geometry.ts';
import { boundsAround, textBox } from './annotations.ts';
import { courseOf } from './curve.ts';
import type { Annotation } from './document.ts';
import { lensOf } from './lens.ts';

/** At least every pixel that the annotation paints. */
export function footprint(annotation: Annotation): Rect {
  if (annotation.kind === 'magnifier')
    return inflate(union([annotation.rect, lensOf(annotation)]), annotation.width + 1);
  if ('rect' in annotation) return inflate(annotation.rect, 'width' in annotation ? annotation.width / 2 : 0);
  if ('points' in annotation) return boundsAround(annotation.points, annotation.width / 2 + 1);
  // Arrow heads and a ruler's label reach well past the line.
  if ('from' in annotation) return boundsAround(courseOf(annotation), 64 + annotation.width * 8);
  if (annotation.kind === 'step') return boundsAround([annotation.at], annotation.size);
  const box = inflate(textBox(annotation), annotation.size);
  return annotation.kind === 'callout' ? union([box, boundsAround([annotation.tip], 2)]) : box;
}
