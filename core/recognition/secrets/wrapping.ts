// Secrets that go on beyond the word or the line where they were found.
import { bottom, right } from '../../pixels/geometry.ts';
import type { Phrase } from '../types.ts';
import { isStraySpace, wholeWords, type Finding } from './passage.ts';
import { isPlainWord, isScrap, looksLikeFragment } from './randomness.ts';

/** For each phrase, the nearest one that stands under it. */
export type Below = ReadonlyMap<Phrase, Phrase>;

export function linkDownwards(phrases: readonly Phrase[]): Below {
  const sorted = phrases.toSorted((a, b) => a.box.y - b.box.y || a.box.x - b.box.x);
  const below = new Map<Phrase, Phrase>();
  sorted.forEach((upper, at) => {
    const { box } = upper;
    for (let i = at + 1; i < sorted.length && sorted[i]!.box.y < bottom(box) + 3 * box.height; i++) {
      const lower = sorted[i]!.box;
      if (lower.y < box.y + 0.7 * box.height || lower.x >= right(box) || right(lower) <= box.x) continue;
      below.set(upper, sorted[i]!);
      break;
    }
  });
  return below;
}

/** For each phrase whose line may have run out of room, the one where its text would go on. */
export function linkWrapped(below: Below): Below {
  const close = [...below].filter(
    ([{ box: upper }, { box: lower }]) => lower.y - bottom(upper) <= 1.5 * upper.height,
  );
  const [next, previous] = [new Map(close), new Map(close.map(([upper, lower]) => [lower, upper]))];
  return new Map(
    close.filter(([upper, lower]) => {
      const margin = Math.max(
        ...[lower, previous.get(upper), next.get(lower)].map((near) => (near ? right(near.box) : 0)),
      );
      return right(upper.box) + lower.words[0]!.box.width + upper.box.height >= margin;
    }),
  );
}

/** Lines that end flush with a neighbour at the margin, as where a terminal breaks words in two. */
export function findFlushLines(below: Below): ReadonlySet<Phrase> {
  const above = new Map([...below].map(([upper, lower]) => [lower, upper]));
  const walk = (links: Below, from: Phrase | undefined, steps: number): Phrase[] =>
    from && steps > 0 ? [from, ...walk(links, links.get(from), steps - 1)] : [];
  const isFlush = (line: Phrase): boolean => {
    const near = [...walk(above, above.get(line), 10), ...walk(below, below.get(line), 10)];
    const margin = Math.max(...near.map(({ box }) => right(box)));
    return line.text.length >= 28 && Math.abs(margin - right(line.box)) <= 1.3 * line.letterHeight;
  };
  return new Set([...below.keys()].filter(isFlush));
}

/** Takes in the neighbouring words that a stray space has cut off. */
export function widen(finding: Finding): Finding {
  const { kind, first, last } = finding;
  const { phrase } = first;
  const belongs = (at: number, space: number): boolean => {
    const word = phrase.words[at];
    if (!word || /[=:：]$/.test(word.text)) return false;
    const isGenerated = kind === 'token' || kind === 'password';
    return isStraySpace(phrase, space)
      ? !isPlainWord(word.text) || word.confidence < 70
      : isGenerated && word.confidence < 85 && looksLikeFragment(word.text);
  };
  const [start, end] = [phrase.words.indexOf(first.word), phrase.words.indexOf(last.word)];
  let [from, to] = [start, end];
  while (first.index === 0 && belongs(from - 1, from)) from--;
  while (last.index === last.word.text.length - 1 && belongs(to + 1, to + 1)) to++;
  const wide = wholeWords(kind, phrase, phrase.words[from]!, phrase.words[to]);
  return { ...finding, first: from < start ? wide.first : first, last: to > end ? wide.last : last };
}

/** The rest of a token on the lines below. */
export function continuation({ kind, last }: Finding, wrapped: Below, flush: ReadonlySet<Phrase>): Finding[] {
  const lower = wrapped.get(last.phrase);
  const reachesEnd = last.word === last.phrase.words.at(-1) && last.index >= last.word.text.length - 1;
  if (!lower || !reachesEnd || (kind !== 'token' && kind !== 'password') || /["',;]$/.test(last.word.text))
    return [];
  const word = lower.words[0]!;
  const closesQuote = /^[^"'(=]+["']+[,;]?$/.test(word.text);
  const isAlone =
    kind === 'token' && lower.words.length === 1 && word.text.length <= 6 && last.word.text.length >= 20;
  const isRest = (isAlone || flush.has(last.phrase)) && isScrap(word.text);
  if (!closesQuote && !isRest && !looksLikeFragment(word.text)) return [];
  const rest = widen(wholeWords(kind, lower, word));
  return [rest, ...continuation(rest, wrapped, flush)];
}

const KEY_START = /BEG[I1l]N.{0,12}PR[I1l]VATE ?KEY/;
const KEY_END = /END.{0,12}PR[I1l]VATE ?KEY/;

/** A private key from its first line to its last, or to where the picture ends. */
export function keyBlock(start: Phrase, below: Below): Finding[] {
  if (!KEY_START.test(start.text)) return [];
  const lines = [start];
  for (let line = below.get(start); line && !KEY_END.test(lines.at(-1)!.text); line = below.get(line)) {
    if (
      line.words.filter(
        ({ text, confidence }) => confidence > 80 && isPlainWord(text) && /[a-z]{2}/.test(text),
      ).length > 2
    )
      break;
    lines.push(line);
  }
  return lines.map((line) => wholeWords('private-key', line, line.words[0]!, line.words.at(-1)));
}
