// The pieces of text that can name a control, from the rows that were read.
import { contrast } from '../../elements/plane.ts';
import { bottom, centre, right, union, type Point, type Rect } from '../../pixels/geometry.ts';
import type { Phrase, Row, SpelledWord } from '../../recognition/types.ts';
import type { Quote } from '../document.ts';
import { gapTo, hueOf, type View } from './view.ts';

/** In heights of a tall letter. */
const GAP_BETWEEN_TEXTS = 1.1;
const LINE_PITCH = 2.3;
const CLOSE_PITCH = 1.65;
/** In characters. */
const LONGEST_QUOTE = 60;
/** Contrasts. */
const OTHER_COLOUR = 60;
const OTHER_GROUND = 6;

const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー、。';
const SPACE_IN_UNSPACED = new RegExp(`(?<=[${UNSPACED}]) (?=[${UNSPACED}])`, 'gu');

const PIECE = new RegExp(`[${UNSPACED}]|[^${UNSPACED}]+`, 'gu');

interface Word extends Quote {
  readonly confidence: number;
  /** No space stands before it. */
  readonly isJoined?: boolean;
}

export interface Text extends Quote {
  readonly words: readonly Word[];
  readonly letterHeight: number;
  readonly background: number;
}

function textOf(
  words: readonly Word[],
  { letterHeight, background }: Pick<Text, 'letterHeight' | 'background'>,
): Text {
  const text = words
    .map((word) => (word.isJoined ? '' : ' ') + word.text)
    .join('')
    .trim()
    .replace(SPACE_IN_UNSPACED, '');
  return { words, letterHeight, background, text, box: union(words.map(({ box }) => box)) };
}

const hasLetters = ({ text }: Word): boolean => /[\p{L}\p{N}]/u.test(text);

/** An icon, a tick box or an arrow is often read as a letter. */
function isSign(word: Word, neighbour: Word | undefined, letterHeight: number): boolean {
  if (!hasLetters(word)) return true;
  if (word.text.length > 2 || /^\p{Lo}{2}/u.test(word.text)) return false;
  if (!neighbour) return word.confidence < 80;
  const gap = Math.max(word.box.x - right(neighbour.box), neighbour.box.x - right(word.box));
  return (
    word.text.length === 1 &&
    (word.box.height > 1.25 * letterHeight || (gap > 0.65 * letterHeight && word.confidence < 90))
  );
}

/** Japanese and Chinese have no spaces, so there a link or a label can end after any character. */
function piecesOf({ text, box, starts, confidence }: SpelledWord): Word[] {
  const pieces = [...text.matchAll(PIECE)];
  return pieces.map(({ 0: piece, index }, at) => {
    const [x, end] = [
      at > 0 ? Math.round(starts[index]!) : box.x,
      Math.round(starts[index + piece.length] ?? right(box)),
    ];
    return { text: piece, confidence, box: { ...box, x, width: Math.max(1, end - x) }, isJoined: at > 0 };
  });
}

/** The items of a menu bar stand close enough to be read as one phrase. */
function textsIn(phrase: Phrase): Text[] {
  const { words, letterHeight } = phrase;
  const groups: SpelledWord[][] = [];
  for (const word of words) {
    const last = groups.at(-1)?.at(-1);
    if (last && word.box.x - right(last.box) <= GAP_BETWEEN_TEXTS * letterHeight) groups.at(-1)!.push(word);
    else groups.push([word]);
  }
  return groups.flatMap((group) => {
    while (group.length > 0 && isSign(group[0]!, group[1], letterHeight)) group.shift();
    while (group.length > 0 && isSign(group.at(-1)!, group.at(-2), letterHeight)) group.pop();
    return group.length > 0 ? textOf(group.flatMap(piecesOf), phrase) : [];
  });
}

export const textsOf = (rows: readonly Row[]): Text[] => rows.flat().flatMap(textsIn);

/** The words of `text` that pass `test`. */
export function partOf(text: Text, test: (box: Rect) => boolean): Text | undefined {
  const words = text.words.filter(({ box }) => test(box));
  return words.some(hasLetters) ? textOf(words, text) : undefined;
}

/** The words at `point` that have a colour of their own, as a link in a paragraph has. */
export function linkIn(text: Text, point: Point, view: View): Text | undefined {
  const { words } = text;
  if (words.length < 2) return undefined;
  const inks = words.map(({ box }) => view.inkOf(box));
  const gaps = words.map(({ box }) => gapTo(point, box));
  const at = gaps.indexOf(Math.min(...gaps));
  const isAlike = (index: number): boolean =>
    index in inks && contrast(hueOf(inks[index]!), hueOf(inks[at]!)) < OTHER_COLOUR;
  let [first, last] = [at, at];
  while (isAlike(first - 1)) first--;
  while (isAlike(last + 1)) last++;
  const isLink = last - first + 1 < words.length && contrast(hueOf(inks[at]!), 0) >= OTHER_COLOUR;
  return isLink ? textOf(words.slice(first, last + 1), text) : undefined;
}

/** A list's rows stand as close as a label's lines, so the wording has to show that it goes on. */
function goesOn(upper: Text, lower: Text, isEnclosed: boolean): boolean {
  const height = upper.letterHeight;
  const pitch = centre(lower.box).y - centre(upper.box).y;
  if (pitch < height || pitch > LINE_PITCH * height || lower.box.y < bottom(upper.box) - 2) return false;
  if (contrast(upper.background, lower.background) > OTHER_GROUND) return false;
  const isFlush = Math.abs(upper.box.x - lower.box.x) <= 0.4 * height;
  const isCentred = Math.abs(centre(upper.box).x - centre(lower.box).x) <= 0.4 * height;
  // Rows can look centred by chance.
  if (isCentred && !isFlush) return isEnclosed || pitch < CLOSE_PITCH * height;
  const isFull = upper.box.width > 14 * height && upper.box.width + 8 * height > lower.box.width;
  return (
    isFlush &&
    isFull &&
    upper.words.length > 2 &&
    (/^[\p{Ll}\p{Lo}]/u.test(lower.text) || /(\S+ ){8}.*[^.!?]$/.test(upper.text))
  );
}

/** With the lines before and after it, where it wraps. `isEnclosed` says that `texts` are all in one control. */
export function wholeOf(text: Text, texts: readonly Text[], isEnclosed: boolean): Text {
  const lines = [text];
  for (let line; (line = texts.find((upper) => goesOn(upper, lines[0]!, isEnclosed)));) lines.unshift(line);
  for (let line; (line = texts.find((lower) => goesOn(lines.at(-1)!, lower, isEnclosed)));) lines.push(line);
  return textOf(
    lines.flatMap(({ words }) => words),
    text,
  );
}

/** The title over `text`, if that is its description: close below it, and smaller, paler, a sentence or sharing `control` with it. */
export function titleOf(text: Text, texts: readonly Text[], view: View, control?: Rect): Text | undefined {
  const offset = (box: Rect): number => (control ? Math.abs(centre(box).y - centre(control).y) : 0);
  const strength = ({ box }: Text): number => view.strengthOf(box);
  return texts.find(
    (upper) =>
      Math.abs(upper.box.x - text.box.x) <= 0.4 * upper.letterHeight &&
      upper.box.y < text.box.y &&
      text.box.y - bottom(upper.box) <= 1.1 * upper.letterHeight &&
      (offset(union([upper.box, text.box])) < offset(text.box) - 2 ||
        (text.letterHeight < 0.85 * upper.letterHeight && strength(text) < 0.9 * strength(upper)) ||
        (/\S\. |\.$/.test(text.text) && upper.box.width < text.box.width / 2) ||
        strength(text) < 0.78 * strength(upper)),
  );
}

/** Of a long text, its start. */
export function quoteOf(whole: Text): Quote {
  let { words } = whole;
  while (words.length > 1 && textOf(words, whole).text.length > LONGEST_QUOTE) words = words.slice(0, -1);
  const signs = [...textOf(words, whole).text.replace(/[\s:：*,;.…、。]+$/, '')];
  const isCut = words.length < whole.words.length || signs.length > LONGEST_QUOTE;
  return { text: signs.slice(0, LONGEST_QUOTE).join('') + (isCut ? '…' : ''), box: whole.box };
}
