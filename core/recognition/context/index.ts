// What only the words around one can settle.
import type { ReadLine } from '../line.ts';
import { withCyrillic } from './cyrillic.ts';
import { withKana, withPunctuation } from './look-alike-signs.ts';
import { withoutStrays } from './strays.ts';

export function inContext(lines: readonly ReadLine[]): ReadLine[] {
  return withCyrillic(withoutStrays(lines)).map((line) => ({
    ...line,
    words: withPunctuation(line.words).map(withKana),
  }));
}
