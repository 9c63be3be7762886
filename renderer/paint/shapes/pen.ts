import type { AnnotationOf } from '../../../core/document.ts';
import { boundsAround, type Shape } from '../shape.ts';

export const pen: Shape<AnnotationOf<'pen'>> = {
  bounds: ({ points, width }) => boundsAround(points, width / 2),

  paint(context, { points, width, colour }) {
    context.translate(0.5, 0.5);
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.lineCap = context.lineJoin = 'round';
    context.beginPath();
    context.moveTo(points[0]!.x, points[0]!.y);
    // Curves through the midpoints round off the corners between pointer samples.
    points.forEach((point, index) => {
      const next = points[index + 1];
      if (next) context.quadraticCurveTo(point.x, point.y, (point.x + next.x) / 2, (point.y + next.y) / 2);
      // The offset gives a lone point some length; without it no dot is drawn.
      else context.lineTo(point.x + 0.01, point.y);
    });
    context.stroke();
  },
};
