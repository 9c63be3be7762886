// Finds each word's place in the ink. The recogniser's own boxes are rough.
import { bottom, clamp, translate, type Rect } from '../pixels/geometry.ts';
import { extentsOf, gapsIn, inkIn, SOLID, widthOf } from './columns.ts';
import type { Ink } from './ink.ts';
import { settleLookAlikes } from './look-alikes.ts';
import { FOREIGN, ICON } from './placeholders.ts';
import type { RawWord, Sign } from './reader.ts';
import type { SpelledWord } from './types.ts';

/** How far a sign may begin from where it was read, and how wide it may be, in heights of a tall letter. */
const SLACK = 0.7;
const WIDEST_SIGN = 2.2;
const SURE_I = 90;

/** `raw` is in columns of the ink; the result is in pixels of the picture. */
export function placeWords(raw: readonly RawWord[], ink: Ink): SpelledWord[] {
  const words = raw.flatMap(apartFromPlaceholders);
  const gaps = gapsIn(extentsOf(ink, SOLID));
  const faint = extentsOf(ink, SOLID / 3);
  const reach = SLACK * ink.letterHeight;
  const borders = words.slice(1).map((word, i) => {
    const [last, first] = [words[i]!.signs.at(-1)!, word.signs[0]!];
    const start = last.middle ?? Math.min(last.left + 1, first.left - reach);
    const end = first.middle ?? first.left + 0.6 * reach;
    const [widest] = gaps
      .filter(({ from, to }) => to > start + 0.5 && from < end - 0.5)
      .sort((a, b) => widthOf(b) - widthOf(a));
    return widest ? widest.from + (widthOf(widest) >> 1) : Math.round(first.left);
  });
  const placed = words.map((word, i) => {
    // Ink that was read as nothing, such as the dots that an editor shows for spaces, belongs to no word.
    const isText = word.signs.every(({ text }) => text !== ICON && text !== FOREIGN);
    const from = Math.max(borders[i - 1] ?? 0, isText ? Math.floor(word.signs[0]!.left - 1.5 * reach) : 0);
    const last = isText ? Math.ceil(word.signs.at(-1)!.left + WIDEST_SIGN * ink.letterHeight) : Infinity;
    return spell(word, inkIn(faint, { from, to: Math.min(borders[i] ?? ink.width, last) }), ink);
  });
  return placed.map((word, i) => {
    if (isLoneI(word, placed[i + 1], ink)) return { ...word, text: 'I', confidence: SURE_I };
    // In some fixed-width fonts a list's hyphen fills its cell. A long dash is wider still.
    return i === 0 && word.text === '—' && word.box.width < ink.letterHeight ? { ...word, text: '-' } : word;
  });
}

/** On its own it looks like a caret or a border, but those reach below the line. */
function isLoneI({ text, box }: SpelledWord, next: SpelledWord | undefined, ink: Ink): boolean {
  const { letterHeight } = ink;
  return (
    [ICON, '|', 'l'].includes(text) &&
    /^[a-z]/.test(next?.text ?? '') &&
    box.width <= 0.45 * letterHeight &&
    Math.abs(box.height - letterHeight) <= 0.13 * letterHeight &&
    Math.abs(bottom(box) - ink.y - ink.baseline) < 1 + letterHeight / 20
  );
}

export function movedWord(word: SpelledWord, dx: number, dy: number): SpelledWord {
  return { ...word, box: translate(word.box, dx, dy), starts: word.starts.map((x) => x + dx) };
}

/** Text that touches an icon, or a word in another script, is a word of its own. */
function apartFromPlaceholders({ confidence, signs }: RawWord): RawWord[] {
  const kindOf = (sign?: Sign): string | undefined =>
    sign && (sign.text === ICON || sign.text === FOREIGN ? sign.text : '');
  const parts: Sign[][] = [];
  signs.forEach((sign, i) => {
    const isNew = kindOf(sign) !== kindOf(signs[i - 1]);
    if (isNew) parts.push([]);
    if (isNew || !kindOf(sign)) parts.at(-1)!.push(sign);
  });
  const isForeign = signs.some(({ text }) => text === FOREIGN);
  // Punctuation goes with the word that is left out.
  return parts
    .filter((part) => !isForeign || part.some(({ text }) => text === FOREIGN || /[\p{L}\d]/u.test(text)))
    .map((part) => ({ confidence, signs: part }));
}

function spell({ confidence, signs }: RawWord, box: Rect, ink: Ink): SpelledWord {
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
