// Large type can fall into several strips: its holes and accents, or the strokes of a Chinese character.
import { containsRect, inflate, intersect, union } from '../pixels/geometry.ts';
import { TALLEST_TYPE } from './glyphs.ts';
import type { ReadLine } from './line.ts';
import { ICON } from './placeholders.ts';
import { isWellRead } from './read.ts';
import type { Strip } from './strips.ts';

const SMALLEST_WHOLE = 16;
const SURE_WHOLE = 85;

/** Short strips that touch one above the other, joined. */
export function joinedStacks(strips: readonly Strip[]): Strip[] {
  const short = strips.filter(({ box, letterHeight }) => !letterHeight && box.width < 14 * box.height);
  const stacks: Strip[][] = [];
  for (const strip of short.toSorted((a, b) => a.box.y - b.box.y)) {
    const { box } = strip;
    const reach = { ...box, y: box.y - (box.height >> 2) - 1, height: box.height + (box.height >> 2) + 1 };
    const stack = stacks.slice(-20).find((others) => others.some((other) => intersect(other.box, reach)));
    if (stack) stack.push(strip);
    else stacks.push([strip]);
  }
  return stacks.flatMap((stack) => {
    const box = union(stack.map((strip) => strip.box));
    const isNew = stack.every((strip) => strip.box.height < 0.88 * box.height);
    const isWord =
      box.height >= SMALLEST_WHOLE && box.height <= TALLEST_TYPE && box.width >= 1.5 * box.height;
    return isNew && isWord && stack.length <= 8 ? { box, glyphs: stack.flatMap(({ glyphs }) => glyphs) } : [];
  });
}

/** `wholes` are the joined stacks. One that reads well takes the place of its pieces. */
export function withoutPieces(lines: readonly ReadLine[], wholes: readonly ReadLine[]): ReadLine[] {
  const length = (each: readonly ReadLine[]): number =>
    each
      .flatMap(({ words }) => words)
      .reduce(
        (sum, word) => sum + (word.confidence >= SURE_WHOLE && word.text !== ICON ? word.text.length : 0),
        0,
      );
  const piecesOf = ({ box }: ReadLine): ReadLine[] => lines.filter((line) => containsRect(box, line.box));
  const good = wholes.filter(
    (whole) =>
      whole.words.every(({ confidence }) => confidence >= SURE_WHOLE) &&
      whole.letterHeight > 0.7 * whole.box.height &&
      length([whole]) >= Math.max(2, 0.5 * length(piecesOf(whole))),
  );
  const replaced = new Set(good.flatMap(piecesOf));
  const all = [...lines.filter((line) => !replaced.has(line)), ...good];
  const large = all
    .flatMap(({ words }) => words)
    .filter((word) => word.box.height >= SMALLEST_WHOLE && word.text !== ICON && isWellRead(word))
    .map(({ box }) => box);
  const isInside = ({ box }: ReadLine): boolean =>
    large.some(
      (word) =>
        box.height < 0.75 * word.height &&
        box.width < 2.2 * word.height &&
        containsRect(inflate(word, 2), box),
    );
  return all.filter((line) => !isInside(line));
}
