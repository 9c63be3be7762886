// A secret that a label gave away in one place is as secret wherever else it stands.
import type { Phrase } from '../types.ts';
import { locate, passageOf, type Finding } from './passage.ts';

/** Anything shorter turns up by chance. */
const SHORTEST = 6;
/** From this length on, one sign may be misread. */
const LONG = 8;

/** Look-alikes and capitals become one sign. The length stays. */
const folded = (text: string): string =>
  text
    .replace(/\p{Lu}/gu, (sign) => sign.toLowerCase()[0]!)
    .replace(/[0158i|]/g, (sign) => 'olsbll'['0158i|'.indexOf(sign)]!);

function valueOf({ first, last }: Finding): string {
  const { text, letters } = passageOf([first.phrase], '');
  const [from, to] = [first, last].map(({ word, index }) =>
    letters.findIndex((letter) => letter?.word === word && letter.index === index),
  );
  return folded(text.slice(from, to! + 1).replace(/^["'(]+|["'),.;]+$/g, ''));
}

/** Where `value` starts in `text`, as a word of its own. One of its halves must be read right. */
function placesOf(value: string, text: string): number[] {
  const half = value.length >> 1;
  const places = new Set<number>();
  for (const [part, offset] of [
    [value.slice(0, half), 0],
    [value.slice(half), half],
  ] as const)
    for (let at = text.indexOf(part, offset); at >= 0; at = text.indexOf(part, at + 1))
      places.add(at - offset);
  return [...places].filter((from) => {
    const wrong = value.split('').filter((sign, index) => text[from + index] !== sign).length;
    const edges = (text[from - 1] ?? '') + (text[from + value.length] ?? '');
    // A plain word is a different word with one letter changed.
    return wrong <= Number(value.length >= LONG && /[^\p{L} ]/u.test(value)) && !/[\p{L}\d]/u.test(edges);
  });
}

export function findRepeats(found: readonly Finding[], phrases: readonly Phrase[]): Finding[] {
  // A pattern says by itself where it applies, and the other kinds are found by their form wherever they stand.
  const telling = found.filter(({ kind }) =>
    ['password', 'token', 'phone', 'name', 'address'].includes(kind),
  );
  const values = [...new Map(telling.map((finding) => [valueOf(finding), finding.kind]))].filter(
    ([value]) => value.length >= SHORTEST,
  );
  if (values.length === 0) return [];
  return phrases.flatMap((phrase) => {
    const text = folded(phrase.text);
    return values.flatMap(([value, kind]) =>
      placesOf(value, text).flatMap((from) =>
        locate(passageOf([phrase], ''), { kind, from, to: from + value.length }),
      ),
    );
  });
}
