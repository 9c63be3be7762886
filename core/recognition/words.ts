// Finds each word's place in the ink. The recogniser's own boxes are rough.
import { clamp } from '../pixels/geometry.ts';
import { hasInk, inkIn, SOLID, spansWhere, widthOf, type Span } from './columns.ts';
import type { Ink } from './ink.ts';
import { settleLookAlikes } from './look-alikes.ts';
import { ICON } from './placeholders.ts';
import type { RawWord, Sign } from './reader.ts';
import type { SpelledWord } from './types.ts';

/** How far a sign may begin from where it was read, and how wide it may be, in heights of a tall letter. */
const SLACK = 0.7;
const WIDEST_SIGN = 2.2;

/** `raw` is in columns of the ink; the result is in pixels of the picture. */
export function placeWords(raw: readonly RawWord[], ink: Ink): SpelledWord[] {
  const words = raw.flatMap(apartFromIcons);
  const gaps = spansWhere(ink.width, (x) => !hasInk(ink, x, 0, ink.height));
  const reach = SLACK * ink.letterHeight;
  const borders = words.slice(1).map((word, i) => {
    const [start, end] = [words[i]!.signs.at(-1)!.left, word.signs[0]!.left];
    const [widest] = gaps
      .filter(({ from, to }) => to > Math.min(start + 1, end - reach) && from < end + 0.6 * reach)
      .sort((a, b) => widthOf(b) - widthOf(a));
    return widest ? widest.from + (widthOf(widest) >> 1) : Math.round(end);
  });
  return words.map((word, i) => {
    // Ink that was read as nothing, such as the dots that an editor shows for spaces, belongs to no word.
    const isText = /^[\p{ASCII}]/u.test(word.signs[0]!.text);
    const from = Math.max(borders[i - 1] ?? 0, isText ? Math.floor(word.signs[0]!.left - 1.5 * reach) : 0);
    const last = isText ? Math.ceil(word.signs.at(-1)!.left + WIDEST_SIGN * ink.letterHeight) : Infinity;
    return spell(word, { from, to: Math.min(borders[i] ?? ink.width, last) }, ink);
  });
}

function apartFromIcons({ confidence, signs }: RawWord): RawWord[] {
  const parts: Sign[][] = [];
  signs.forEach((sign, i) => {
    if (i === 0 || (sign.text === ICON) !== (signs[i - 1]!.text === ICON)) parts.push([]);
    if (sign.text !== ICON || parts.at(-1)!.length === 0) parts.at(-1)!.push(sign);
  });
  return parts.map((part) => ({ confidence, signs: part }));
}

function spell({ confidence, signs }: RawWord, span: Span, ink: Ink): SpelledWord {
  const box = inkIn(ink, span, SOLID / 3);
  const read = signs.map(({ text }) => text).join('');
  return {
    text: settleLookAlikes(read.replace(/[‘’]/g, "'").replace(/[“”]/g, '"')),
    confidence: Math.round(confidence),
    box: { ...box, x: ink.x + box.x, y: ink.y + box.y },
    starts: signs.flatMap(({ text, left }) =>
      new Array<number>(text.length).fill(ink.x + clamp(Math.round(left), box.x, box.x + box.width - 1)),
    ),
  };
}
