// Which kana and Chinese characters the model knows, and how common they are in each language.
import type { Corpus, Texts } from './corpus.ts';

export type WideLanguage = 'ja' | 'zh';
export type Characters = Readonly<Record<WideLanguage, readonly string[]>>;

const KANA = [
  ...Array.from({ length: 83 }, (_, i) => String.fromCharCode(0x3041 + i)),
  ...Array.from({ length: 86 }, (_, i) => String.fromCharCode(0x30a1 + i)),
  ...'ー々・〜',
].filter((sign) => !/[ゐゑヰヱゎヮ]/.test(sign));
/** How many of each standard's second level are taken, the commonest first. */
const RARER = { ja: 250, zh: 450 };

/** The Chinese characters in some rows of a national standard's table. */
function rowsOf(encoding: string, first: number, last: number): string[] {
  const codes = Array.from({ length: (last - first + 1) * 94 }, (_, i) => [
    0xa0 + first + Math.floor(i / 94),
    0xa1 + (i % 94),
  ]);
  return new TextDecoder(encoding).decode(Uint8Array.from(codes.flat())).match(/[\u4e00-\u9fff]/g)!;
}

/** How often each run of `length` signs comes. */
export function countRuns({ messages, words, counts }: Texts, length: number): Map<string, number> {
  const runs = new Map<string, number>();
  const add = (text: string, count: number): void => {
    for (let at = 0; at + length <= text.length; at++) {
      const run = text.slice(at, at + length);
      runs.set(run, (runs.get(run) ?? 0) + count);
    }
  };
  for (const message of messages) add(message, 1);
  words.forEach((word, i) => add(word, counts?.[i] ?? 1));
  return runs;
}

/** The first levels of JIS X 0208 and GB 2312, and the commonest of their second levels. */
export function chooseCharacters(corpus: Corpus): Characters {
  const commonest = (language: WideLanguage, signs: string[]): string[] => {
    const counts = countRuns(corpus[language], 1);
    return signs.sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0)).slice(0, RARER[language]);
  };
  return {
    ja: [...KANA, ...rowsOf('euc-jp', 16, 47), ...commonest('ja', rowsOf('euc-jp', 48, 84))],
    zh: [...rowsOf('gbk', 16, 55), ...commonest('zh', rowsOf('gbk', 56, 87))],
  };
}

export const allOf = ({ ja, zh }: Characters): string => [...new Set([...ja, ...zh])].sort().join('');
