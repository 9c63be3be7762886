// Checks the words of a model made for print against the ink: it guesses at spaces, loses underscores and doubles letters.
import { extentsOf, gapsIn, hasInk, inkIn, SOLID, spansWhere, widthOf, type Span } from './columns.ts';
import type { Ink } from './ink.ts';
import { median } from './image.ts';
import type { RawWord, Sign } from './reader.ts';
import { isWide } from './wide.ts';

interface Setting {
  readonly ink: Ink;
  readonly letterHeight: number;
  readonly baseline: number;
  /** The usual step from one sign to the next. */
  readonly pitch: number;
  readonly gaps: readonly Span[];
  readonly underscores: readonly Span[];
}

const NO_GAP = { from: 0, to: 0 };
const LOOK_ALIKES = /^(?:[1lI|]{2}|[0Oo@Q©®]{2}|[J\])j]{2}|[5S$]{2}|[TI7]{2}|[gq]{2}|[c¢]{2})$/;

const areAlike = (a: string, b: string): boolean =>
  a !== b && (a.toLowerCase() === b.toLowerCase() || LOOK_ALIKES.test(a + b));

/** The words are in columns of the ink. */
export function corrected(raw: readonly RawWord[], ink: Ink): RawWord[] {
  if (raw.length === 0) return [];
  const steps = raw.flatMap(({ signs }) => signs.slice(1).map(({ left }, i) => left - signs[i]!.left));
  const setting = describe(ink, median(steps));
  const { pitch } = setting;
  const spaces = raw.slice(1).map((word, i) => widthOf(gapBetween(raw[i]!, word, setting)));
  const isEven =
    steps.length >= 6 &&
    steps.filter((step) => Math.abs(step - pitch) <= 0.25 * pitch).length >= 0.65 * steps.length;
  // The wide gap after a bullet or an icon says nothing about the font.
  const telling = spaces.slice(raw[0]!.signs.length <= 2 && spaces.length > 1 ? 1 : 0);
  const isFixedWidth = isEven && (spaces.length === 0 || median(telling) >= 1.05 * pitch);
  const usualSpace = spaces.length >= 3 ? Math.max(median(spaces), 0.36 * setting.letterHeight) : Infinity;
  return join(raw, setting, isFixedWidth ? 0.9 * pitch : 0.17 * setting.letterHeight)
    .map((word) => (isFixedWidth ? withoutEchoes(word, pitch) : word))
    .flatMap((word) => split(word, setting, usualSpace))
    .map((word) => withRightCase(word, setting));
}

function describe(ink: Ink, step: number): Setting {
  const { baseline, letterHeight } = ink;
  const gaps = gapsIn(extentsOf(ink, SOLID));
  const low = spansWhere(ink.width, (x) => hasInk(ink, x, baseline, ink.height));
  const isUnderlined = low.reduce((sum, span) => sum + widthOf(span), 0) > ink.width / 2;
  const underscores = spansWhere(
    ink.width,
    (x) => hasInk(ink, x, baseline, ink.height) && !hasInk(ink, x, 0, baseline),
  );
  return {
    ink,
    letterHeight,
    baseline,
    pitch: step || 0.7 * letterHeight,
    gaps,
    underscores: isUnderlined
      ? []
      : underscores.filter((span) => widthOf(span) >= Math.max(4, 0.5 * letterHeight)),
  };
}

function widestBetween(spans: readonly Span[], before: RawWord, after: RawWord, pitch: number): Span {
  const [start, end] = [before.signs.at(-1)!.left, after.signs[0]!.left];
  return spans
    .filter(({ from, to }) => to > Math.min(start + 1, end - pitch) && from < end + 0.6 * pitch)
    .reduce((widest, span) => (widthOf(span) > widthOf(widest) ? span : widest), NO_GAP);
}

function gapBetween(before: RawWord, after: RawWord, { gaps, pitch }: Setting): Span {
  return widestBetween(gaps, before, after, pitch);
}

function join(raw: readonly RawWord[], setting: Setting, narrowestSpace: number): RawWord[] {
  const words = raw.slice(0, 1);
  for (const word of raw.slice(1)) {
    const last = words.pop()!;
    const bar = widestBetween(setting.underscores, last, word, setting.pitch);
    const gap = widthOf(gapBetween(last, word, setting));
    const isLost = widthOf(bar) > gap && last.signs.at(-1)!.text !== '_' && word.signs[0]!.text !== '_';
    const confidence = Math.min(last.confidence, word.confidence);
    const between = isLost ? [{ text: '_', left: bar.from, confidence }] : [];
    // In small, tight type even a real space leaves no blank column, and the recogniser knows best.
    const isSure = confidence >= 90 && narrowestSpace < setting.pitch / 2;
    // It puts a space between any two characters of Japanese or Chinese.
    const runsOn =
      isWide(last.signs.at(-1)!.text) && isWide(word.signs[0]!.text) && gap < 0.7 * setting.letterHeight;
    if (!isLost && !runsOn && (isSure || gap >= narrowestSpace)) words.push(last, word);
    else words.push({ confidence, signs: [...last.signs, ...between, ...word.signs] });
  }
  return words;
}

/** Puts in the spaces that were overlooked. */
function split(
  { confidence, signs }: RawWord,
  { gaps, letterHeight, pitch }: Setting,
  usualSpace: number,
): RawWord[] {
  const parts: Sign[][] = [];
  signs.forEach((sign, i) => {
    const last = signs[i - 1];
    const gap = gaps.find(
      ({ from, to }) => last && from > last.left && Math.abs(to - sign.left) <= 0.3 * pitch,
    );
    const areLetters = /^\p{L}\p{Ll}$/u.test(`${last?.text}${sign.text}`) && signs.length < 16;
    if (
      !last ||
      widthOf(gap ?? NO_GAP) >=
        Math.min(Math.max(0.85 * letterHeight, pitch), areLetters ? usualSpace : Infinity)
    )
      parts.push([]);
    parts.at(-1)!.push(sign);
  });
  return parts.map((part) => ({ confidence, signs: part }));
}

/** Only its height tells c from C, or x from X. */
function withRightCase(
  { confidence, signs }: RawWord,
  { ink, baseline, letterHeight, pitch }: Setting,
): RawWord {
  if (confidence >= 92) return { confidence, signs };
  const checked = signs.map((sign, i) => {
    const step = (signs[i + 1]?.left ?? sign.left + pitch) - sign.left;
    if (!/^[cosuvwxz]$/i.test(sign.text) || step < 0.7 * pitch || step > 1.7 * pitch) return sign;
    const { y } = inkIn(extentsOf(ink, SOLID), {
      from: Math.round(sign.left),
      to: Math.round(sign.left + 0.7 * step),
    });
    const share = (baseline - y) / letterHeight;
    return share <= 0.8 ? { ...sign, text: sign.text.toLowerCase() } : sign;
  });
  return { confidence, signs: checked };
}

/** Torn between two readings of one letter, the recogniser may give both. */
function withoutEchoes({ confidence, signs }: RawWord, pitch: number): RawWord {
  const kept: Sign[] = [];
  signs.forEach((sign, i) => {
    const last = kept.at(-1);
    const [earlier, later] = [kept.at(-2), signs[i + 1]];
    const room = (later?.left ?? sign.left + pitch) - (earlier?.left ?? (last?.left ?? 0) - pitch);
    const isEcho = last && room < 2.5 * pitch && areAlike(last.text, sign.text);
    if (!isEcho) kept.push(sign);
    else if (sign.confidence > last.confidence) kept[kept.length - 1] = { ...sign, left: last.left };
  });
  return { confidence, signs: kept };
}
