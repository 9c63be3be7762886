// What a step's picture gets by itself: a crop, a line around what was used, and its number beside that.
import { boundsAround } from '../document/annotations.ts';
import type { Annotation } from '../document/document.ts';
import {
  bottom,
  centre,
  clampPoint,
  contains,
  containsRect,
  distance,
  inflate,
  intersect,
  right,
  union,
  type Point,
  type Rect,
} from '../pixels/geometry.ts';
import type { StepAction } from './action.ts';
import { cropAround } from './crop.ts';
import type { Target } from './target/target.ts';
import { gapTo, type View } from './target/view.ts';

/** All in pixels at 100%. */
const BADGE = { size: 20, radius: 16, stride: 4 };
const RING = { width: 3, radius: 16, gap: 3 };
const WIDEST_CONTROL = 1000;
/** Round words that have no edges, and between them and their tick box or icon. */
const PADDING = { x: 5, y: 2, toSign: 28 };

export interface Numbering {
  /** Starts the id of each mark. */
  readonly id: string;
  readonly number: number;
  readonly colour: string;
}

const around = (point: Point, radius: number): Rect => boundsAround([point], radius);

/** What the ring goes round. None for a click on nothing that has edges or words. */
function usedPart(point: Point, { control, label }: Target, view: View): Rect | undefined {
  const [x, y] = [view.px(PADDING.x), view.px(PADDING.y)];
  const words = label && {
    x: label.box.x - x,
    y: label.box.y - y,
    width: label.box.width + 2 * x,
    height: label.box.height + 2 * y,
  };
  if (control && control.width <= view.px(WIDEST_CONTROL)) {
    // A tick box and its words are one thing, and so are an icon and its name.
    const isSign = control.width < 2.7 * control.height && words && !contains(control, centre(words));
    return isSign && intersect(inflate(control, view.px(PADDING.toSign)), words)
      ? union([control, words, around(point, 0)])
      : control;
  }
  const isInRow =
    words &&
    (control ? contains(control, centre(words)) : Math.abs(centre(words).y - point.y) <= words.height);
  if (!isInRow) return control && intersect(control, around(point, view.px(WIDEST_CONTROL / 2)))!;
  const row = union([words, around(point, y)]);
  return control ? { ...row, y: control.y, height: control.height } : row;
}

function ringFor(point: Point, target: Target, view: View): [Rect, 'rectangle' | 'ellipse'] {
  const part = usedPart(point, target, view);
  if (!part) return [around(point, view.px(RING.radius)), 'ellipse'];
  return [
    intersect(inflate(part, view.px(RING.gap)), inflate(view.bounds, -view.px(RING.width / 2))) ?? part,
    'rectangle',
  ];
}

function* placesRound(rect: Rect, stride: number): Generator<Point> {
  for (let x = rect.x; x < right(rect); x += stride) yield* [rect.y, bottom(rect)].map((y) => ({ x, y }));
  for (let y = (rect.height >> 1) % stride; y < rect.height; y += stride)
    yield* [rect.x, right(rect)].map((x) => ({ x, y: rect.y + y }));
}

/** Touching the ring, near the click and over as little as it can be, and never on the label or the click itself. */
function badgePlace(point: Point, ring: Rect, { label }: Target, view: View): Point {
  const radius = view.px(BADGE.radius);
  const isAllowed = (at: Point): boolean =>
    containsRect(view.bounds, around(at, radius)) &&
    [around(point, 2), ...(label ? [label.box] : [])].every((box) => gapTo(at, box) > radius + 1);
  const middle = centre(ring);
  let best = { at: point, cost: Infinity };
  // Inside the ring only where there is no room outside it.
  for (const [outward, surcharge] of [
    [0.7, 0],
    [1, 10],
    [0, 25],
    [-1, 200],
    [2, 200],
    [3, 300],
  ] as const)
    for (const at of placesRound(inflate(ring, Math.round(outward * radius)), view.px(BADGE.stride))) {
      // Off a corner it would float, and level with the ring's middle it looks placed.
      const adrift = Math.max(0, gapTo(at, ring) - 0.8 * radius);
      const isLevel = Math.abs(at.y - middle.y) <= view.px(BADGE.stride) / 2;
      const rough =
        surcharge +
        (0.5 * distance(at, point) + 4 * adrift) / view.scale -
        (isLevel ? 12 : 0) +
        (at.y > middle.y + radius ? 4 : 0);
      if (rough >= best.cost || !isAllowed(at)) continue;
      const cost = rough + view.detailIn(around(at, radius - 2)) / view.scale / 2.5;
      if (cost < best.cost) best = { at, cost };
    }
  return best.at;
}

export function marksFor(
  action: StepAction,
  target: Target,
  view: View,
  { id, number, colour }: Numbering,
): { crop: Rect; marks: Annotation[] } {
  const { bounds, scale } = view;
  const point = 'at' in action ? action.at : undefined;
  if (!point || !contains(bounds, point)) {
    const window = 'window' in action && action.window && intersect(action.window, bounds);
    return { crop: window ? cropAround(window, view) : bounds, marks: [] };
  }
  const [rect, kind] = ringFor(point, target, view);
  const at = badgePlace(point, rect, target, view);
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
  return { crop: cropAround(subject, view), marks };
}
