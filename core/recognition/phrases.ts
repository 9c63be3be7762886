// Cuts a line into phrases where a cell, a column or a control ends.
import { right, translate, union } from '../pixels/geometry.ts';
import type { ReadLine } from './line.ts';
import { difference, median, type OpaqueImage } from './image.ts';
import { FOREIGN, ICON } from './placeholders.ts';
import type { Phrase, Row, SpelledWord } from './types.ts';
import { movedWord } from './words.ts';

export function toPhrases(line: ReadLine, all: readonly SpelledWord[], image: OpaqueImage): Phrase[] {
  const { background, baseline, letterHeight } = line;
  const words = all.filter(({ text }) => text !== ICON && !text.includes(FOREIGN));
  const gaps = words.slice(1).map(({ box }, i) => box.x - right(words[i]!.box));
  const pitch = median(
    words.filter(({ text }) => text.length > 2).map(({ box, text }) => box.width / text.length),
  );
  // The channel between two columns may be narrower than a space in another font.
  const widest = Math.max(
    letterHeight,
    Math.min(2.2 * median(gaps), (gaps.length > 1 ? 2.1 : 1.85) * pitch || Infinity),
  );
  const parts: SpelledWord[][] = [];
  words.forEach((word, i) => {
    const before = words[i - 1];
    const inNumber =
      /^\d{4}$/.test(before?.text ?? '') && /^\d{4}$/.test(word.text) && gaps[i - 1]! < 1.5 * widest;
    if (
      !before ||
      (gaps[i - 1]! > widest && !inNumber) ||
      isRuled(right(before.box), word.box.x, line, image)
    )
      parts.push([]);
    parts.at(-1)!.push(word);
  });
  return parts.filter(isText).map((part) => ({
    text: part.map(({ text }) => text).join(' '),
    words: part,
    box: union(part.map(({ box }) => box)),
    background,
    baseline,
    letterHeight,
  }));
}

export const movedRows = (rows: readonly Row[], dx: number, dy: number): Row[] =>
  rows.map((row) =>
    row.map((phrase) => ({
      ...phrase,
      box: translate(phrase.box, dx, dy),
      baseline: phrase.baseline + dy,
      words: phrase.words.map((word) => movedWord(word, dx, dy)),
    })),
  );

/** What is left of a border or a picture comes out as doubtful signs. Digits and addresses get the benefit of the doubt. */
function isText(words: readonly SpelledWord[]): boolean {
  const text = words.map((word) => word.text).join('');
  const surest = Math.max(...words.map(({ confidence }) => confidence));
  if (text.length <= 2 && !/\p{Lo}{2}/u.test(text)) return surest >= (/\d/.test(text) ? 35 : 65);
  return /[\d@].*[\d.]/.test(text) || surest >= (/\p{L}/u.test(text) ? 25 : 50);
}

/** Whether a grid line runs down between two words. */
function isRuled(
  from: number,
  to: number,
  { baseline, letterHeight }: ReadLine,
  image: OpaqueImage,
): boolean {
  const { width, height, pixels } = image;
  const top = Math.max(0, Math.round(baseline - 1.2 * letterHeight));
  const end = Math.min(height, Math.round(baseline + 0.3 * letterHeight));
  for (let x = from + 1; x < to - 1 && to - from >= 0.5 * letterHeight; x++) {
    const isLine = (at: number): boolean =>
      difference(pixels[at]!, pixels[at - 1]!) >= 8 && difference(pixels[at]!, pixels[at + 2]!) >= 8;
    let y = top;
    while (y < end && isLine(y * width + x)) y++;
    if (y === end) return true;
  }
  return false;
}
