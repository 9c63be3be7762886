// What two-factor sign-in shows once: the key that sets it up, and the codes that stand in for it.
import { bottom, right } from '../../pixels/geometry.ts';
import type { Phrase } from '../types.ts';
import { RECOVERY_WORDS } from './labels.ts';
import { count, lead, matchesOf, type Match } from './match.ts';
import { locate, passageOf, type Finding } from './passage.ts';
import { isPlainWord } from './randomness.ts';
import { ID_NAME } from './tokens.ts';

/** Base 32, in which reading turns O, I and B into digits. */
const WHOLE_KEY = /(?<![\w/.-])(?:[A-Z0-8]{16}|[A-Z0-8]{20,})=*(?![\w/-])/g;
const GROUPED_KEY =
  /(?<![\w-])(?:[A-Z\dl]{4}(?:[ \t-][A-Z\dl]{4}){3,}(?:[ \t-][A-Z\d]{2}(?!\S))?|[a-z\dI]{4}(?:[ \t-][a-z\dI]{4}){3,})(?![\w-])/g;

const isMixed = (group: string): boolean => /\d/.test(group) && /[a-z]/i.test(group);
const isSpeakable = (group: string): boolean =>
  /[aeiouy]/i.test(group) && !/q(?!u)|[^aeiouy\d]{3}|j[^aeiou]/i.test(group);
const isBeyondHex = (key: string): boolean => count(key, /[g-km-np-z]/gi) >= 3;

export function findSetUpKeys(text: string): Match[] {
  const isWhole = (key: string, found: RegExpExecArray): boolean =>
    isBeyondHex(key) &&
    count(key, /[A-Z]/g) >= 0.5 * key.length &&
    !ID_NAME.test(lead(found)) &&
    (count(key, /[A-Z][2-7]+[A-Z]/g) >= 2 || count(key, /[^AEIOUY\d]{5}|Q[^U]|J[^AEIOU]/g) >= 2);
  const isGrouped = (key: string): boolean => {
    const groups = key.split(/[ \t-]/);
    const odd = groups.filter((group) => isMixed(group) || (!/\d/.test(group) && !isSpeakable(group)));
    return (
      isBeyondHex(key) &&
      odd.length >= Math.max(2, groups.length / 3) &&
      count(key, /\d/g) < 0.45 * key.length
    );
  };
  return [
    ...matchesOf('token', text, WHOLE_KEY, isWhole).map((match) => ({ ...match, isGuess: true })),
    ...matchesOf('token', text, GROUPED_KEY, isGrouped),
  ];
}

const RECOVERY = new RegExp(
  String.raw`(?:recovery|back-?up|scratch|emergency|one-time|single-use|rescue|2fa)[ _-]?(?:\w+ )?(?:codes?|keys?|tokens|passwords)|${RECOVERY_WORDS}`,
  'i',
);
const CODE =
  /(?<![\w/.:@-])(?:[a-z\d]{4,8}(?:-[a-z\d]{4,8})+|\d{3,5}(?: \d{3,5}){1,2}|[a-z\d]{6,24})(?![\w/@-]|[.:]\w)/gi;
/** In heights of a tall letter: how far the next line of a list may lie, and how wide the list may be. */
const [FARTHEST_LINE, WIDEST_LIST] = [9, 70];
/** Between a heading and its codes. */
const MOST_LINES_OF_PROSE = 6;
/** As many of one shape are recovery codes with no heading. */
const A_WHOLE_LIST = 6;

const shapeOf = (code: string): string => code.replace(/[a-z\d]/gi, 'x');
const looksDrawn = (code: string): boolean =>
  /^[\d -]+$/.test(code)
    ? !/^(?:19|20)\d\d[ -](?:19|20)\d\d$/.test(code)
    : count(code, /\d[a-z]|[a-z]\d/gi) >= 2;

interface Code {
  readonly text: string;
  readonly phrase: Phrase;
  readonly findings: Finding[];
}

function codesIn(phrase: Phrase): Code[] {
  const passage = passageOf([phrase], '');
  return matchesOf('token', passage.text, CODE).map((match) => ({
    text: passage.text.slice(match.from, match.to),
    phrase,
    findings: locate(passage, match),
  }));
}

/** In a list of random codes, some happen to look like words. */
function withTheirLike(codes: readonly Code[]): Code[] {
  const shapes = new Set(codes.filter(({ text }) => looksDrawn(text)).map(({ text }) => shapeOf(text)));
  const isListed = ({ text, phrase }: Code): boolean =>
    phrase.words.every((word) => word.text === text || !isPlainWord(word.text));
  const isOfAKind = (code: Code): boolean =>
    shapes.has(shapeOf(code.text)) ||
    codes.filter((other) => isListed(other) && shapeOf(other.text) === shapeOf(code.text)).length >=
      A_WHOLE_LIST;
  return codes.filter(
    (code) =>
      looksDrawn(code.text) || (isListed(code) && !/^\p{Lu}\p{Ll}+$/u.test(code.text) && isOfAKind(code)),
  );
}

function under(heading: Phrase, sorted: readonly Phrase[]): Code[] {
  const { box, letterHeight } = heading;
  const codes: Code[] = [];
  let [end, prose] = [bottom(box), 0];
  for (const phrase of sorted) {
    const { x, y } = phrase.box;
    // The heading may be centred over its list.
    const isBeside = right(phrase.box) < box.x - 12 * letterHeight || x > box.x + WIDEST_LIST * letterHeight;
    if (bottom(phrase.box) <= box.y || isBeside) continue;
    if (y - end > FARTHEST_LINE * letterHeight) break;
    const found = codesIn(phrase);
    const hasBegun = codes.some(({ text }) => looksDrawn(text));
    const isProse =
      phrase.words.some(({ text }) => isPlainWord(text)) && !found.some(({ text }) => looksDrawn(text));
    if (isProse && y >= end && ++prose > (hasBegun ? 1 : MOST_LINES_OF_PROSE)) break;
    if (found.some(({ text }) => looksDrawn(text))) prose = 0;
    codes.push(...found);
    end = Math.max(end, bottom(phrase.box));
  }
  return withTheirLike(codes);
}

function withoutHeading(sorted: readonly Phrase[]): Code[] {
  const codes = sorted.flatMap(codesIn).filter(({ text }) => /^[a-z\d]{4,6}-[a-z\d]{4,6}$/i.test(text));
  const drawn = codes.filter(({ text }) => /[a-z]/i.test(text) && text.split('-').every(looksDrawn));
  return drawn.length >= A_WHOLE_LIST / 2 && codes.length >= A_WHOLE_LIST ? withTheirLike(codes) : [];
}

export function findRecoveryCodes(phrases: readonly Phrase[]): Finding[] {
  const sorted = phrases.toSorted((a, b) => a.box.y - b.box.y);
  const headed = sorted
    .filter(({ text }) => RECOVERY.test(text))
    .flatMap((heading) => under(heading, sorted));
  return [
    ...headed.flatMap(({ findings }) => findings),
    ...withoutHeading(sorted).flatMap(({ findings }) => findings.map((each) => ({ ...each, isGuess: true }))),
  ];
}
