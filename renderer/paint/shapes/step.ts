import { boundsAround } from '../../../core/document/annotations.ts';
import { msg } from '../../../core/language/message.ts';
import { inkOn } from '../../../core/pixels/colour.ts';
import type { AnnotationOf } from '../../../core/document/document.ts';
import { shownNumber } from '../../../core/document/steps.ts';
import { distance, translate } from '../../../core/pixels/geometry.ts';
import type { Shape } from '../shape.ts';
import { textFont } from '../wrapping.ts';
import { fontSize, paintCentred } from './text.ts';

const RADIUS_PER_SIZE = 0.75;

const radiusOf = (size: number): number => Math.round(size * RADIUS_PER_SIZE);

export const step: Shape<AnnotationOf<'step'>> = {
  name: msg('shape.step'),
  styles: { colour: 'colour', size: 'size' },
  bounds: ({ at, size }) => boundsAround([at], radiusOf(size) + 1),
  frame: ({ at, size }) => boundsAround([at], radiusOf(size)),
  hit: ({ at, size }, point) => distance(at, point) <= radiusOf(size) + 1,
  grips: (badge) => [
    {
      at: translate(badge.at, radiusOf(badge.size), radiusOf(badge.size)),
      cursor: 'nwse-resize',
      drag: (dx, dy) => ({ ...badge, size: fontSize(badge.size + (dx + dy) / 2 / RADIUS_PER_SIZE) }),
    },
  ],
  paint(context, badge) {
    const { at, size, colour } = badge;
    const middle = translate(at, 0.5, 0.5);
    const fillDisc = (radius: number, style: string): void => {
      context.fillStyle = style;
      context.beginPath();
      context.arc(middle.x, middle.y, radius, 0, 2 * Math.PI);
      context.fill();
    };
    // The rim keeps the badge apart from a background of its own colour.
    fillDisc(radiusOf(size), inkOn(colour));
    fillDisc(radiusOf(size) - size / 14, colour);
    const label = String(shownNumber(badge));
    context.font = textFont(size * Math.min(0.8, 1.4 / label.length));
    context.fillStyle = inkOn(colour);
    paintCentred(context, label, middle);
  },
};
