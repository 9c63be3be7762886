import { intersect, union, type Rect, type Size } from '../../pixels/geometry.ts';
import type { Phrase, Row, Secret, SecretKind } from '../types.ts';
import { apartFromWide, isWide } from '../wide.ts';
import { findIpAddresses } from './addresses.ts';
import { findEmails, findNamedValues, findUrlPasswords } from './credentials.ts';
import { Headings } from './headings.ts';
import { DEFAULT_KINDS, type ChosenKind } from './kinds.ts';
import { overlap, type Detector, type Match } from './match.ts';
import { findCards, findIbans, findPhones } from './numbers.ts';
import { boxOf, locate, passageOf, type Finding } from './passage.ts';
import { findPeople } from './people.ts';
import { isPlainWord, isScrap, looksLikeFragment } from './randomness.ts';
import { findRepeats } from './repeats.ts';
import { findRecoveryCodes, findSetUpKeys } from './second-factors.ts';
import { findTokens } from './tokens.ts';
import { findAfterUnread } from './unread-labels.ts';
import { continuation, findFlushLines, keyBlock, linkDownwards, linkWrapped, widen } from './wrapping.ts';

/** Where two agree, the earlier one names the kind. */
const DETECTORS = [
  findIbans,
  findCards,
  findIpAddresses,
  findPhones,
  findNamedValues,
  findTokens,
  findSetUpKeys,
];

function findBuiltIn(text: string): Match[] {
  const inUrls = findUrlPasswords(text);
  const emails = findEmails(text).filter((email) => !inUrls.some((password) => overlap(email, password)));
  const outside = (match: Match): boolean =>
    ![...inUrls, ...emails].some(
      (other) =>
        match.kind === 'token' &&
        overlap(match, other) &&
        match.to - other.to < 3 &&
        other.from - match.from < 3,
    );
  return [...inUrls, ...emails, ...DETECTORS.flatMap((detect) => detect(text)).filter(outside)];
}

export interface Wanted {
  readonly kinds?: readonly ChosenKind[];
  /** The user's patterns. */
  readonly findOwn?: Detector;
}

export const wants = ({ kinds = DEFAULT_KINDS }: Wanted, kind: SecretKind): boolean =>
  kind === 'pattern' || kinds.includes(kind);

/** For about thirty screens. */
const MOST_REMEMBERED = 10_000;
const remembered = new Map<string, Match[]>();

/** The next picture often shows the same lines. */
function recallBuiltIn(text: string): Match[] {
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(text)) remembered.set(text, findBuiltIn(text.replaceAll('：', ':')));
  return remembered.get(text)!;
}

export function detectorOf({ findOwn }: Wanted): Detector {
  const known = new Map<string, Match[]>();
  return (text) => {
    if (!known.has(text)) known.set(text, [...recallBuiltIn(text), ...(findOwn?.(text) ?? [])]);
    return known.get(text)!;
  };
}

/**
 * The boxes to paint over a picture of `size`, from top to bottom: all that any reading of it gives away. `unread`
 * are the words in a script that no chosen language covers.
 */
export function secretsIn(
  readings: readonly (readonly Row[])[],
  size: Size,
  wanted: Wanted = {},
  unread: readonly Rect[] = [],
): Secret[] {
  const detect = detectorOf(wanted);
  const findings = readings
    .flatMap((rows) => [
      ...findIn(
        rows.map((row) => row.map(spaced)),
        detect,
        unread,
        wanted,
      ),
      // The user's patterns are written for the text as it stands.
      ...(wanted.findOwn && rows.flat().some(({ text }) => isWide(text))
        ? findIn(rows, detect, [], {}).filter(({ kind }) => kind === 'pattern')
        : []),
    ])
    .filter(({ kind }) => wants(wanted, kind));
  const repeats = findRepeats(findings, readings.flat(2).map(spaced));
  return merge([...findings, ...repeats], { x: 0, y: 0, width: size.width, height: size.height });
}

function spaced(phrase: Phrase): Phrase {
  if (!isWide(phrase.text)) return phrase;
  const words = phrase.words.flatMap(apartFromWide);
  return {
    ...phrase,
    words,
    text: words
      .map(({ text }) => text)
      .join(' ')
      .replaceAll('：', ':'),
  };
}

function findIn(rows: readonly Row[], detect: Detector, unread: readonly Rect[], wanted: Wanted): Finding[] {
  const phrases = rows.flat();
  const below = linkDownwards(phrases);
  const [wrapped, flush] = [linkWrapped(below), findFlushLines(below)];
  const headings = new Headings(phrases);
  const harmless = headings.harmless();
  const found = [
    ...phrases.flatMap((phrase) => keyBlock(phrase, below)),
    ...rows.flatMap((row) => inRow(row, detect)).map(widen),
    ...[...wrapped].flatMap(([upper, lower]) => acrossBreak(upper, lower, flush.has(upper), detect)),
    ...headings.secrets(),
    ...headings.announced(),
    ...findRecoveryCodes(phrases),
    ...findAfterUnread(phrases, unread),
    ...(wants(wanted, 'name') || wants(wanted, 'address') ? findPeople(rows, headings) : []),
  ].filter(({ isGuess, first }) => !isGuess || !harmless.has(first.phrase));
  return [...found, ...found.flatMap((finding) => continuation(finding, wrapped, flush))];
}

function inRow(row: Row, detect: Detector): Finding[] {
  const [asRead, closedUp] = [passageOf(row, '\t'), passageOf(row, '\t', true)];
  return (asRead.text === closedUp.text ? [asRead] : [asRead, closedUp]).flatMap((passage) =>
    detect(passage.text).flatMap((match) => locate(passage, match)),
  );
}

/** Secrets that show only when two lines are read as one. The line may break at a space or inside a word. */
function acrossBreak(upper: Phrase, lower: Phrase, isFlush: boolean, detect: Detector): Finding[] {
  if (areHashes(upper.words.at(-1)!.text, lower.words[0]!.text)) return [];
  const seam = upper.text.length;
  const isCut = /[-@_]$/.test(upper.text);
  const [above, beneath] = [detect(upper.text), detect(lower.text)];
  const isBroken = (from: number, to: number): boolean => {
    const [head, tail] = [upper.words.at(-1)!.text, lower.words[0]!.text];
    if (to <= seam || from >= seam + tail.length) return false;
    if (above.some((match) => match.to > from)) return isScrap(tail);
    return (
      !beneath.some((match) => match.from < tail.length) || isScrap(head) || /[:/@]/.test(head.slice(0, -1))
    );
  };
  return [' ', ''].flatMap((separator) => {
    const passage = passageOf([upper, lower], separator);
    const start = seam + separator.length;
    const isNew = ({ kind, from, to, isGuess }: Match): boolean => {
      // Any two names in a narrow column look random when they are joined.
      if (isGuess && kind === 'token' && seam < 16) return false;
      if (isFlush && separator === '' && isBroken(from, to)) return true;
      // A name at the end of one line, with its value on the next.
      if (from >= seam) return separator === ' ' && from <= start + 1 && /[=:]$|Bearer$/.test(upper.text);
      if (to <= start) return false;
      const endsAbove = above.some((match) => match.to >= seam - 1 && match.from <= from + 1);
      const startsBeneath = beneath.some((match) => match.from <= 1 && match.to + start >= to - 1);
      const isShaped = kind === 'card' || kind === 'iban';
      if (kind === 'pattern') return !startsBeneath && !above.some((match) => match.to > from);
      if (kind === 'token' || kind === 'password') {
        const isOwnLine = /^\w+=[^=]/.test(lower.text);
        return !isOwnLine && !above.some((match) => match.to > from) && (isCut || isHead(upper.text, from));
      }
      if (kind === 'phone' && endsAbove)
        return !startsBeneath && /^[\d -]{2,8}$/.test(passage.text.slice(start, to));
      return isCut || (!startsBeneath && (isShaped || !endsAbove));
    };
    return detect(passage.text)
      .filter(isNew)
      .flatMap((match) => locate(passage, match));
  });
}

/** Short hashes in a column are no halves of one key. */
const areHashes = (a: string, b: string): boolean =>
  a.length === b.length && [a, b].every((word) => /^[\da-fOl]{6,12}$/.test(word) && /[a-f]/.test(a + b));

/** Whether the end of `line`, from `from` on, could be how a password or a token begins. */
function isHead(line: string, from: number): boolean {
  const head = line.slice(from);
  if (/(?:[=:]|[=:] ?["'])$/.test(line.slice(0, from))) return true;
  return (
    looksLikeFragment(head) ||
    /^[a-z]{2,6}_\w*$/.test(head) ||
    (/^[a-z\d+/]*[A-Z][a-z\d+/]*$/i.test(head) && !isPlainWord(head))
  );
}

function merge(findings: readonly Finding[], limits: Rect): Secret[] {
  const byBaseline = new Map<number, Secret[]>();
  for (const finding of findings) {
    const box = intersect(boxOf(finding), limits);
    if (!box) continue;
    const { baseline, letterHeight } = finding.first.phrase;
    const earlier = byBaseline.get(baseline) ?? [];
    const same = earlier.filter((secret) => (intersect(secret.box, box)?.width ?? 0) > letterHeight);
    const merged = {
      kind: same[0]?.kind ?? finding.kind,
      box: union([box, ...same.map((secret) => secret.box)]),
    };
    byBaseline.set(baseline, [merged, ...earlier.filter((secret) => !same.includes(secret))]);
  }
  return [...byBaseline]
    .sort(([a], [b]) => a - b)
    .flatMap(([, line]) => line.sort((a, b) => a.box.x - b.box.x));
}
