// Text to search, with the way back from each character to its pixels.
import { bottom, right, type Rect } from '../../pixels/geometry.ts';
import { median } from '../image.ts';
import type { Phrase, SecretKind, SpelledWord } from '../types.ts';
import { isWide } from '../wide.ts';
import type { Match } from './match.ts';

interface Letter {
  readonly phrase: Phrase;
  readonly word: SpelledWord;
  readonly index: number;
}

export interface Passage {
  readonly text: string;
  /** One for each character; none for white space. */
  readonly letters: readonly (Letter | null)[];
}

/** A secret, or the part of it that lies in one phrase. */
export interface Finding {
  readonly kind: SecretKind;
  readonly first: Letter;
  readonly last: Letter;
  readonly isGuess?: boolean;
}

/** With `closeUp`, spaces that are suspiciously narrow are left out. */
export function passageOf(phrases: readonly Phrase[], separator: string, closeUp = false): Passage {
  const letters: (Letter | null)[] = [];
  let text = '';
  const addSpace = (space: string): void => {
    text += space;
    if (space) letters.push(null);
  };
  phrases.forEach((phrase, at) => {
    if (at > 0) addSpace(separator);
    phrase.words.forEach((word, i) => {
      if (i > 0 && !(closeUp && isStraySpace(phrase, i))) addSpace(' ');
      text += word.text;
      for (let index = 0; index < word.text.length; index++) letters.push({ phrase, word, index });
    });
  });
  return { text, letters };
}

/** Whether the space before word `at` is likely not there. */
export function isStraySpace({ words, box }: Phrase, at: number): boolean {
  const gapBefore = (i: number): number => words[i]!.box.x - right(words[i - 1]!.box);
  if (isWide(words[at - 1]!.text) || isWide(words[at]!.text)) return false;
  if (Math.max(words[at - 1]!.confidence, words[at]!.confidence) >= 90) return false;
  const usual = words.length > 3 ? median(words.slice(1).map((_, i) => gapBefore(i + 1))) : 0.35 * box.height;
  return gapBefore(at) < 0.6 * usual;
}

export function locate({ letters }: Passage, { kind, from, to, isGuess }: Match): Finding[] {
  const findings = new Map<Phrase, Finding>();
  for (const last of letters.slice(from, to)) {
    if (last)
      findings.set(last.phrase, { kind, first: findings.get(last.phrase)?.first ?? last, last, isGuess });
  }
  return [...findings.values()];
}

export function wholeWords(kind: SecretKind, phrase: Phrase, first: SpelledWord, last = first): Finding {
  return {
    kind,
    first: { phrase, word: first, index: 0 },
    last: { phrase, word: last, index: last.text.length - 1 },
  };
}

function startOf({ word: { text, box, starts }, index }: Letter, slack: number): number {
  if (isWide(text[index - 1])) return starts[index]!;
  return index <= 1 ? box.x : Math.min(starts[index - 1]!, starts[index]! - 2 * slack);
}

function endOf({ word: { text, box, starts }, index }: Letter, slack: number): number {
  if (isWide(text[index + 1])) return starts[index + 1]!;
  const after = starts[index + 2];
  return after === undefined ? right(box) : Math.max(after, starts[index]! + 4 * slack);
}

export const wholePhrase = (kind: SecretKind, phrase: Phrase): Finding =>
  wholeWords(kind, phrase, phrase.words[0]!, phrase.words.at(-1));

/** The positions of narrow letters inside a word are rough, so the box takes in one more on each side. */
export function boxOf({ first, last }: Finding): Rect {
  const { box, baseline, letterHeight } = first.phrase;
  const slack = Math.ceil(box.height / 4);
  const [left, end] = [startOf(first, slack), endOf(last, slack)];
  // As tall as any letter of the font, so that the box does not tell which ones it hides.
  const top = Math.min(box.y - 1, Math.floor(baseline - 1.35 * letterHeight));
  const low = Math.max(bottom(box) + 1, Math.ceil(baseline + 0.45 * letterHeight));
  const side = Math.max(2, Math.round(letterHeight / 4));
  return { x: left - side, y: top, width: Math.max(1, end - left) + 2 * side, height: low - top };
}
