/// <reference lib="dom" />
// What a training page shows, and so what each line found on it should be read as.
import { bottom, right } from '../../core/pixels/geometry.ts';
import type { Ink } from '../../core/recognition/ink.ts';
import { asLatin } from '../../core/recognition/model/alphabet.ts';
import { FOREIGN, ICON } from '../../core/recognition/placeholders.ts';

/** A character, an icon, or a word in another script. In CSS pixels until it is scaled. */
export interface Unit {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly middle: number;
  readonly size: number;
}

/** A sign of the label, and the columns of the ink in which it stands. */
export type Labelled = readonly [sign: string, from: number, to: number];

const SAME_SIGNS: Record<string, string> = {
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '–': '-',
  '‑': '-',
  '…': '...',
};
/** Their ink lies in one half of their room. */
const INK_AT_LEFT = /[、。，）」』】》]/;
const INK_AT_RIGHT = /[（「『【《]/;
const INK_NEAR_LEFT = /[：；！？]/;

function inked(unit: Unit): Unit {
  const spare = Math.max(0, unit.right - unit.left - unit.size / 2);
  if (INK_AT_RIGHT.test(unit.text)) return { ...unit, left: unit.left + spare };
  const share = INK_AT_LEFT.test(unit.text) ? 1 : INK_NEAR_LEFT.test(unit.text) ? 0.5 : 0;
  return { ...unit, right: unit.right - share * spare };
}

/** Runs in the page, so it can call nothing else of this file. */
export function unitsOnPage([icon, foreign]: readonly [string, string]): Unit[] {
  const unit = (text: string, { left, right, top, bottom }: DOMRect, size: number): Unit => ({
    text,
    left,
    right,
    middle: (top + bottom) / 2,
    size,
  });
  const sizeOf = (element: Element): number => parseFloat(getComputedStyle(element).fontSize);
  const units = [...document.querySelectorAll('[data-icon]')].map((element) =>
    unit(icon, element.getBoundingClientRect(), sizeOf(element)),
  );
  const range = document.createRange();
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const parent = node.parentElement!;
    if (parent.closest('[data-icon]') || parent.getBoundingClientRect().top > innerHeight) continue;
    const size = sizeOf(parent);
    for (const found of node.textContent!.matchAll(/([\u0370-\u03ff\u0530-\u1fff\uac00-\ud7af]+)|./gsu)) {
      range.setStart(node, found.index);
      range.setEnd(node, found.index + found[0].length);
      const text = 'space' in parent.dataset ? ' ' : found[1] ? foreign : found[0];
      units.push(unit(text, range.getBoundingClientRect(), size));
    }
  }
  return units;
}

/** Nothing where the ink is not one whole line, or holds a sign that the model does not have. */
export function labelOf(
  ink: Ink,
  units: readonly Unit[],
  alphabet: ReadonlySet<string>,
): Labelled[] | undefined {
  const middle = ink.y + ink.baseline - ink.letterHeight / 2;
  const isInside = ({ left, right: end, size }: Unit): boolean =>
    Math.min(end, right(ink)) - Math.max(left, ink.x) > Math.min(0.6 * (end - left), size);
  const near = units.filter(
    (unit) =>
      unit.middle > ink.y - 0.2 * unit.size &&
      unit.middle < bottom(ink) + 0.2 * unit.size &&
      isInside(inked(unit)),
  );
  const line = near
    .filter((unit) => Math.abs(unit.middle - middle) < (unit.text === ICON ? 0.9 : 0.42) * unit.size)
    .sort((a, b) => a.left - b.left);
  const letters = line.filter(({ text }) => /[\p{L}\d]/u.test(text) || text === FOREIGN);
  const isMisjudged = letters.some(
    ({ size }) => ink.letterHeight < 0.4 * size || ink.letterHeight > 1.35 * size,
  );
  const isCut = near.some(
    (unit) =>
      unit.text !== ' ' &&
      Math.abs(unit.middle - middle) < 0.7 * Math.max(unit.size, ink.letterHeight) &&
      !line.includes(unit),
  );
  if (isMisjudged || isCut || (line.length === 0 && near.length > 0)) return undefined;

  const label: Labelled[] = [];
  let last: Unit | undefined;
  let isSpaced = false;
  for (const unit of line) {
    if (/\s/.test(unit.text)) {
      isSpaced = true;
      continue;
    }
    if (
      last &&
      (isSpaced || unit.left - last.right > 0.2 * unit.size || [unit.text, last.text].includes(ICON))
    )
      label.push([' ', last.right - ink.x, unit.left - ink.x]);
    const { left, right: end } = inked(unit);
    const signs = [...(SAME_SIGNS[unit.text] ?? asLatin(unit.text))];
    const at = (i: number): number => left + ((end - left) * i) / signs.length - ink.x;
    signs.forEach((sign, i) => label.push([sign, at(i), at(i + 1)]));
    [last, isSpaced] = [unit, false];
  }
  return label.every(([sign]) => alphabet.has(sign)) ? label : undefined;
}
