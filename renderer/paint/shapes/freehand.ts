import { boundsAround } from '../../../core/document/annotations.ts';
import type { AnnotationOf } from '../../../core/document/document.ts';
import { msg } from '../../../core/language/message.ts';
import { centre, distance, distanceToSegment, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import { boxGrips } from '../grips.ts';
import type { Canvas2D, Shape } from '../shape.ts';

type Stroke = AnnotationOf<'pen' | 'highlighter'>;

const HIGHLIGHT_OPACITY = 0.4;

/** The curve strays from its samples by less than a quarter of the gap between them. */
function passesWithin({ points, width }: Stroke, point: Point, reach: number): boolean {
  return points.some((from, index) => {
    const to = points[index + 1] ?? from;
    const stray = points.length > 2 ? distance(from, to) / 4 : 0;
    return distanceToSegment(point, from, to) <= width / 2 + reach + stray;
  });
}

const avoids = (stroke: Stroke, area: Rect): boolean =>
  !passesWithin(stroke, centre(area), Math.hypot(area.width, area.height) / 2 + 2);

/** A stroke being drawn changes only at its end. */
function grewElsewhere(before: Stroke, after: Stroke, area: Rect): boolean {
  if (before.width !== after.width || before.colour !== after.colour) return false;
  const parting = after.points.findIndex(
    (point, index) => !before.points[index] || distance(point, before.points[index]) > 0,
  );
  const tailOf = (stroke: Stroke): Stroke => ({
    ...stroke,
    points: stroke.points.slice(Math.max(0, parting - 2)),
  });
  return avoids(tailOf(before), area) && avoids(tailOf(after), area);
}

function fitted(stroke: Stroke, from: Rect, to: Rect): Stroke {
  const across = (to.width - 1) / (from.width - 1 || 1);
  const down = (to.height - 1) / (from.height - 1 || 1);
  const fit = ({ x, y }: Point): Point => ({
    x: to.x + (x - from.x) * across,
    y: to.y + (y - from.y) * down,
  });
  return { ...stroke, points: stroke.points.map(fit) };
}

function paintStroke(context: Canvas2D, { points, width, colour }: Stroke): void {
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
}

export const pen: Shape<Stroke> = {
  name: msg('shape.pen'),
  styles: { colour: 'colour', width: 'width' },
  bounds: ({ points, width }) => boundsAround(points, width / 2 + 2),
  misses: avoids,
  alike: (before, after, area, roughly) => roughly && grewElsewhere(before, after, area),
  frame: ({ points }) => boundsAround(points),
  hit: passesWithin,
  grips(stroke) {
    const frame = boundsAround(stroke.points);
    return boxGrips(frame, (rect) => fitted(stroke, frame, rect));
  },
  paint: paintStroke,
};

export const highlighter: Shape<Stroke> = {
  ...pen,
  name: msg('shape.highlight'),
  styles: { colour: 'highlighterColour', width: 'highlighterWidth' },
  paint(context, stroke) {
    context.globalAlpha = HIGHLIGHT_OPACITY;
    paintStroke(context, stroke);
  },
};
