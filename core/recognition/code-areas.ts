// Where a QR or bar code may be. Looking for one all over a picture would take longer than reading its text.
import {
  centre,
  contains,
  containsRect,
  inflate,
  intersect,
  union,
  type Rect,
  type Size,
} from '../pixels/geometry.ts';
import type { ReadLine } from './line.ts';
import type { Outline } from './outlines.ts';
import { ICON } from './placeholders.ts';
import type { Word } from './types.ts';

/** It follows the picture's content, so the same content gives the same area wherever it stands. */
export interface CodeArea {
  readonly box: Rect;
  /** The outlines in it that were not read. */
  readonly parts: readonly Outline[];
  /** The parts so fine that a code there may read only when enlarged. */
  readonly fine: readonly Rect[];
}

/** In pixels, of a code with one to a module. */
const SMALLEST = { side: 10, bars: 40 };
const MARGIN = 8;
/** The share of an outline's box that is edge: with the largest modules, those of two pixels, and those of one. */
const DENSITY = { least: 0.03, fine: 0.5, finest: 0.68, fineBars: 0.35 };
const LARGEST_FINE = 500;
const BAND = 64;

export function joined(rects: readonly Rect[]): Rect[] {
  const done: Rect[] = [];
  let open: Rect[] = [];
  for (let area of rects.toSorted((a, b) => a.y - b.y)) {
    const top = area.y;
    for (let near = open; near.length > 0; area = union([area, ...near])) {
      near = open.filter((other) => intersect(other, area));
      if (near.length > 0) open = open.filter((other) => !near.includes(other));
    }
    done.push(...open.filter(({ y, height }) => y + height <= top));
    open = [...open.filter(({ y, height }) => y + height > top), area];
  }
  return [...done, ...open];
}

/** Modules are easily taken for letters, a whole small code for one Chinese character, and bars for l's. */
const isSureText = ({ text, confidence }: Word): boolean =>
  confidence >= 85 && text.length >= 2 && /[^\P{L}lIi]|[02-9]/u.test(text);

function isTextIn(lines: readonly ReadLine[]): (outline: Rect) => boolean {
  const bands = new Map<number, Rect[]>();
  for (const { box } of lines.flatMap(({ words }) => words.filter(isSureText))) {
    for (let band = Math.floor(box.y / BAND) - 1; band * BAND <= box.y + box.height; band++)
      bands.set(band, [...(bands.get(band) ?? []), inflate(box, 3)]);
  }
  return (outline) =>
    bands.get(Math.floor(outline.y / BAND))?.some((word) => containsRect(word, outline)) ?? false;
}

/** A lone rule, or the border of a card or a button. */
const isFrame = ({ width, height, area }: Outline): boolean =>
  area < DENSITY.least * width * height || Math.max(width, height) > 120 * Math.min(width, height);

export function isFine({ width, height, area }: Outline): boolean {
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  const density = area / (width * height);
  if (short < SMALLEST.side || short > LARGEST_FINE) return false;
  if (long >= SMALLEST.bars && long > 1.5 * short) return density >= DENSITY.fineBars;
  return density >= (short >= 14 ? DENSITY.fine : DENSITY.finest);
}

export function codeAreas(outlines: readonly Outline[], lines: readonly ReadLine[], size: Size): CodeArea[] {
  const whole = { x: 0, y: 0, width: size.width, height: size.height };
  const isText = isTextIn(lines);
  const unread = outlines.filter(
    (outline) => Math.max(outline.width, outline.height) >= 5 && !isFrame(outline) && !isText(outline),
  );
  // The gaps in a code are up to four modules wide, and its parts grow with those.
  const reachOf = ({ width, height }: Rect): number =>
    Math.min(40, 3 + Math.max(Math.min(width, height) >> 1, Math.max(width, height) >> 3));
  return joined(joined(unread.map((outline) => inflate(outline, reachOf(outline))))).flatMap((area) => {
    const parts = unread.filter((outline) => contains(area, outline));
    const box = union(parts);
    const edge = parts.reduce((sum, part) => sum + part.area, 0);
    // Any code has a dozen lines across it at the least.
    if (Math.min(box.width, box.height) < SMALLEST.side || edge < 10 * Math.min(box.width, box.height))
      return [];
    const within = intersect(inflate(box, MARGIN), whole)!;
    const fine = joined(parts.filter(isFine).map((part) => inflate(part, MARGIN)));
    return { box: within, parts, fine: fine.map((part) => intersect(part, within)!) };
  });
}

/** It has more edge than a letter or an icon, and more lines across it than a word or a frame. */
const isMaze = ({ width, height, area }: Outline): boolean =>
  area >= Math.max(450, 12 * Math.max(width, height));
const FEWEST_BARS = 10;

/** Around each square maze, with none of the page beside it: that may be far lighter or darker than the code. */
export const squaresAmong = (outlines: readonly Outline[], size: Size): Rect[] =>
  outlines
    .filter((outline) => isMaze(outline) && Math.abs(outline.width - outline.height) <= outline.width / 8)
    .map((outline) =>
      intersect(inflate(outline, 1), { x: 0, y: 0, width: size.width, height: size.height })!,
    );

/** Whether a code in the area may have been taken for letters. */
export function mayBeMisread({ box: area, parts }: CodeArea, lines: readonly ReadLine[]): boolean {
  const isSuspect = (word: Word): boolean => {
    const { text, box, confidence } = word;
    if (text === ICON || confidence < 25 || !contains(area, centre(box)) || isSureText(word)) return false;
    // Modules look most like Chinese characters.
    if (/\p{Script=Han}./u.test(text)) return true;
    const under = parts.filter((part) => intersect(part, box));
    const isBars = under.length >= FEWEST_BARS && (confidence < 65 || !/[a-hj-km-z2-9]/i.test(text));
    return isBars || under.some(isMaze);
  };
  return lines.some(({ words }) => words.some(isSuspect));
}

export function without(codes: readonly Rect[], lines: readonly ReadLine[]): ReadLine[] {
  const isInCode = (box: Rect): boolean => codes.some((code) => contains(inflate(code, 2), centre(box)));
  return lines.map((line) => ({ ...line, words: line.words.filter(({ box }) => !isInCode(box)) }));
}
