import { boundsAround } from '../../../core/document/annotations.ts';
import { bendThrough, courseOf, pointAlong } from '../../../core/document/curve.ts';
import { msg, type Message } from '../../../core/language/message.ts';
import { inkOn } from '../../../core/pixels/colour.ts';
import type { AnnotationOf } from '../../../core/document/document.ts';
import { centre, distance, distanceToSegment, translate, type Point } from '../../../core/pixels/geometry.ts';
import { dashAlong } from '../dashes.ts';
import { snapAngle } from '../grips.ts';
import type { Canvas2D, Grip, Shape } from '../shape.ts';
import { textFont } from '../wrapping.ts';
import { paintCentred } from './text.ts';

type Segment = AnnotationOf<'line' | 'arrow' | 'ruler'> & Pick<AnnotationOf<'line'>, 'bend' | 'dashed'>;

/** A middle that is dragged to within this many pixels of the straight line snaps to it. */
const STRAIGHT_WITHIN = 4;

function distanceTo(segment: Segment, point: Point): number {
  const course = courseOf(segment);
  return Math.min(...course.slice(1).map((to, index) => distanceToSegment(point, course[index]!, to)));
}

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
  name: Message,
  marginOf: (width: number) => number,
  paint: Shape<Segment>['paint'],
): Shape<Segment> {
  return {
    name,
    styles: { colour: 'colour', width: 'width' },
    bounds: (segment) => boundsAround(courseOf(segment), marginOf(segment.width) + (segment.bend ? 3 : 1)),
    misses: (segment, area) =>
      distanceTo(segment, centre(area)) >
      Math.hypot(area.width, area.height) / 2 + marginOf(segment.width) + 3,
    hit: (segment, point, reach) => distanceTo(segment, point) <= segment.width / 2 + reach,
    grips: (segment) => [endGrip(segment, 'to'), endGrip(segment, 'from')],
    paint,
  };
}

function bendGrip(segment: Segment): Grip<Segment> {
  const at = pointAlong(segment, 0.5);
  return {
    at,
    cursor: 'crosshair',
    drag(dx, dy) {
      const bend = bendThrough(segment, translate(at, dx, dy));
      const isStraight = Math.abs(bend) * distance(segment.from, segment.to) < STRAIGHT_WITHIN;
      return { ...segment, bend: isStraight ? 0 : bend };
    },
  };
}

function bendable(shape: Shape<Segment>): Shape<Segment> {
  return {
    ...shape,
    styles: { ...shape.styles, dashed: 'dashed', bend: 'bend' },
    grips: (segment) => [...shape.grips(segment), bendGrip(segment)],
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

/** The segment as `alongSegment` has it lie. */
const laidFlat = (segment: Segment, length: number): Segment => ({
  ...segment,
  from: { x: 0, y: 0 },
  to: { x: length, y: 0 },
});

/** Strokes a segment that lies flat, up to `share` of the way. */
function strokeShaft(context: Canvas2D, flat: Segment, share: number): void {
  const [middle, end] = [pointAlong(flat, share / 2), pointAlong(flat, share)];
  if (flat.dashed) {
    const course = Array.from({ length: 65 }, (_, index) => pointAlong(flat, (share * index) / 64));
    const length = course.slice(1).reduce((sum, point, index) => sum + distance(course[index]!, point), 0);
    dashAlong(context, length, 'open');
  }
  if (!flat.bend) return strokeLine(context, 0, 0, end.x, 0);
  context.beginPath();
  context.moveTo(0, 0);
  context.quadraticCurveTo(2 * middle.x - end.x / 2, 2 * middle.y - end.y / 2, end.x, end.y);
  context.stroke();
}

/** How far along a segment it is `gap` pixels from its end. */
function shareBeforeEnd(flat: Segment, gap: number): number {
  if (!flat.bend) return 1 - gap / (flat.to.x || 1);
  let [low, high] = [0, 1];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (distance(pointAlong(flat, middle), flat.to) > gap) low = middle;
    else high = middle;
  }
  return low;
}

export const line = bendable(
  segmentShape(
    msg('shape.line'),
    (width) => width / 2,
    (context, segment) =>
      strokeShaft(context, laidFlat(segment, alongSegment(context, segment, segment.width)), 1),
  ),
);

const headLength = (width: number): number => 10 + width * 3;

export const arrow = bendable(
  segmentShape(
    msg('shape.arrow'),
    (width) => headLength(width) / 2 + width,
    (context, segment) => {
      const length = alongSegment(context, segment, segment.width);
      const head = Math.min(headLength(segment.width), length);
      const flat = laidFlat(segment, length);
      const share = shareBeforeEnd(flat, head * 0.75);
      strokeShaft(context, flat, share);
      if (segment.bend) {
        // The head turns about its tip, to sit on the end of the shaft.
        const neck = pointAlong(flat, share);
        context.translate(length, 0);
        context.rotate(Math.atan2(-neck.y, length - neck.x));
        context.translate(-length, 0);
      }
      context.beginPath();
      context.moveTo(length, 0);
      context.lineTo(length - head, head * 0.45);
      context.lineTo(length - head * 0.8, 0);
      context.lineTo(length - head, -head * 0.45);
      context.fill();
    },
  ),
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
  msg('shape.ruler'),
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
