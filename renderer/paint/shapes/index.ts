import type { Annotation, AnnotationKind, AnnotationOf } from '../../../core/document.ts';
import type { Rect } from '../../../core/geometry.ts';
import type { Shape } from '../shape.ts';
import { arrow } from './arrow.ts';
import { pen } from './pen.ts';
import { rectangle } from './rectangle.ts';
import { text } from './text.ts';

const SHAPES: { [Kind in AnnotationKind]?: Shape<AnnotationOf<Kind>> } = { rectangle, arrow, pen, text };

export const shapeOf = (annotation: Annotation): Shape<Annotation> => SHAPES[annotation.kind]!;

// Annotations never change, so their bounds are worked out once.
const knownBounds = new WeakMap<Annotation, Rect>();

export function boundsOf(annotation: Annotation): Rect {
  const bounds = knownBounds.get(annotation) ?? shapeOf(annotation).bounds(annotation);
  knownBounds.set(annotation, bounds);
  return bounds;
}
