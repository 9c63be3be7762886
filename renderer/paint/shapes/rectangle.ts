import type { AnnotationOf } from '../../../core/document.ts';
import { inflate } from '../../../core/geometry.ts';
import type { Shape } from '../shape.ts';

export const rectangle: Shape<AnnotationOf<'rectangle'>> = {
  bounds: ({ rect, width }) => inflate(rect, Math.floor(width / 2)),

  // Filled on whole pixels, not stroked, so that the edges are crisp at every width.
  paint(context, annotation) {
    const outer = rectangle.bounds(annotation);
    const inner = inflate(outer, -annotation.width);
    context.beginPath();
    context.rect(outer.x, outer.y, outer.width, outer.height);
    if (inner.width > 0 && inner.height > 0) context.rect(inner.x, inner.y, inner.width, inner.height);
    context.fillStyle = annotation.colour;
    context.fill('evenodd');
  },
};
