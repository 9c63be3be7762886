// The part of a step's picture that shows at first.
import {
  bottom,
  centre,
  clamp,
  containsRect,
  inflate,
  intersect,
  right,
  union,
  type Rect,
} from '../pixels/geometry.ts';
import type { View } from './target/view.ts';

/** All in pixels at 100%. */
const USUAL = { width: 760, height: 460 };
const LARGEST_DIALOG = { width: 1000, height: 680 };
const MARGIN = 24;
/** How far a side may move to pass between things, and the room that it then leaves them. */
const SHIFT = { width: 130, height: 60, room: 7 };
const NEAR_THE_EDGE = 40;
/** A crop that would leave out less than this share of a side takes all of it. */
const NOT_WORTH_CUTTING = 0.2;

type Span = readonly [start: number, end: number];

const AXES = {
  width: {
    spanOf: (rect: Rect): Span => [rect.x, right(rect)],
    lineOf: (rect: Rect, x: number): Rect => ({ ...rect, x, width: 1 }),
  },
  height: {
    spanOf: (rect: Rect): Span => [rect.y, bottom(rect)],
    lineOf: (rect: Rect, y: number): Rect => ({ ...rect, y, height: 1 }),
  },
};

type Axis = keyof typeof AXES;

const rectOf = ([x, endX]: Span, [y, endY]: Span): Rect => ({ x, y, width: endX - x, height: endY - y });

/** Around `subject`, holding all of `needed`, and as far as it can be in `window`. */
function spanAround(subject: Rect, needed: Rect, window: Rect, axis: Axis, view: View): Span {
  const { spanOf } = AXES[axis];
  const length = Math.max(view.px(USUAL[axis]), needed[axis]);
  if (length > (1 - NOT_WORTH_CUTTING) * view.bounds[axis]) return spanOf(view.bounds);
  let start = centre(subject)[axis === 'width' ? 'x' : 'y'] - (length >> 1);
  for (const rect of [window, needed, view.bounds]) {
    const [from, to] = spanOf(rect);
    // Inside what is longer, and over the middle of what is shorter.
    const middle = (from + to - length) >> 1;
    if (rect === window && to - from < length) start = middle;
    else start = clamp(start, Math.min(from, to - length), Math.max(from, to - length));
  }
  return [start, start + length];
}

/** Moves both sides of `crop` to where they cut through the least. */
function settled(crop: Rect, needed: Rect, axis: Axis, view: View): Span {
  const { spanOf, lineOf } = AXES[axis];
  const [limits, kept, room] = [spanOf(view.bounds), spanOf(needed), view.px(SHIFT.room)];
  const [start, end] = spanOf(crop).map((side, index) => {
    const [outward, limit] = [index === 0 ? -1 : 1, limits[index]!];
    if (Math.abs(limit - side) <= view.px(NEAR_THE_EDGE)) return limit;
    const least = -Math.min(view.px(SHIFT[axis]), outward * (side - kept[index]!));
    const most = Math.min(view.px(SHIFT[axis]), outward * (limit - side));
    const details = Array.from({ length: most - least + 2 * room + 1 }, (_, at) =>
      // A border that runs along the side is one thing, however long.
      Math.min(view.px(60), view.detailIn(lineOf(crop, side + outward * (least - room + at)))),
    );
    const costs = details.slice(2 * room).map((_, at) => {
      const near = details.slice(at, at + 2 * room + 1).reduce((sum, each) => sum + each) / (2 * room + 1);
      const shift = least + at;
      return details[at + room]! + near + (shift < 0 ? -shift / 16 : shift / 40);
    });
    return side + outward * (least + costs.indexOf(Math.min(...costs)));
  });
  return [start!, end!];
}

/** `subject` with enough around it to find the place, and with the whole dialog or menu that it is in. */
export function cropAround(subject: Rect, view: View): Rect {
  const padded = (rect: Rect): Rect => intersect(inflate(rect, view.px(MARGIN)), view.bounds)!;
  const holders = view.elementsAt(centre(subject)).filter((box) => containsRect(padded(box), subject));
  const dialog = holders.findLast(
    ({ width, height }) => width <= view.px(LARGEST_DIALOG.width) && height <= view.px(LARGEST_DIALOG.height),
  );
  const needed = padded(union([subject, dialog ?? subject]));
  const outermost = holders.at(-1);
  const isWindow =
    outermost && outermost.width >= view.px(USUAL.width / 3) && outermost.height >= view.px(USUAL.height / 3);
  const window = padded(isWindow ? outermost : view.bounds);
  const rough = rectOf(
    spanAround(subject, needed, window, 'width', view),
    spanAround(subject, needed, window, 'height', view),
  );
  return rectOf(settled(rough, needed, 'width', view), settled(rough, needed, 'height', view));
}
