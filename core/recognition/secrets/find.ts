import { intersect, union, type Rect, type Size } from '../../geometry.ts';
import { sharedHeight } from '../strips.ts';
import type { Phrase, Row, Secret } from '../types.ts';
import { findEmails, findNamedValues, findTokens, findUrlPasswords } from './credentials.ts';
import { overlap, type Detector, type Match } from './match.ts';
import { findCards, findIbans, findIpAddresses, findPhones } from './numbers.ts';
import { boxOf, locate, passageOf, type Finding } from './passage.ts';
import { isPlainWord, looksLikeFragment } from './randomness.ts';
import { continuation, keyBlock, linkDownwards, linkWrapped, underLabel, widen } from './wrapping.ts';

/** Where two agree, the earlier one names the kind. */
const DETECTORS = [findIbans, findCards, findIpAddresses, findPhones, findNamedValues, findTokens];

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

/** The boxes to paint over a picture of `size`, from top to bottom. `findOwn` adds the user's patterns. */
export function secretsIn(rows: readonly Row[], size: Size, findOwn: Detector = () => []): Secret[] {
  const detect: Detector = (text) => [...findBuiltIn(text), ...findOwn(text)];
  const phrases = rows.flat();
  const below = linkDownwards(phrases);
  const wrapped = linkWrapped(below);
  const onOneLine = rows.flatMap((row) => inRow(row, detect)).map(widen);
  const overTwoLines = [...wrapped].flatMap(([upper, lower]) => acrossBreak(upper, lower, detect));
  const found = [
    ...phrases.flatMap((phrase) => keyBlock(phrase, below)),
    ...onOneLine,
    ...overTwoLines,
    ...phrases.flatMap((phrase) => underLabel(phrase, below)),
  ];
  const all = [...found, ...found.flatMap((finding) => continuation(finding, wrapped))];
  return merge(all, { x: 0, y: 0, width: size.width, height: size.height });
}

function inRow(row: Row, detect: Detector): Finding[] {
  const [asRead, closedUp] = [passageOf(row, '\t'), passageOf(row, '\t', true)];
  return (asRead.text === closedUp.text ? [asRead] : [asRead, closedUp]).flatMap((passage) =>
    detect(passage.text).flatMap((match) => locate(passage, match)),
  );
}

/** Secrets that show only when two lines are read as one. The line may break at a space or inside a word. */
function acrossBreak(upper: Phrase, lower: Phrase, detect: Detector): Finding[] {
  const seam = upper.text.length;
  const isCut = /[-@]$/.test(upper.text);
  const [above, beneath] = [detect(upper.text), detect(lower.text)];
  return [' ', ''].flatMap((separator) => {
    const passage = passageOf([upper, lower], separator);
    const start = seam + separator.length;
    const isNew = ({ kind, from, to }: Match): boolean => {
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
  const byPhrase = new Map<Phrase, Secret[]>();
  for (const finding of findings) {
    const box = intersect(boxOf(finding), limits);
    if (!box) continue;
    const earlier = byPhrase.get(finding.first.phrase) ?? [];
    const same = earlier.filter(
      (secret) => (intersect(secret.box, box)?.width ?? 0) > sharedHeight(secret.box, box) / 2,
    );
    const merged = {
      kind: same[0]?.kind ?? finding.kind,
      box: union([box, ...same.map((secret) => secret.box)]),
    };
    byPhrase.set(finding.first.phrase, [merged, ...earlier.filter((secret) => !same.includes(secret))]);
  }
  return [...byPhrase.values()].flat().sort((a, b) => a.box.y - b.box.y || a.box.x - b.box.x);
}
