// What a click was on, from the words and the elements around it.
import {
  bottom,
  centre,
  clampPoint,
  contains,
  containsRect,
  distance,
  inflate,
  right,
  union,
  type Point,
  type Rect,
} from '../pixels/geometry.ts';
import type { Phrase, Row, Word } from '../recognition/types.ts';
import type { Quote } from './document.ts';

/** All in the coordinates of the picture that was read. */
export interface Surroundings {
  readonly rows: readonly Row[];
  /** Those that hold the point, the smallest first. */
  readonly elements: readonly Rect[];
  readonly scale: number;
  /** Where the user has typed. What stands there now is theirs, and is never quoted. */
  readonly typedAt: readonly Point[];
}

export interface Target {
  readonly label?: Quote;
  /** The control, where it has edges. */
  readonly control?: Rect;
}

/** In pixels at 100%. */
const TALLEST_CONTROL = 72;
const LONGEST_LABEL = 48;
/** In heights of a tall letter. */
const GAP_BETWEEN_LABELS = 1.1;

interface Run extends Quote {
  readonly words: readonly Word[];
  readonly letterHeight: number;
}

function runOf(words: readonly Word[], letterHeight: number): Run {
  const text = words.map((word) => word.text).join(' ');
  return { words, letterHeight, text, box: union(words.map(({ box }) => box)) };
}

/** The items of a menu bar stand close enough to be read as one phrase. An icon is read as a stray sign, if at all. */
function runsOf({ words, letterHeight }: Phrase): Run[] {
  const groups: Word[][] = [];
  for (const word of words) {
    const last = groups.at(-1)?.at(-1);
    if (last && word.box.x - right(last.box) <= GAP_BETWEEN_LABELS * letterHeight) groups.at(-1)!.push(word);
    else groups.push([word]);
  }
  const isText = ({ text }: Word): boolean => /[\p{L}\p{N}]/u.test(text);
  return groups
    .filter((group) => group.some(isText))
    .map((group) =>
      runOf(group.slice(group.findIndex(isText), group.findLastIndex(isText) + 1), letterHeight),
    );
}

const gapTo = (point: Point, { box }: Pick<Run, 'box'>): number => distance(point, clampPoint(point, box));

const nearest = <Each extends Pick<Run, 'box'>>(point: Point, runs: readonly Each[]): Each | undefined =>
  runs.toSorted((a, b) => gapTo(point, a) - gapTo(point, b))[0];

/** Of a long line, the words around the point. */
function quoteOf(run: Run, point: Point): Quote {
  let { words } = run;
  while (words.length > 1 && runOf(words, 0).text.length > LONGEST_LABEL)
    words = gapTo(point, words[0]!) > gapTo(point, words.at(-1)!) ? words.slice(1) : words.slice(0, -1);
  const { text, box } = runOf(words, 0);
  return { text: text.replace(/\s*[:：*]+$/, '').slice(0, 2 * LONGEST_LABEL), box };
}

function besideOf(
  area: Rect,
  runs: readonly Run[],
): Record<'left' | 'right' | 'above' | 'below', Run | undefined> {
  const middle = centre(area);
  const inRow = runs.filter(({ box, letterHeight }) => Math.abs(centre(box).y - middle.y) <= letterHeight);
  const within = (gap: number, { letterHeight }: Run, most: number): boolean =>
    gap >= -2 && gap <= most * letterHeight;
  const first = (from: Point, among: readonly Run[], test: (run: Run) => boolean): Run | undefined =>
    nearest(from, among.filter(test));
  return {
    left: first(middle, inRow, (run) => within(area.x - right(run.box), run, 40)),
    right: first(middle, inRow, (run) => within(run.box.x - right(area), run, 2.5)),
    above: first(
      area,
      runs,
      (run) =>
        within(area.y - bottom(run.box), run, 1.8) && Math.abs(run.box.x - area.x) <= 1.5 * run.letterHeight,
    ),
    below: first(
      middle,
      runs,
      (run) =>
        within(run.box.y - bottom(area), run, 3) &&
        Math.abs(centre(run.box).x - middle.x) <= 2 * run.letterHeight,
    ),
  };
}

/** A field's text starts at its left and leaves room. A button's is in its middle. */
function isField(control: Rect, inside: readonly Run[]): boolean {
  const { box } = inside[0] ?? {};
  return (
    control.width > 3 * control.height && (!box || right(control) - right(box) > 3 * (box.x - control.x))
  );
}

export function targetAt(point: Point, surroundings: Surroundings, isTyping: boolean): Target {
  const { rows, elements, scale, typedAt } = surroundings;
  const control = elements.find(({ height }) => height <= TALLEST_CONTROL * scale);
  const isTyped = ({ box, letterHeight }: Run): boolean =>
    typedAt.some(
      (place) =>
        contains(inflate(box, letterHeight), place) ||
        (control && contains(control, place) && containsRect(control, box)),
    );
  const runs = rows
    .flat()
    .flatMap(runsOf)
    .filter((run) => !isTyped(run));
  const under = runs.filter(({ box, letterHeight }) =>
    contains(inflate(box, Math.ceil(0.6 * letterHeight)), point),
  );
  const inside = control ? runs.filter(({ box }) => contains(control, centre(box))) : [];
  const reach = Math.round(8 * scale);
  const beside = besideOf(
    control ?? inflate({ ...point, width: 1, height: 1 }, reach),
    runs.filter((run) => !inside.includes(run)),
  );
  const named =
    control && (isTyping || isField(control, inside))
      ? (beside.above ?? beside.left ?? inside[0])
      : (nearest(point, under) ?? nearest(point, inside) ?? beside.right ?? beside.left ?? beside.below);
  return { control, label: named && quoteOf(named, point) };
}
