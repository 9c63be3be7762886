import { boundsAround } from '../../../../core/document/annotations.ts';
import { inkOn } from '../../../../core/pixels/colour.ts';
import type { AnnotationOf } from '../../../../core/document/document.ts';
import { centre, distance, distanceToSegment, translate } from '../../../../core/pixels/geometry.ts';
import { snapAngle } from '../grips.ts';
import type { Canvas2D, Grip, Shape } from '../shape.ts';
import { paintCentred, textFont } from './text.ts';

type Segment = AnnotationOf<'line' | 'arrow' | 'ruler'>;

function endGrip(segment: Segment, end: 'from' | 'to'): Grip<Segment> {
  const other = end === 'to' ? segment.from : segment.to;
  return {
    at: segment[end],
    cursor: 'crosshair',
    drag(dx, dy, constrain) {
      const point = translate(segment[end], dx, dy);
      return { ...segment, [end]: constrain ? snapAngle(other, point) : point };
    },
  };
}

/** `marginOf` says how far from the line a shape of that width paints. */
function segmentShape(
  name: string,
  marginOf: (width: number) => number,
  paint: Shape<Segment>['paint'],
): Shape<Segment> {
  return {
    name,
    styles: { colour: 'colour', width: 'width' },
    bounds: ({ from, to, width }) => boundsAround([from, to], marginOf(width) + 1),
    misses: ({ from, to, width }, area) =>
      distanceToSegment(centre(area), from, to) >
      Math.hypot(area.width, area.height) / 2 + marginOf(width) + 2,
    hit: ({ from, to, width }, point, reach) => distanceToSegment(point, from, to) <= width / 2 + reach,
    grips: (segment) => [endGrip(segment, 'to'), endGrip(segment, 'from')],
    paint,
  };
}

/** Turns the context so that the segment runs along its x axis, and gives the length. */
function alongSegment(context: Canvas2D, { from, to, colour }: Segment, lineWidth: number): number {
  // An odd width is crisp about a pixel's centre, an even one about its corner.
  const offset = (lineWidth % 2) / 2;
  context.translate(from.x + offset, from.y + offset);
  context.rotate(Math.atan2(to.y - from.y, to.x - from.x));
  context.fillStyle = context.strokeStyle = colour;
  context.lineCap = context.lineJoin = 'round';
  context.lineWidth = lineWidth;
  return distance(from, to);
}

function strokeLine(context: Canvas2D, x0: number, y0: number, x1: number, y1: number): void {
  context.beginPath();
  context.moveTo(x0, y0);
  context.lineTo(x1, y1);
  context.stroke();
}

export const line = segmentShape(
  'Line',
  (width) => width / 2,
  (context, segment) => strokeLine(context, 0, 0, alongSegment(context, segment, segment.width), 0),
);

const headLength = (width: number): number => 10 + width * 3;

export const arrow = segmentShape(
  'Arrow',
  (width) => headLength(width) / 2 + width,
  (context, segment) => {
    const length = alongSegment(context, segment, segment.width);
    const head = Math.min(headLength(segment.width), length);
    strokeLine(context, 0, 0, length - head * 0.75, 0);
    context.beginPath();
    context.moveTo(length, 0);
    context.lineTo(length - head, head * 0.45);
    context.lineTo(length - head * 0.8, 0);
    context.lineTo(length - head, -head * 0.45);
    context.fill();
  },
);

const labelSize = (width: number): number => 10 + width;

function paintLength(context: Canvas2D, { from, to, width, colour }: Segment): void {
  const size = labelSize(width);
  const label = `${Math.round(distance(from, to))} px`;
  context.font = textFont(size);
  const box = { width: Math.ceil(context.measureText(label).width + size), height: Math.round(size * 1.6) };
  const middle = { x: Math.round((from.x + to.x) / 2), y: Math.round((from.y + to.y) / 2) };
  // A short ruler would vanish under its own label.
  const aside = distance(from, to) < box.width + 2 * size;
  const at = aside ? { ...middle, y: Math.min(from.y, to.y) - box.height } : middle;
  context.fillStyle = colour;
  context.beginPath();
  context.roundRect(at.x - box.width / 2, at.y - box.height / 2, box.width, box.height, box.height / 2);
  context.fill();
  context.fillStyle = inkOn(colour);
  paintCentred(context, label, at);
}

export const ruler = segmentShape(
  'Ruler',
  (width) => labelSize(width) * 5,
  (context, segment) => {
    context.save();
    const length = alongSegment(context, segment, Math.ceil(segment.width / 2));
    const tick = 4 + segment.width;
    strokeLine(context, 0, 0, length, 0);
    for (const x of [0, length]) strokeLine(context, x, -tick, x, tick);
    context.restore();
    paintLength(context, segment);
  },
);
