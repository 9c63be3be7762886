// The modules of a QR or bar code are easily taken for letters.
import { centre, contains, inflate, intersect, union, type Rect, type Size } from '../pixels/geometry.ts';
import type { ReadLine } from './line.ts';
import { ICON } from './placeholders.ts';

/** Around a piece of a code, to take in its corners. */
const REACH = 100;

/** Looking for codes all over a picture would take a tenth of the time to read it. */
export function poorlyReadAreas(lines: readonly ReadLine[], { width, height }: Size): Rect[] {
  const poor = lines.filter(
    ({ words }) => !words.some(({ text, confidence }) => confidence >= 90 && /\w{3}/.test(text)),
  );
  let areas: Rect[] = [];
  for (const { box } of poor) {
    let area = intersect(inflate(box, REACH + box.height), { x: 0, y: 0, width, height })!;
    for (let near = areas; near.length > 0; area = union([area, ...near])) {
      near = areas.filter((other) => intersect(other, area));
      areas = areas.filter((other) => !near.includes(other));
    }
    areas.push(area);
  }
  return areas.filter((area) =>
    poor.some(({ box, words }) => contains(area, box) && words.some(({ text }) => text !== ICON)),
  );
}

export function without(codes: readonly Rect[], lines: readonly ReadLine[]): ReadLine[] {
  const isInCode = (box: Rect): boolean => codes.some((code) => contains(inflate(code, 2), centre(box)));
  return lines.map((line) => ({ ...line, words: line.words.filter(({ box }) => !isInCode(box)) }));
}
