import type { AnnotationOf } from '../../../core/document.ts';
import { distance } from '../../../core/geometry.ts';
import { boundsAround, type Shape } from '../shape.ts';

const headLength = (width: number): number => 10 + width * 3;

export const arrow: Shape<AnnotationOf<'arrow'>> = {
  bounds: ({ from, to, width }) => boundsAround([from, to], headLength(width) / 2 + width),

  paint(context, { from, to, width, colour }) {
    const length = distance(from, to);
    const head = Math.min(headLength(width), length);
    context.translate(from.x + 0.5, from.y + 0.5);
    context.rotate(Math.atan2(to.y - from.y, to.x - from.x));
    context.fillStyle = context.strokeStyle = colour;
    context.lineCap = 'round';
    context.lineWidth = width;

    context.beginPath();
    context.moveTo(0, 0);
    context.lineTo(length - head * 0.75, 0);
    context.stroke();

    context.beginPath();
    context.moveTo(length, 0);
    context.lineTo(length - head, head * 0.45);
    context.lineTo(length - head * 0.8, 0);
    context.lineTo(length - head, -head * 0.45);
    context.fill();
  },
};
