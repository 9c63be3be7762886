import { bottom, right, union } from '../pixels/geometry.ts';
import { liftInk, measure, toSheet, type Ink } from './ink.ts';
import { readingOrder } from './order.ts';
import { median, type Grey, type Picture } from './picture.ts';
import { findStrips } from './strips.ts';
import type { Phrase, Row, SpelledWord } from './types.ts';
import { settleWords, type RawWord } from './words.ts';

/** Reads one line of black type on white. With `force` it reads even what it does not take for a line. */
export type LineReader = (sheet: Grey, force: boolean) => RawWord[];

/** Wider type gets other letters wrong, so a secret that one reading garbles may show in the next. */
export const STRETCHES = { once: [1], twice: [1, 1.3] } as const;
const SURE = 80;

/** Gives the rows of one reading for each stretch. After the first, only doubtful lines are read anew. */
export function readPicture(
  picture: Picture,
  reader: LineReader,
  stretches: readonly number[],
  onProgress: (done: number) => void,
): Row[][] {
  const strips = findStrips(picture);
  const total = strips.reduce((sum, { box }) => sum + box.width, 0);
  const readings = stretches.map((): Phrase[] => []);
  let done = 0;
  for (const strip of strips) {
    const ink = liftInk(picture, strip);
    let phrases: Phrase[] = [];
    stretches.forEach((stretch, i) => {
      const isDoubtful = phrases.some(({ words }) => words.some(({ confidence }) => confidence < SURE));
      if (i === 0 || isDoubtful) phrases = toPhrases(readWords(ink, stretch, reader), ink);
      readings[i]!.push(...phrases);
    });
    done += strip.box.width;
    onProgress(done / total);
  }
  return readings.map((phrases) => readingOrder(phrases, picture));
}

function toPhrases(raw: readonly RawWord[], ink: Ink): Phrase[] {
  const rows = measure(ink);
  const [baseline, letterHeight] = [ink.y + rows.baseline, rows.baseline - rows.top];
  const words = withoutIcons(settleWords(raw, ink), baseline);
  return splitAtWideGaps(words, letterHeight).map((part) => ({
    text: part.map(({ text }) => text).join(' '),
    words: part,
    box: union(part.map(({ box }) => box)),
    background: ink.background,
    baseline,
    letterHeight,
  }));
}

/** The channel between two columns may be narrower than a space in another font. */
function splitAtWideGaps(words: readonly SpelledWord[], letterHeight: number): SpelledWord[][] {
  const gaps = words.slice(1).map(({ box }, i) => box.x - right(words[i]!.box));
  const widest = Math.max(2.2 * median(gaps), letterHeight);
  const parts: SpelledWord[][] = [];
  words.forEach((word, i) => {
    const inNumber = /\d$/.test(words[i - 1]?.text ?? '') && /^\d/.test(word.text);
    if (i === 0 || (gaps[i - 1]! > widest && !inNumber)) parts.push([]);
    parts.at(-1)!.push(word);
  });
  return parts;
}

function readWords(ink: Ink, stretch: number, reader: LineReader): RawWord[] {
  const sheet = toSheet(ink, stretch);
  const found = reader(sheet, false);
  return (found.length > 0 ? found : reader(sheet, true)).map(({ confidence, signs }) => ({
    confidence,
    signs: signs.map((sign) => ({ ...sign, left: (sign.left - sheet.margin) / sheet.scale })),
  }));
}

/** Icons, check boxes and bullets come out as a doubtful sign or two. */
function withoutIcons(words: readonly SpelledWord[], baseline: number): SpelledWord[] {
  const letterHeight = Math.max(
    0,
    ...words.filter(({ text }) => text.length > 2).map(({ box }) => baseline - box.y),
  );
  return words.filter(({ text, box, confidence }, index) => {
    if (text.length > 3) return true;
    const isSquare = box.width >= 0.7 * box.height && box.width <= 1.4 * box.height;
    if (words.length === 1)
      return confidence >= (isSquare && box.height >= 12 ? 75 : 40) && !/^[@©®]$/.test(text);
    const floats = bottom(box) < baseline && baseline - box.y < 0.8 * letterHeight;
    const isBullet = index === 0 && floats && box.height < 0.6 * letterHeight && /^[^=+>~*]$/.test(text);
    const isOversize = letterHeight > 0 && box.height >= 1.2 * letterHeight && confidence < 94;
    const isDoubtful = confidence < 80 && index === 0 && box.height >= Math.max(10, letterHeight);
    const couldBeText = /^(?:\p{L}\p{Ll}+|[$&{}]|\d+\W?|\W\w\W|[([]?[a-z\d][)\],;]*)$/u.test(text);
    const isIcon = couldBeText
      ? isOversize && isDoubtful && text.length === 1
      : isDoubtful || (isOversize && text.length === 1);
    return !(isSquare && (isBullet || isIcon));
  });
}
