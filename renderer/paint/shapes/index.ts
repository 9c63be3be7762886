import type { Annotation, AnnotationKind } from '../../../core/document/document.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import type { Shape } from '../shape.ts';
import { erase, image, invert, redact, spotlight } from './areas.ts';
import { highlighter, pen } from './freehand.ts';
import { magnifier } from './magnifier.ts';
import { ellipse, rectangle } from './outlines.ts';
import { arrow, line, ruler } from './segments.ts';
import { step } from './step.ts';
import { callout, text } from './text.ts';

export const SHAPES: Record<AnnotationKind, Shape<Annotation>> = {
  rectangle,
  ellipse,
  line,
  arrow,
  ruler,
  pen,
  highlighter,
  text,
  callout,
  step,
  spotlight,
  invert,
  redact,
  erase,
  magnifier,
  image,
};

export const shapeOf = (annotation: Annotation): Shape<Annotation> => SHAPES[annotation.kind];

// Annotations never change, so their bounds are worked out once.
const knownBounds = new WeakMap<Annotation, Rect>();

export function boundsOf(annotation: Annotation): Rect {
  const bounds = knownBounds.get(annotation) ?? shapeOf(annotation).bounds(annotation);
  knownBounds.set(annotation, bounds);
  return bounds;
}
