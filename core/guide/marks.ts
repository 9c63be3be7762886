// What a step's picture gets by itself: a crop, a line around what was used, and its number beside that.
import { boundsAround } from '../document/annotations.ts';
import type { Annotation } from '../document/document.ts';
import {
  centre,
  clampPoint,
  contains,
  containsRect,
  distance,
  inflate,
  intersect,
  keepInside,
  union,
  type Point,
  type Rect,
} from '../pixels/geometry.ts';
import type { StepAction } from './action.ts';
import type { Target } from './label.ts';

/** All in pixels at 100%. */
const CROP = { width: 760, height: 460 };
const CROP_MARGIN = 48;
const BADGE = { size: 20, radius: 16 };
const RING = { width: 3, radius: 16, gap: 5 };
const WIDEST_CONTROL = 700;
/** A crop that would leave out less than this share of a side takes all of it. */
const NOT_WORTH_CUTTING = 0.2;

export interface Stage {
  /** Of the source picture. */
  readonly bounds: Rect;
  readonly scale: number;
  /** The boxes of the words around the target. */
  readonly words: readonly Rect[];
}

export interface Numbering {
  /** Starts the id of each mark. */
  readonly id: string;
  readonly number: number;
  readonly colour: string;
}

const around = (point: Point, radius: number): Rect => boundsAround([point], radius);

/** `subject` with enough around it to find the place. */
function cropAround(subject: Rect, { bounds, scale }: Stage): Rect {
  const length = (side: 'width' | 'height'): number => {
    const wanted = Math.round(Math.max(CROP[side] * scale, subject[side] + 2 * CROP_MARGIN * scale));
    return wanted > (1 - NOT_WORTH_CUTTING) * bounds[side] ? bounds[side] : wanted;
  };
  const [width, height, { x, y }] = [length('width'), length('height'), centre(subject)];
  return keepInside({ x: x - (width >> 1), y: y - (height >> 1), width, height }, bounds);
}

function ringFor(
  point: Point,
  { control, label }: Target,
  { bounds, scale }: Stage,
): [Rect, 'rectangle' | 'ellipse'] {
  const gap = Math.round(RING.gap * scale);
  const spot = around(point, Math.round((RING.radius - RING.gap) * scale));
  const isOnLabel = label && intersect(inflate(label.box, 2 * gap), spot);
  const held =
    control && control.width <= WIDEST_CONTROL * scale
      ? control
      : isOnLabel && union([label.box, around(point, 2)]);
  if (!held) return [inflate(spot, gap), 'ellipse'];
  // A tick box and its words are one thing.
  const whole =
    label &&
    intersect(inflate(held, 2 * gap), label.box) &&
    !intersect(held, label.box) &&
    held.width < 2 * held.height;
  return [
    intersect(inflate(whole ? union([held, label.box]) : held, gap), inflate(bounds, -1)) ?? held,
    'rectangle',
  ];
}

/** On the ring, as near to the click as it can be without covering words, and never on the label. */
function badgePlace(point: Point, ring: Rect, { label }: Target, { bounds, scale, words }: Stage): Point {
  const radius = Math.round(BADGE.radius * scale);
  const covered = (at: Point, boxes: readonly Rect[]): number =>
    boxes.reduce((sum, box) => sum + Math.max(0, radius + 1 - distance(at, clampPoint(at, box))), 0);
  const costOf = (at: Point): number =>
    distance(at, point) +
    8 * distance(at, clampPoint(at, ring)) +
    12 * covered(at, words) +
    60 * covered(at, [inflate(ring, -Math.round(1.6 * RING.gap * scale))]) +
    1000 * covered(at, [around(point, 2), ...(label ? [label.box] : [])]) +
    (containsRect(bounds, around(at, radius)) ? 0 : 1e5) +
    // Of equals, the one that is read first.
    (at.x + at.y - point.x - point.y) / 50;
  const area = inflate(ring, 3 * radius);
  const stride = Math.round(3 * scale);
  let best = { at: point, cost: Infinity };
  for (let y = area.y; y < area.y + area.height; y += stride)
    for (let x = area.x; x < area.x + area.width; x += stride) {
      const cost = distance({ x, y }, point) < best.cost ? costOf({ x, y }) : Infinity;
      if (cost < best.cost) best = { at: { x, y }, cost };
    }
  return best.at;
}

export function marksFor(
  action: StepAction,
  target: Target,
  stage: Stage,
  { id, number, colour }: Numbering,
): { crop: Rect; marks: Annotation[] } {
  const { bounds, scale } = stage;
  const point = 'at' in action ? action.at : undefined;
  if (!point || !contains(bounds, point)) {
    const window = 'window' in action && action.window && intersect(action.window, bounds);
    return { crop: window ? cropAround(window, stage) : bounds, marks: [] };
  }
  const [rect, kind] = ringFor(point, target, stage);
  const at = badgePlace(point, rect, target, stage);
  const width = Math.round(RING.width * scale);
  const to = action.kind === 'drag' ? clampPoint(action.to, bounds) : undefined;
  // From the ring, where the drag leaves it, so that the arrow does not cross the label.
  const from = to && (contains(rect, to) ? point : clampPoint(to, rect));
  const size = Math.round(BADGE.size * scale);
  const marks: Annotation[] = [
    { id: `${id} ring`, kind, rect, colour, width },
    ...(from && to ? [{ id: `${id} arrow`, kind: 'arrow' as const, from, to, colour, width }] : []),
    { id: `${id} number`, kind: 'step', at, colour, size, number: 1, typed: number },
  ];
  const subject = union([rect, around(at, size), around(to ?? point, 0), target.label?.box ?? rect]);
  return { crop: cropAround(subject, stage), marks };
}
