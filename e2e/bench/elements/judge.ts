import { elementsAt, type Element } from '../../../core/elements/elements.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import {
  bottom,
  centre,
  contains,
  containsRect,
  inflate,
  right,
  sameRect,
  type Point,
  type Rect,
} from '../../../core/pixels/geometry.ts';
import { pixelAt } from '../../support/pictures/pictures.ts';
import type { Screen, TrueBox } from './screen.ts';

/** Where in a box the pointer goes, as shares of its size. The middle is mostly on its label. */
const PLACES = [
  [0.5, 0.5],
  [0.15, 0.25],
  [0.8, 0.85],
] as const;

export interface Verdict {
  readonly box: TrueBox;
  /** For each place, what the finder gave. */
  readonly found: readonly (readonly Element[])[];
  /** From every place, the first highlight is the box, to the pixel. */
  readonly isExact: boolean;
  /** The same, where it may also take in or leave out a border that it shares with a neighbour. */
  readonly isExactButForSharedBorder: boolean;
  /** From every place, the wheel reaches it. */
  readonly isReached: boolean;
}

/** A link or a flat tool button draws no box. One that does differs from its surroundings along each side. */
function shows(picture: Bitmap, box: Rect): boolean {
  if (!containsRect({ x: 0, y: 0, ...picture }, inflate(box, 3)) || box.width * box.height === 0)
    return false;
  const sides = [
    (share: number, depth: number) => [box.x + share * box.width, box.y + depth],
    (share: number, depth: number) => [box.x + share * box.width, bottom(box) - 1 - depth],
    (share: number, depth: number) => [box.x + depth, box.y + share * box.height],
    (share: number, depth: number) => [right(box) - 1 - depth, box.y + share * box.height],
  ];
  return sides.every((side) =>
    [0.2, 0.5, 0.8].every((share) => {
      const colours = [-2, -1, 0, 1].map((depth) => {
        const [x, y] = side(share, depth).map(Math.floor);
        return String(pixelAt(picture, x!, y!));
      });
      return new Set(colours).size > 1;
    }),
  );
}

/** The places that are the box's own, and not those of something in it. */
export function placesIn(box: Rect, { boxes }: Screen): Point[] {
  const inner = boxes.filter((other) => containsRect(box, other) && !sameRect(box, other));
  return PLACES.map(([across, down]) => ({
    x: Math.floor(box.x + across * box.width),
    y: Math.floor(box.y + down * box.height),
  })).filter((place) => !inner.some((other) => contains(inflate(other, 1), place)));
}

/** GTK gives the line between two joined buttons to one of them, which no pixel tells. */
function differsBySharedBorder(found: Rect, box: Rect, { boxes, scale }: Screen): boolean {
  const middle = centre(box);
  const sides: [number, Point][] = [
    [found.x - box.x, { ...middle, x: box.x - 1 }],
    [right(found) - right(box), { ...middle, x: right(box) }],
    [found.y - box.y, { ...middle, y: box.y - 1 }],
    [bottom(found) - bottom(box), { ...middle, y: bottom(box) }],
  ];
  const isNeighbour = (point: Point): boolean =>
    boxes.some((other) => contains(other, point) && !containsRect(other, box));
  return sides.every(
    ([off, beside]) => off === 0 || (Math.abs(off) <= Math.floor(scale) && isNeighbour(beside)),
  );
}

export function judgeBoxes(screen: Screen, picture: Bitmap): Verdict[] {
  return screen.boxes.flatMap((box) => {
    if (box.kind === 'other' || !shows(picture, box)) return [];
    const found = placesIn(box, screen).map((place) => elementsAt(picture, place));
    const isIt = (element?: Element): boolean => element !== undefined && sameRect(element.bounds, box);
    const isExact = found.every(([first]) => isIt(first));
    const isExactButForSharedBorder = found.every(
      ([first]) => first && differsBySharedBorder(first.bounds, box, screen),
    );
    const isReached = found.every((all) => all.some(isIt));
    return found.length > 0 ? [{ box, found, isExact, isExactButForSharedBorder, isReached }] : [];
  });
}

/** Whether the pointer in the middle of a word highlights that word, or a part of it. */
export function isTakenForElement(word: Rect, { boxes }: Screen, picture: Bitmap): boolean {
  const [first] = elementsAt(picture, centre(word));
  return (
    first !== undefined &&
    containsRect(inflate(word, 2), first.bounds) &&
    !boxes.some((box) => sameRect(box, first.bounds))
  );
}
