import type { AnnotationOf } from '../../../../core/document/document.ts';
import { contains, containsRect, inflate, type Point, type Rect } from '../../../../core/pixels/geometry.ts';
import { boxGrips } from '../grips.ts';
import { sameBoxWithin, type Canvas2D, type Shape } from '../shape.ts';

type Outline = AnnotationOf<'rectangle' | 'ellipse'>;

const TINT = 0.25;

const outerOf = ({ rect, width }: Outline): Rect => inflate(rect, Math.floor(width / 2));
const innerOf = (outline: Outline): Rect => inflate(outerOf(outline), -outline.width);
const isHollow = ({ fill = 'none' }: Outline): boolean => fill === 'none';
const hasArea = ({ width, height }: Rect): boolean => width > 0 && height > 0;

interface Figure {
  trace(context: Canvas2D, box: Rect): void;
  holds(box: Rect, point: Point): boolean;
  encloses(box: Rect, area: Rect): boolean;
}

function outlineShape(name: string, figure: Figure): Shape<Outline> {
  return {
    name,
    styles: { colour: 'colour', width: 'width', fill: 'fill' },
    bounds: outerOf,
    misses: (outline, area) => isHollow(outline) && figure.encloses(inflate(innerOf(outline), -1), area),
    frame: ({ rect }) => rect,
    hit: (outline, point, reach) =>
      figure.holds(inflate(outerOf(outline), reach), point) &&
      !(isHollow(outline) && figure.holds(inflate(innerOf(outline), -reach), point)),
    grips: (outline) => boxGrips(outline.rect, (rect) => ({ ...outline, rect })),

    // Filled between whole pixels, not stroked, so that the edges are crisp at every width.
    paint(context, outline) {
      const inner = innerOf(outline);
      context.fillStyle = outline.colour;
      context.beginPath();
      figure.trace(context, outerOf(outline));
      if (outline.fill === 'tint') {
        context.globalAlpha = TINT;
        context.fill();
        context.globalAlpha = 1;
      }
      if (outline.fill !== 'solid' && hasArea(inner)) figure.trace(context, inner);
      context.fill('evenodd');
    },
  };
}

export const rectangle: Shape<Outline> = {
  ...outlineShape('Rectangle', {
    trace: (context, { x, y, width, height }) => context.rect(x, y, width, height),
    holds: contains,
    encloses: containsRect,
  }),
  alike: (before, after, area) => sameBoxWithin(before, after, inflate(area, after.width + 1)),
};

const inEllipse = (box: Rect, { x, y }: Point): boolean =>
  hasArea(box) && Math.hypot((x - box.x) / box.width - 0.5, (y - box.y) / box.height - 0.5) <= 0.5;

export const ellipse = outlineShape('Ellipse', {
  trace(context, { x, y, width, height }) {
    context.moveTo(x + width, y + height / 2);
    context.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
  },
  holds: inEllipse,
  encloses: (box, { x, y, width, height }) =>
    [x, x + width].every((column) => [y, y + height].every((row) => inEllipse(box, { x: column, y: row }))),
});
