// What only the words around one can settle.
import { distance } from '../pixels/geometry.ts';
import type { ReadLine } from './line.ts';
import { asCyrillic, asLatin } from './model/alphabet.ts';
import { ICON } from './placeholders.ts';
import type { SpelledWord } from './types.ts';

/** A run of letters that the Latin and the Cyrillic script both have, and no others. */
const EITHER = /(?<![\p{L}\d_@/\\=]|\w[.:-])[aeopcyxëABEKMHOPCTXË]+(?![\p{L}\d_@/\\=(]|[.:]\S)/gu;
/** Russian text uses these as they are. */
const LATIN =
  /^(?:x+|X+|[Cc]opy|Core|[Ee]xe|EXE|[Aa]pp|[Tt]ype|Apex|TCP|PC|MAC|Mac|XP|HP|HTTP|BMP|TEXT|[MKT]B|[AP]M|CPA|ACE|TX)$/;
const CYRILLIC = /\p{Script=Cyrillic}/u;
const WIDE = /[\u3000-\u9fff]/;
const ONLY_LATIN = /[bdf-nq-wzDFGIJLNQRSU-WYZ]/;

/** Positive where a word speaks for Cyrillic, negative for Latin. */
const leaning = ({ text }: SpelledWord): number => (CYRILLIC.test(text) ? 1 : ONLY_LATIN.test(text) ? -1 : 0);
const leaningOf = (words: readonly SpelledWord[]): number =>
  words.reduce((sum, word) => sum + leaning(word), 0);

/** The word itself unless each of its signs has a Latin twin. */
export function asLatinWord(word: SpelledWord): SpelledWord {
  const text = word.text.replace(
    /\p{Script=Cyrillic}/gu,
    (sign) => '36Y4'['ЗбУЧ'.indexOf(sign)] ?? asLatin(sign),
  );
  return CYRILLIC.test(text) ? word : { ...word, text };
}

/** An icon can pass for a lone kana, Chinese character or Cyrillic letter, in a picture that has no word of those. */
function withoutStrays(lines: readonly ReadLine[]): readonly ReadLine[] {
  const texts = lines.flatMap(({ words }) =>
    words.filter(({ confidence }) => confidence >= 60).map((word) => asLatinWord(word).text),
  );
  if (!texts.some((text) => /[a-z]{3}/i.test(text))) return lines;
  const absent = [CYRILLIC, WIDE].filter(
    (script) => !texts.some((text) => script.test(text) && /\p{L}{2}/u.test(text)),
  );
  const isStray = ({ text }: SpelledWord): boolean =>
    text.length <= 2 && absent.some((script) => script.test(text));
  const settled = (read: SpelledWord): SpelledWord => {
    const word = absent.includes(CYRILLIC) ? asLatinWord(read) : read;
    const text = absent.includes(WIDE)
      ? word.text.replace(/[十一ー二]/g, (sign) => '+--='['十一ー二'.indexOf(sign)]!)
      : word.text;
    return isStray(word) && !/\w/.test(text) ? { ...word, text: ICON } : { ...word, text };
  };
  return lines.map((line) => ({
    ...line,
    words: line.words.map(settled),
  }));
}

export function inContext(all: readonly ReadLine[]): ReadLine[] {
  const lines = withoutStrays(all);
  const hasCyrillic = lines.some(({ words }) => words.some((word) => leaning(word) > 0));
  const telling = hasCyrillic
    ? lines.map(({ box, words }) => ({ box, side: Math.sign(leaningOf(words)) }))
    : [];
  const around = ({ box }: ReadLine): number =>
    telling.reduce((sum, other) => sum + other.side / (20 + distance(box, other.box)) ** 2, 0);
  return lines.map((line) => {
    const words = hasCyrillic ? withScripts(line.words, () => around(line)) : line.words;
    return { ...line, words: withPunctuation(words).map(withKana) };
  });
}

function withScripts(words: readonly SpelledWord[], around: () => number): SpelledWord[] {
  return words.map((word, at) => {
    const isCyrillic = (run: string): boolean => {
      if (leaning(word) < 0 || LATIN.test(run)) return false;
      const beside = [words[at - 1], word, words[at + 1]].filter((each) => each !== undefined);
      // Russian has words of one letter, which often stand beside a Latin name. A capital may be a drive or a key.
      const isWord = /^[aocy]$/.test(run) || (at === 0 && /^[ABKOC]$/.test(word.text) && words.length > 1);
      if (/^[A-Z]$/.test(run) && !isWord)
        return /^\(?[A-Z]\.(?:[A-ZА-Я]\.)?,?$|^[BKM]$/.test(word.text) && leaningOf(beside) > 0;
      if (beside.some((each) => leaning(each) > 0) || (isWord && words.some((each) => leaning(each) > 0)))
        return true;
      return (leaningOf(words) || around()) > 0;
    };
    const text = word.text.replace(EITHER, (run) => (isCyrillic(run) ? run.replace(/./g, asCyrillic) : run));
    return { ...word, text };
  });
}

/** These three look the same in both kinds of kana. */
function withKana(word: SpelledWord): SpelledWord {
  const text = word.text
    .replace(/(?<![ァ-ー])[ヘベペ](?![ァ-ー])/g, (sign) => 'へべぺ'['ヘベペ'.indexOf(sign)]!)
    .replace(
      /(?<![ぁ-ん一-龥])[へべぺ](?=[ァ-ー])(?<![ァ-ー]へ)/g,
      (sign) => 'ヘベペ'['へべぺ'.indexOf(sign)]!,
    );
  return text === word.text ? word : { ...word, text };
}

/** The model reads every raised quote as a straight one. German closes „ with “, and Chinese has only curly ones. */
function withPunctuation(words: readonly SpelledWord[]): readonly SpelledWord[] {
  const read = words.map(({ text }) => text).join(' ');
  if (!/["（）。]/.test(read)) return words;
  const isChinese = !/[\u3040-\u30ff]/.test(read);
  const texts = read
    .replace(/(„[^"]*)"/g, '$1“')
    .replace(/(?<=^|[\u3001-\uffff])"([^"]*)"(?=$|[\u3001-\uffff])/g, (all, inner: string) =>
      isChinese && all !== read ? `“${inner}”` : all,
    )
    // A bracket takes the width of its partner.
    .replace(/（([^()（）]*)\)|\(([^()（）]*)）/g, '（$1$2）')
    .replace(/(?<=\.)。|。(?=\.)/g, '.')
    .split(' ');
  return words.map((word, at) => ({ ...word, text: texts[at]! }));
}
