// Japanese and Chinese run on without spaces, so one word of a line may hold a whole sentence.
import { right } from '../pixels/geometry.ts';
import { WIDE_PUNCTUATION } from './model/alphabet.ts';
import type { SpelledWord } from './types.ts';

/** Kana, Chinese characters and their punctuation, for a character class. */
export const WIDE_RANGES = '\u3000-\u9fff\uff00-\uff60';
export const WIDE_SIGN = new RegExp(`[${WIDE_RANGES}]`);
const RUNS = new RegExp(`[${WIDE_RANGES}]+:?|[^${WIDE_RANGES}]+：?`, 'g');

export const isWide = (text = ''): boolean => WIDE_SIGN.test(text);

/** Cuts a word before each of the signs at `places`, which rise from 0. */
function cutAt(word: SpelledWord, places: readonly number[]): SpelledWord[] {
  const { text, box, starts } = word;
  return places.map((from, i) => {
    const to = places[i + 1] ?? text.length;
    const [x, end] = [from === 0 ? box.x : starts[from]!, starts[to] ?? right(box)];
    return {
      ...word,
      text: text.slice(from, to),
      starts: starts.slice(from, to),
      box: { ...box, x, width: Math.max(1, end - x) },
    };
  });
}

/** Sets addresses, keys and numbers apart from the text around them, as spaces do in other languages. */
export function apartFromWide(word: SpelledWord): SpelledWord[] {
  if (!isWide(word.text)) return [word];
  const runs = word.text.matchAll(RUNS);
  return cutAt(
    word,
    Array.from(runs, ({ index }) => index),
  );
}

/** What a reader would call its words. Punctuation stays with the word before it. */
export function dictionaryWords(word: SpelledWord): SpelledWord[] {
  if (!isWide(word.text)) return [word];
  const { text } = word;
  const places = [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)]
    .filter(
      ({ index, isWordLike }) =>
        index === 0 || (isWordLike && (isWide(text[index]) || isWide(text[index - 1]))),
    )
    .map(({ index }) => index);
  return cutAt(word, places);
}

/**
 * With spaces between, but for where Japanese or Chinese goes on: after its punctuation's room, or on the next line.
 * Nor is there one where a line broke after a hyphen.
 */
export function joinedText(parts: readonly Pick<SpelledWord, 'text' | 'box'>[]): string {
  return parts
    .map(({ text, box }, at) => {
      const before = parts[at - 1];
      if (!before) return text;
      const [last, first, gap] = [before.text.at(-1)!, text[0]!, box.x - right(before.box)];
      const hasRoom = WIDE_PUNCTUATION.includes(last) || WIDE_PUNCTUATION.includes(first);
      const runsOn =
        isWide(last) && isWide(first) && gap < (hasRoom ? 1.6 * Math.max(box.height, before.box.height) : 0);
      const isAfterHyphen = gap < 0 && /[\p{L}\d]-$/u.test(before.text);
      return runsOn || isAfterHyphen ? text : ` ${text}`;
    })
    .join('');
}
