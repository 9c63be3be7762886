// From the lines of a picture to its rows of text.
import { centre, contains, intersect, type Rect } from '../pixels/geometry.ts';
import { asLatinWord } from './context/cyrillic.ts';
import { findLeftovers } from './leftovers.ts';
import { movedLine, type ReadLine } from './line.ts';
import { readingOrder } from './order.ts';
import { toPhrases } from './phrases.ts';
import type { OpaqueImage } from './image.ts';
import { FOREIGN, ICON } from './placeholders.ts';
import type { Strip } from './strips.ts';
import type { Row, SpelledWord } from './types.ts';

export const WELL_READ = 60;
const SURE_AT_SECOND_TRY = 75;

const isForeign = ({ text }: SpelledWord): boolean => text.includes(FOREIGN);
const overlap = (a: Rect, b: Rect): boolean => contains(a, centre(b)) || contains(b, centre(a));

/** A word that was given up on can come out as an icon, which is then too wide for one. */
export function isWellRead(word: SpelledWord): boolean {
  if (word.text === ICON) return word.box.width <= 2.5 * word.box.height;
  return word.confidence >= WELL_READ || isForeign(word);
}

/** A second try that finds only a part of a word has lost the rest. */
const isPartOf = (word: SpelledWord, text: string): boolean =>
  word.confidence >= 25 && word.text.length > text.length && word.text.includes(text);

type ReadStrips = (image: OpaqueImage, strips: readonly Strip[]) => Promise<ReadLine[]>;

/** Adds what a second way of finding lines can read of the rest. It replaces the doubtful words there. */
export async function withLeftovers(
  lines: readonly ReadLine[],
  image: OpaqueImage,
  readStrips: ReadStrips,
): Promise<ReadLine[]> {
  const read = lines.flatMap(({ words }) => words.filter(isWellRead).map(({ box }) => box));
  const doubtful = lines.flatMap(({ words }) => words.filter((word) => !isWellRead(word)));
  const found: ReadLine[] = [];
  const taken: Rect[] = [];
  for (const { area, image: view, strips } of findLeftovers(image, read)) {
    const near = read.filter((box) => intersect(box, area));
    const isNew = ({ box, text }: SpelledWord): boolean =>
      ![...near, ...taken].some((other) => overlap(other, box)) &&
      !doubtful.some((word) => overlap(word.box, box) && isPartOf(word, text));
    for (const line of (await readStrips(view, strips)).map((each) => movedLine(each, area.x, area.y))) {
      const words = line.words.filter((word) => word.confidence >= SURE_AT_SECOND_TRY && isNew(word));
      if (!words.some(({ text }) => /[\p{L}\d]{3}|\p{Lo}{2}/u.test(text))) continue;
      const background = image.pixels[line.box.y * image.width + line.box.x]! & 0xffffff;
      found.push({ ...line, background, words, readings: [words] });
      taken.push(...words.map(({ box }) => box));
    }
  }
  const stays = (word: SpelledWord): boolean =>
    isWellRead(word) || !taken.some((box) => overlap(box, word.box));
  return [...lines.map((line) => ({ ...line, words: line.words.filter(stays) })), ...found];
}

/** The likeliest text. */
export function rowsOf(lines: readonly ReadLine[], image: OpaqueImage, order = readingOrder): Row[] {
  return order(
    lines.flatMap((line) => toPhrases(line, line.words, image)),
    image,
  );
}

/** The likeliest text, and the text with each other reading of the doubtful lines. */
export function readingsOf(lines: readonly ReadLine[], image: OpaqueImage): Row[][] {
  const count = lines.reduce((most, { readings }) => Math.max(most, readings.length), 0);
  const others = Array.from({ length: count > 1 ? count : 0 }, (_, i) =>
    lines.map((line) => ({ ...line, words: (line.readings.length > 1 && line.readings[i]) || line.words })),
  );
  // A key in a Russian page can have nothing but signs that look Cyrillic.
  const latin = lines.map((line) => ({ ...line, words: line.words.map(asLatinWord) }));
  const textOf = (each: readonly ReadLine[]): string =>
    each.flatMap(({ words }) => words.map(({ text }) => text)).join(' ');
  const distinct = new Map([latin, ...others, lines].map((each) => [textOf(each), each]));
  return [lines, ...[...distinct.values()].filter((each) => each !== lines)].map((each) =>
    rowsOf(each, image),
  );
}

/** How many words are in a script that no chosen language covers. One among many is likelier an icon. */
export function countForeignWords(lines: readonly ReadLine[]): number {
  const words = lines.flatMap((line) => line.words).filter(({ text }) => text !== ICON);
  const foreign = words.filter((word) => isForeign(word) && word.confidence >= WELL_READ);
  const wide = foreign.filter(({ box }) => box.width > 1.7 * box.height);
  return wide.length >= Math.min(3, words.length / 30) && wide.length > 0 ? foreign.length : 0;
}

export const foreignBoxes = (lines: readonly ReadLine[]): Rect[] =>
  lines.flatMap(({ words }) => words.filter(isForeign).map(({ box }) => box));
