import type { ReadLine } from '../line.ts';
import { ICON } from '../placeholders.ts';
import type { SpelledWord } from '../types.ts';
import { WIDE_SIGN } from '../wide.ts';
import { asLatinWord, CYRILLIC } from './cyrillic.ts';

/** An icon can pass for a lone kana, Chinese character or Cyrillic letter, in a picture that has no word of those. */
export function withoutStrays(lines: readonly ReadLine[]): readonly ReadLine[] {
  const texts = lines.flatMap(({ words }) =>
    words.filter(({ confidence }) => confidence >= 60).map((word) => asLatinWord(word).text),
  );
  if (!texts.some((text) => /[a-z]{3}/i.test(text))) return lines;
  const absent = [CYRILLIC, WIDE_SIGN].filter(
    (script) => !texts.some((text) => script.test(text) && /\p{L}{2}/u.test(text)),
  );
  const isStray = ({ text }: SpelledWord): boolean =>
    text.length <= 2 && absent.some((script) => script.test(text));
  const settled = (read: SpelledWord): SpelledWord => {
    const word = absent.includes(CYRILLIC) ? asLatinWord(read) : read;
    const text = absent.includes(WIDE_SIGN)
      ? word.text.replace(/[十一ー二]/g, (sign) => '+--='['十一ー二'.indexOf(sign)]!)
      : word.text;
    return isStray(word) && !/\w/.test(text) ? { ...word, text: ICON } : { ...word, text };
  };
  return lines.map((line) => ({
    ...line,
    words: line.words.map(settled),
  }));
}
