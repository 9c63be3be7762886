import { msg } from '../../../core/language/message.ts';
import { placedBounds } from '../../../core/pixels/bitmap.ts';
import type { AnnotationOf } from '../../../core/document/document.ts';
import { CORNER_RADIUS, lensOf, standsApart } from '../../../core/document/lens.ts';
import { magnifiedPixels } from '../../../core/document/magnifier.ts';
import {
  centre,
  contains,
  distance,
  distanceToSegment,
  inflate,
  intersect,
  translate,
  union,
  type Point,
  type Rect,
} from '../../../core/pixels/geometry.ts';
import { drawPixels } from '../../shared/image-data.ts';
import { boxGrips } from '../grips.ts';
import type { Canvas2D, Grip, Shape } from '../shape.ts';

type Magnifier = AnnotationOf<'magnifier'>;

const middleOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

/** Where the way from the middle of `box` to `point` leaves it. */
function rimTowards(box: Rect, point: Point, round = false): Point {
  const middle = middleOf(box);
  const [dx, dy] = [point.x - middle.x, point.y - middle.y];
  const [across, down] = [Math.abs((2 * dx) / box.width), Math.abs((2 * dy) / box.height)];
  const reach = (round ? Math.hypot(across, down) : Math.max(across, down)) || 1;
  return { x: middle.x + dx / reach, y: middle.y + dy / reach };
}

function leaderOf(magnifier: Magnifier): [Point, Point] {
  const [subject, lens] = [inflate(magnifier.rect, 1), lensOf(magnifier)];
  return [rimTowards(subject, middleOf(lens), magnifier.round), middleOf(lens)];
}

function trace(context: Canvas2D, { x, y, width, height }: Rect, radius: number, round = false): void {
  context.beginPath();
  if (round) context.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
  else context.roundRect(x, y, width, height, radius);
}

function paintLeader(context: Canvas2D, magnifier: Magnifier): void {
  const { rect, width, round } = magnifier;
  context.lineWidth = Math.ceil(width / 2);
  trace(context, inflate(rect, context.lineWidth / 2), CORNER_RADIUS, round);
  const [from, to] = leaderOf(magnifier);
  context.moveTo(from.x, from.y);
  context.lineTo(to.x, to.y);
  context.stroke();
}

const partsOf = (magnifier: Magnifier): Rect[] =>
  [lensOf(magnifier), magnifier.rect].map((box) => inflate(box, Math.ceil(magnifier.width) + 1));

/** The lens's is the second, so that Alt and the arrows move it. */
function grips(glass: Magnifier): Grip<Magnifier>[] {
  const isCentred = distance(glass.at, centre(glass.rect)) === 0;
  const ofSubject = boxGrips(glass.rect, (rect) => ({
    ...glass,
    rect,
    at: isCentred ? centre(rect) : glass.at,
  }));
  return ofSubject.toSpliced(1, 0, {
    at: glass.at,
    cursor: 'move',
    drag: (dx, dy) => ({ ...glass, at: translate(glass.at, dx, dy) }),
  });
}

export const magnifier: Shape<Magnifier> = {
  name: msg('shape.magnifier'),
  styles: { colour: 'colour', width: 'width', zoom: 'zoom', round: 'round' },
  bounds: (glass) => union(partsOf(glass)),
  misses: (glass, area) =>
    !partsOf(glass).some((part) => intersect(part, area)) &&
    distanceToSegment(centre(area), ...leaderOf(glass)) >
      Math.hypot(area.width, area.height) / 2 + glass.width + 2,
  frame: ({ rect }) => rect,
  hit: (glass, point, reach) =>
    contains(inflate(lensOf(glass), glass.width), point) || contains(inflate(glass.rect, reach), point),
  grips,

  paint(context, glass, tile, paintMarks) {
    const { colour, width, zoom, round } = glass;
    const lens = lensOf(glass);
    context.fillStyle = context.strokeStyle = colour;
    if (standsApart(glass)) paintLeader(context, glass);
    trace(context, inflate(lens, width), CORNER_RADIUS * zoom + width, round);
    context.fill();
    const pixels = magnifiedPixels(glass, tile.rect, paintMarks);
    if (!pixels) return;
    trace(context, lens, CORNER_RADIUS * zoom, round);
    context.clip();
    drawPixels(context, pixels.bitmap, placedBounds(pixels));
  },
};
