import type { AnnotationOf } from '../../../core/document/document.ts';
import { msg, type Message } from '../../../core/language/message.ts';
import { contains, containsRect, inflate, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import { dashAlong } from '../dashes.ts';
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
  /** Strokes it in dashes. */
  dash(context: Canvas2D, box: Rect): void;
  holds(box: Rect, point: Point): boolean;
  encloses(box: Rect, area: Rect): boolean;
}

function outlineShape(name: Message, figure: Figure): Shape<Outline> {
  return {
    name,
    styles: { colour: 'colour', width: 'width', fill: 'fill', dashed: 'dashed' },
    bounds: (outline) => inflate(outerOf(outline), outline.dashed ? 1 : 0),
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
      const hasBorder = outline.fill !== 'solid' && hasArea(inner);
      if (hasBorder && outline.dashed) {
        context.strokeStyle = outline.colour;
        context.lineWidth = outline.width;
        return figure.dash(context, inflate(inner, outline.width / 2));
      }
      if (hasBorder) figure.trace(context, inner);
      context.fill('evenodd');
    },
  };
}

/** Side by side, so that every corner is drawn. */
function dashSides(context: Canvas2D, { x, y, width, height }: Rect): void {
  const half = context.lineWidth / 2;
  const side = (fromX: number, fromY: number, dx: number, dy: number): void => {
    context.setLineDash([]);
    dashAlong(context, dx + dy, 'open');
    context.beginPath();
    context.moveTo(fromX, fromY);
    context.lineTo(fromX + dx, fromY + dy);
    context.stroke();
  };
  for (const row of [y, y + height]) side(x - half, row, width + 2 * half, 0);
  for (const column of [x, x + width]) side(column, y - half, 0, height + 2 * half);
}

export const rectangle: Shape<Outline> = {
  ...outlineShape(msg('shape.rectangle'), {
    trace: (context, { x, y, width, height }) => context.rect(x, y, width, height),
    dash: dashSides,
    holds: contains,
    encloses: containsRect,
  }),
  alike: (before, after, area) =>
    // Dashes are spaced by the length of their side.
    (!after.dashed || containsRect(innerOf(after), area)) &&
    sameBoxWithin(before, after, inflate(area, after.width + 1)),
};

const inEllipse = (box: Rect, { x, y }: Point): boolean =>
  hasArea(box) && Math.hypot((x - box.x) / box.width - 0.5, (y - box.y) / box.height - 0.5) <= 0.5;

function traceEllipse(context: Canvas2D, { x, y, width, height }: Rect): void {
  context.moveTo(x + width, y + height / 2);
  context.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
}

/** Ramanujan's approximation. */
const circumference = ({ width, height }: Rect): number =>
  (Math.PI / 2) * (3 * (width + height) - Math.sqrt((3 * width + height) * (width + 3 * height)));

export const ellipse = outlineShape(msg('shape.ellipse'), {
  trace: traceEllipse,
  dash(context, box) {
    dashAlong(context, circumference(box), 'closed');
    context.beginPath();
    traceEllipse(context, box);
    context.stroke();
  },
  holds: inEllipse,
  encloses: (box, { x, y, width, height }) =>
    [x, x + width].every((column) => [y, y + height].every((row) => inEllipse(box, { x: column, y: row }))),
});
