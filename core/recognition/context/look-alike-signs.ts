// Kana and punctuation that only their neighbours tell apart.
import type { SpelledWord } from '../types.ts';
import { WIDE_RANGES } from '../wide.ts';

const QUOTED_IN_WIDE = new RegExp(`(?<=^|[${WIDE_RANGES}])"([^"]*)"(?=$|[${WIDE_RANGES}])`, 'g');

/** These three look the same in both kinds of kana. */
export function withKana(word: SpelledWord): SpelledWord {
  const text = word.text
    .replace(/(?<![ァ-ー])[ヘベペ](?![ァ-ー])/g, (sign) => 'へべぺ'['ヘベペ'.indexOf(sign)]!)
    .replace(
      /(?<![ぁ-ん一-龥])[へべぺ](?=[ァ-ー])(?<![ァ-ー]へ)/g,
      (sign) => 'ヘベペ'['へべぺ'.indexOf(sign)]!,
    );
  return text === word.text ? word : { ...word, text };
}

/** The model reads every raised quote as a straight one. German closes „ with “, and Chinese has only curly ones. */
export function withPunctuation(words: readonly SpelledWord[]): readonly SpelledWord[] {
  const read = words.map(({ text }) => text).join(' ');
  if (!/["（）。]/.test(read)) return words;
  const isChinese = !/[\u3040-\u30ff]/.test(read);
  const texts = read
    .replace(/(„[^"]*)"/g, '$1“')
    .replace(QUOTED_IN_WIDE, (all, inner: string) => (isChinese && all !== read ? `“${inner}”` : all))
    // A bracket takes the width of its partner.
    .replace(/（([^()（）]*)\)|\(([^()（）]*)）/g, '（$1$2）')
    .replace(/(?<=\.)。|。(?=\.)/g, '.')
    .split(' ');
  return words.map((word, at) => ({ ...word, text: texts[at]! }));
}
