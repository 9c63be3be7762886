// Which script a word is in, where each of its letters could be either.
import { distance } from '../../pixels/geometry.ts';
import type { ReadLine } from '../line.ts';
import { asCyrillic, asLatin } from '../model/alphabet.ts';
import type { SpelledWord } from '../types.ts';

/** A run of letters that the Latin and the Cyrillic script both have, and no others. */
const EITHER = /(?<![\p{L}\d_@/\\=]|\w[.:-])[aeopcyxëABEKMHOPCTXË]+(?![\p{L}\d_@/\\=(]|[.:]\S)/gu;
/** Russian text uses these as they are. */
const LATIN =
  /^(?:x+|X+|[Cc]opy|Core|[Ee]xe|EXE|[Aa]pp|[Tt]ype|Apex|TCP|HEX|PC|MAC|Mac|XP|HP|HTTP|BMP|TEXT|[MKT]B|[AP]M|CPA|ACE|TX)$/;
export const CYRILLIC = /\p{Script=Cyrillic}/u;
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

export function withCyrillic(lines: readonly ReadLine[]): readonly ReadLine[] {
  if (!lines.some(({ words }) => words.some((word) => leaning(word) > 0))) return lines;
  const telling = lines.map(({ box, words }) => ({ box, side: Math.sign(leaningOf(words)) }));
  const around = ({ box }: ReadLine): number =>
    telling.reduce((sum, other) => sum + other.side / (20 + distance(box, other.box)) ** 2, 0);
  return lines.map((line) => ({ ...line, words: withScripts(line.words, () => around(line)) }));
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
