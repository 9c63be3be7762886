// Reads one strip, in as many ways as it takes.
import { bottom, centre, right, translate, union, type Rect } from '../pixels/geometry.ts';
import { SMALLEST_LETTER } from './blocks.ts';
import { columnsOf, spansWhere } from './columns.ts';
import { corrected } from './corrections.ts';
import { liftInk, type Ink } from './ink.ts';
import { clusters } from './paper.ts';
import type { OpaqueImage } from './image.ts';
import { asLatin, SIGNS } from './model/alphabet.ts';
import { FOREIGN, ICON } from './placeholders.ts';
import type { RawWord, Reader } from './reader.ts';
import { PRINT_SHEET, SCREEN_SHEET, toSheet, type Sheet, type SheetFormat } from './sheet.ts';
import type { Strip } from './strips.ts';
import type { SpelledWord } from './types.ts';
import { isWide } from './wide.ts';
import { movedWord, placeWords } from './words.ts';

export interface ReadLine {
  readonly box: Rect;
  readonly background: number;
  readonly baseline: number;
  readonly letterHeight: number;
  /** The likeliest words, with placeholders among them. */
  readonly words: readonly SpelledWord[];
  /** Where those were doubtful, the readings that they were chosen from. One may show a secret that is garbled in another. */
  readonly readings: readonly (readonly SpelledWord[])[];
}

const SURE = 85;
/** Type of another size and width gets other letters wrong. */
const SECOND_SHEET: SheetFormat = { ...SCREEN_SHEET, letterHeight: 17.5 };

export function readLine(image: OpaqueImage, strip: Strip, reader: Reader): ReadLine {
  if (strip.isDot) return fullStop(image, strip);
  const { ink, first } = readFirst(image, strip, reader);
  const second = readAgain(first, ink, image, strip, reader);
  const readings = second ? [first, second] : [first];
  let words = second ? merge(first, second, likelier) : first;
  if (reader.readPrint) {
    const printed = readPrinted(ink, reader.readPrint);
    words = merge(words, printed, (a, b) => chooseLanguage(a, b, reader.hasBuiltIn));
    readings.push(printed);
  }
  const { background, letterHeight } = ink;
  return { box: strip.box, background, baseline: ink.y + ink.baseline, letterHeight, words, readings };
}

function readFirst(image: OpaqueImage, strip: Strip, reader: Reader): { ink: Ink; first: SpelledWord[] } {
  const read = (ink: Ink): { ink: Ink; first: SpelledWord[] } => ({
    ink,
    first: readScreen(ink, reader, SCREEN_SHEET),
  });
  const measured = read(liftInk(image, strip));
  const { width, height } = strip.box;
  const isDoubtful = measured.first.length === 0 || measured.first.some(isUnsure);
  // A few kana or Chinese characters can be nearly all level strokes, which tell nothing of their height.
  const isWideText = measured.first.some(({ text }) => isWide(text));
  const isLow = measured.ink.letterHeight <= (isWideText ? 0.85 : 0.66) * height;
  if (!isDoubtful || width < 1.6 * height || width > 8 * height || !isLow) return measured;
  const filled = read(liftInk(image, strip, true));
  const text = filled.first.map((word) => word.text).join(' ');
  // Digits are lower than the character that counts with them, which then looks like an icon.
  if (/^[\d,.]+ ?\p{Script=Han}$/u.test(text) && confidenceOf(filled.first) >= SURE) return filled;
  const isBetter =
    filled.first.every(({ text }) => /\p{L}{2}/u.test(text)) &&
    confidenceOf(filled.first) >= Math.max(70, isWideText ? confidenceOf(measured.first) : 0);
  return isBetter && (measured.first.every(isUnsure) || measured.ink.letterHeight < 0.4 * height)
    ? filled
    : measured;
}

export function movedLine(line: ReadLine, dx: number, dy: number): ReadLine {
  const moved = (words: Words): SpelledWord[] => words.map((word) => movedWord(word, dx, dy));
  const words = moved(line.words);
  return {
    ...line,
    box: translate(line.box, dx, dy),
    baseline: line.baseline + dy,
    words,
    readings: line.readings.map((reading) => (reading === line.words ? words : moved(reading))),
  };
}

function fullStop({ width, pixels }: OpaqueImage, { box, letterHeight = box.height }: Strip): ReadLine {
  // As tall as its neighbours, so that it falls in their row.
  const cell = { ...box, y: bottom(box) - letterHeight, height: letterHeight };
  const words = [{ text: '.', box: cell, confidence: SURE, starts: [box.x] }];
  const background = pixels[box.y * width + box.x]! & 0xffffff;
  return { box, background, baseline: bottom(box), letterHeight, words, readings: [words] };
}

function readScreen(ink: Ink, reader: Reader, format: SheetFormat): SpelledWord[] {
  const sheet = toSheet(ink, format);
  return placeWords(
    inInk(sheet, (each) => reader.readScreen(each)),
    ink,
  );
}

/**
 * Reads the doubtful parts of a line anew. An icon, or a neighbour in other type, can have made its letters too
 * small or too high on the sheet, so each part is measured on its own.
 */
function readAgain(
  first: Words,
  ink: Ink,
  image: OpaqueImage,
  strip: Strip,
  reader: Reader,
): SpelledWord[] | undefined {
  const icons = first.filter(({ text, box }) => text === ICON && box.width <= 1.6 * box.height);
  const glyphs = strip.glyphs.filter((glyph) => !icons.some(({ box }) => isOver(box, glyph)));
  const parts = clusters(glyphs, 1.3 * ink.letterHeight).map((part) => ({
    ...strip,
    box: union(part),
    glyphs: part,
  }));
  let isReadAgain = false;
  const again = parts.flatMap((part) => {
    const words = first.filter(({ box }) => isOver(part.box, box) || isOver(box, part.box));
    const isDoubtful = words.length === 0 || words.some(isUnsure);
    if (part.box.height < SMALLEST_LETTER) return words.filter(({ box }) => isOver(part.box, box));
    if (!isDoubtful && icons.length === 0) return words;
    const own = glyphs.length === strip.glyphs.length && parts.length === 1 ? ink : liftInk(image, part);
    const isSameSize = Math.abs(own.letterHeight - ink.letterHeight) <= ink.letterHeight / 8;
    if (!isDoubtful && isSameSize) return words;
    isReadAgain = true;
    return isSameSize ? readDoubtful(words, own, reader) : readScreen(own, reader, SECOND_SHEET);
  });
  return isReadAgain
    ? [...new Set([...icons, ...again])].map((word) => ({ ...word })).sort((a, b) => a.box.x - b.box.x)
    : undefined;
}

const isUnsure = ({ text, confidence }: SpelledWord): boolean =>
  text === ICON || (confidence < SURE && text !== FOREIGN);

/** Each doubtful word with its two neighbours. */
function readDoubtful(words: Words, ink: Ink, reader: Reader): SpelledWord[] {
  if (words.length === 0) return readScreen(ink, reader, SECOND_SHEET);
  const gapBefore = (at: number): number => ((right(words[at - 1]!.box) + words[at]!.box.x) >> 1) - ink.x;
  const result = [...words];
  const spans = spansWhere(words.length, (at) => words.slice(Math.max(0, at - 1), at + 2).some(isUnsure));
  for (const { from, to } of spans.reverse()) {
    const span = { from: from > 0 ? gapBefore(from) : 0, to: to < words.length ? gapBefore(to) : ink.width };
    result.splice(from, to - from, ...readScreen(columnsOf(ink, span), reader, SECOND_SHEET));
  }
  return result;
}

const isOver = (box: Rect, other: Rect): boolean => centre(other).x >= box.x && centre(other).x < right(box);

/** Words that can be read at all win over an icon, or over nothing. */
function likelier(a: Words, b: Words): Words {
  const worth = (words: Words): number => {
    const text = words.filter((word) => word.text !== ICON);
    return text.length > 0 ? confidenceOf(text) : words.length > 0 ? Math.min(confidenceOf(words), 85) : 50;
  };
  return worth(a) >= worth(b) ? a : b;
}

function readPrinted(ink: Ink, read: (sheet: Sheet) => RawWord[]): SpelledWord[] {
  return placeWords(corrected(inInk(toSheet(ink, PRINT_SHEET), read), ink), ink);
}

function inInk(sheet: Sheet, read: (sheet: Sheet) => RawWord[]): RawWord[] {
  const columnOf = (column: number): number => (column - sheet.margin) / sheet.scale;
  return read(sheet).map(({ confidence, signs }) => ({
    confidence,
    signs: signs.map((sign) => ({
      ...sign,
      left: columnOf(sign.left),
      middle: sign.middle && columnOf(sign.middle),
    })),
  }));
}

type Words = readonly SpelledWord[];

/** Reading nothing at all counts as half sure. */
function confidenceOf(words: Words): number {
  const length = words.reduce((sum, { text }) => sum + text.length, 0);
  return length === 0
    ? 50
    : words.reduce((sum, { text, confidence }) => sum + text.length * confidence, 0) / length;
}

/** Wherever both readings have a space, `choose` can take the next stretch from either. */
function merge(a: Words, b: Words, choose: (a: Words, b: Words) => Words): SpelledWord[] {
  const stretches: SpelledWord[][] = [];
  let end = -Infinity;
  for (const word of [...a, ...b].sort((one, other) => one.box.x - other.box.x)) {
    if (word.box.x >= end) stretches.push([]);
    stretches.at(-1)!.push(word);
    end = Math.max(end, right(word.box));
  }
  const inFirst = new Set(a);
  return stretches.flatMap((words) =>
    choose(
      words.filter((word) => inFirst.has(word)),
      words.filter((word) => !inFirst.has(word)),
    ),
  );
}

function chooseLanguage(screen: Words, printed: Words, hasBuiltIn: boolean): Words {
  const text = printed.map((word) => word.text).join('');
  const isOtherScript = /(?!\p{Script=Latin})\p{L}/u.test(text);
  if (screen.some((word) => word.text.includes(FOREIGN)))
    return isOtherScript && confidenceOf(printed) >= 30 ? printed : screen;
  if (screen.every((word) => word.text === ICON))
    return confidenceOf(printed) >= 90 && /\p{L}/u.test(text) ? printed : screen;
  if (printed.length === 0) return screen;
  // The built-in model takes a letter that it lacks for a similar one, and is sure of itself.
  const hasOtherLetters = text
    .match(/[\p{Script=Latin}\p{Script=Cyrillic}]/gu)
    ?.some((sign) => !SIGNS.includes(asLatin(sign)));
  const lead = hasOtherLetters ? 25 : hasBuiltIn ? -10 : 5;
  return confidenceOf(printed) + lead > confidenceOf(screen) ? printed : screen;
}
