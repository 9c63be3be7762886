// The words of a picture, as a pointer or a search takes hold of them.
import {
  bottom,
  centre,
  clampPoint,
  contains,
  distance,
  intersect,
  right,
  translate,
  type Point,
  type Rect,
} from '../pixels/geometry.ts';
import { Headings } from './secrets/headings.ts';
import { matchesOf } from './secrets/match.ts';
import { boxOf, locate, passageOf, wholePhrase, wholeWords } from './secrets/passage.ts';
import { compilePattern, patternOfText, readingsOf } from './secrets/pattern.ts';
import type { Phrase, Row, SpelledWord } from './types.ts';
import { dictionaryWords } from './wide.ts';
import { movedWord } from './words.ts';

interface Placed {
  readonly row: Row;
  readonly phrase: Phrase;
  readonly word: SpelledWord;
  /** As tall as its line. */
  readonly box: Rect;
  /** It follows the word before with no space, as in Japanese and Chinese. */
  readonly runsOn: boolean;
}

/** `boxes` has one for each phrase that is touched. */
export interface TextSpan {
  readonly text: string;
  readonly lines: number;
  readonly boxes: readonly Rect[];
}

/** In heights of a tall letter: a row with nothing this near above it heads its table. */
const ROOM_ABOVE_HEADING = 5;

const boxAround = (phrase: Phrase, first: SpelledWord, last = first): Rect =>
  boxOf(wholeWords('pattern', phrase, first, last));

/** A box over one word may graze the next by a pixel or two. */
export function isHidden(word: Rect, boxes: readonly Rect[]): boolean {
  return boxes.some((box) => {
    const part = intersect(word, box);
    return part !== null && part.width > 2 && part.height > 2;
  });
}

function spanOf(words: readonly Placed[]): TextSpan {
  const starts = words.flatMap(({ phrase }, at) => (phrase === words[at - 1]?.phrase ? [] : at));
  const gapBefore = ({ row, phrase, runsOn }: Placed, before?: Placed): string => {
    if (!before || runsOn) return '';
    return row !== before.row ? '\n' : phrase === before.phrase || row.length < 3 ? ' ' : '\t';
  };
  return {
    text: words.map((each, at) => gapBefore(each, words[at - 1]) + each.word.text).join(''),
    lines: new Set(words.map(({ row }) => row)).size,
    boxes: starts.map((at, run) =>
      boxAround(words[at]!.phrase, words[at]!.word, words[(starts[run + 1] ?? words.length) - 1]!.word),
    ),
  };
}

export class ScreenText {
  private readonly rows: readonly Row[];
  /** In reading order. */
  private readonly words: readonly Placed[];

  /** `rows` were read in a picture that lies at `origin`. Only the words that `shows` lets through count. */
  constructor(
    rows: readonly Row[],
    { x, y }: Point = { x: 0, y: 0 },
    shows: (box: Rect) => boolean = () => true,
  ) {
    const moved = (phrase: Phrase): Phrase[] => {
      const words = phrase.words.map((word) => movedWord(word, x, y)).filter(({ box }) => shows(box));
      return words.length > 0
        ? [{ ...phrase, words, box: translate(phrase.box, x, y), baseline: phrase.baseline + y }]
        : [];
    };
    this.rows = rows.map((row) => row.flatMap(moved));
    this.words = this.rows.flatMap((row) =>
      row.flatMap((phrase) =>
        phrase.words.flatMap((whole) =>
          dictionaryWords(whole).map((word, at) => ({
            row,
            phrase,
            word,
            box: boxAround(phrase, word),
            runsOn: at > 0,
          })),
        ),
      ),
    );
  }

  /** The words that a stroke runs along, or the one under a click. None if it leaves their line. */
  along(from: Point, to: Point): readonly Rect[] {
    const [left, end] = [Math.min(from.x, to.x), Math.max(from.x, to.x)];
    const isInLine = ({ box }: Placed): boolean => [from.y, to.y].every((y) => y >= box.y && y < bottom(box));
    const met = this.words.filter((each) => isInLine(each) && each.box.x <= end && right(each.box) > left);
    // The boxes of neighbours overlap a little.
    const nearest = this.nearest(from, met);
    const touched = met.filter(
      ({ row, word: { box } }) => row === nearest?.row && box.x <= end && right(box) > left,
    );
    return spanOf(touched.length > 0 || !nearest ? touched : [nearest]).boxes;
  }

  /** As a drag selects text: from the word nearest to one point to that nearest to the other, in reading order. */
  between(from: Point, to: Point): TextSpan {
    if (distance(from, to) === 0 && !this.words.some(({ box }) => contains(box, from))) return spanOf([]);
    const ends = [from, to].map((point) => this.words.indexOf(this.nearest(point, this.words)!));
    return spanOf(this.words.slice(Math.min(...ends), Math.max(...ends) + 1));
  }

  /** For each place where `text` stands, in any case, its boxes. */
  find(text: string): Rect[][] {
    if (text.trim() === '') return [];
    const pattern = compilePattern(patternOfText(text));
    return this.rows.flatMap((row) => {
      const passage = passageOf(row, ' ');
      const matches = readingsOf(passage.text).flatMap((reading) => matchesOf('pattern', reading, pattern));
      return [...new Map(matches.map((match) => [match.from, match])).values()].map((match) =>
        locate(passage, match).map(boxOf),
      );
    });
  }

  /** The cells under the table's heading at `point`. None if there is no heading. */
  columnAt(point: Point): readonly Rect[] {
    const clicked = this.words.find(({ box }) => contains(box, point));
    if (!clicked || clicked.row.length < 2) return [];
    const { phrase, row } = clicked;
    const isRowAbove = (other: Row): boolean => {
      const step = phrase.baseline - (other[0]?.baseline ?? 0);
      return (
        other !== row &&
        other.length >= Math.max(2, row.length - 1) &&
        step > 0 &&
        step < ROOM_ABOVE_HEADING * phrase.letterHeight
      );
    };
    const cells = this.rows.some(isRowAbove) ? [] : new Headings(this.rows.flat()).column(phrase);
    return cells.length < 2 ? [] : cells.map((cell) => boxOf(wholePhrase('pattern', cell)));
  }

  /** A word on the point's own line is nearer than any on another. */
  private nearest(point: Point, words: readonly Placed[]): Placed | undefined {
    const farness = ({ box, word }: Placed): number =>
      Math.abs(clampPoint(point, word.box).x - point.x) +
      1000 * Math.abs(clampPoint(point, box).y - point.y) +
      Math.abs(centre(box).y - point.y);
    return words.reduce<Placed | undefined>(
      (best, each) => (best && farness(best) <= farness(each) ? best : each),
      undefined,
    );
  }
}
