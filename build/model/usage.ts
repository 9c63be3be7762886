// Writes how Japanese and Chinese use their characters, as core/recognition/model/usage.ts reads it.
import { writeFileSync } from 'node:fs';
import { entryOf, SINGLE } from '../../core/recognition/model/usage.ts';
import { allOf, countRuns, type Characters } from './characters.ts';
import type { Corpus } from './corpus.ts';

/** Rarer pairs are left out. */
const RAREST_PAIR = 0.6;

export function writeUsage(file: string, corpus: Corpus, characters: Characters): void {
  const codes = new Map([...allOf(characters)].map((sign, code) => [sign, code]));
  const tables = (['ja', 'zh'] as const).map((language) => {
    const counts = countRuns(corpus[language], 1);
    const countOf = (sign: string): number => 1 + (counts.get(sign) ?? 0);
    const total = characters[language].reduce((sum, sign) => sum + countOf(sign), 0);
    const singles = characters[language].map((sign) =>
      entryOf(SINGLE, codes.get(sign)!, Math.log(total / countOf(sign))),
    );
    const pairs = [...countRuns(corpus[language], 2)].flatMap(([[first, second], count]) =>
      count >= RAREST_PAIR && codes.has(first!) && codes.has(second!)
        ? entryOf(codes.get(first!)!, codes.get(second!)!, Math.log((20 + countOf(first!)) / count))
        : [],
    );
    return Uint32Array.from([...singles, ...pairs]).sort();
  });
  writeFileSync(
    file,
    Buffer.concat([Uint32Array.of(tables[0]!.length), ...tables].map(({ buffer }) => Buffer.from(buffer))),
  );
}
