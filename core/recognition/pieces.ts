// Large type can fall into several strips: its holes and accents, or the strokes of a Chinese character.
import { containsRect, inflate, intersect, union, type Rect } from '../pixels/geometry.ts';
import { TALLEST_TYPE } from './glyphs.ts';
import type { ReadLine } from './line.ts';
import type { Outline } from './outlines.ts';
import { ICON } from './placeholders.ts';
import { isWellRead, WELL_READ } from './read.ts';
import type { Strip } from './strips.ts';

const SMALLEST_WHOLE = 16;
const SURE_WHOLE = 85;
/** In its heights. */
const LONGEST = 14;
/** A photograph has no end of unclear lines. */
const MOST_SEEDS = 40;

const isWord = ({ width, height }: Rect): boolean =>
  height >= SMALLEST_WHOLE && height <= TALLEST_TYPE && width >= 1.5 * height;

/** What may be one word although it was read in pieces. `lines` are those read from `strips`. */
export function wholesAmong(
  strips: readonly Strip[],
  outlines: readonly Outline[],
  lines: readonly ReadLine[],
): Strip[] {
  const unclear = lines.filter(
    ({ words }) => !words.some(({ text, confidence }) => confidence >= SURE_WHOLE && text.length >= 3),
  );
  const clusters: Strip[] = [];
  for (const { box } of unclear.toSorted((a, b) => b.box.height - a.box.height).slice(0, MOST_SEEDS)) {
    if (!clusters.some((cluster) => containsRect(cluster.box, box)))
      clusters.push(clusterAround(box, outlines));
  }
  const isNew = ({ box }: Strip): boolean => !strips.some((strip) => containsRect(strip.box, box));
  return [...clusters.filter(isNew), ...joinedStacks(strips)].filter(
    ({ box }) =>
      isWord(box) && box.width < LONGEST * box.height && unclear.some((line) => containsRect(box, line.box)),
  );
}

/** All that was traced close by, whether it was then taken for a rule, a picture or another line. */
function clusterAround(seed: Rect, outlines: readonly Outline[]): Strip {
  const isFrame = (outline: Outline): boolean =>
    outline.height > TALLEST_TYPE ||
    (outline.width > 1.2 * outline.height && containsRect(outline, inflate(seed, 2)));
  const near = outlines.filter((outline) => Math.abs(outline.y - seed.y) < TALLEST_TYPE && !isFrame(outline));
  let cluster: Strip = { box: seed, glyphs: [] };
  while (cluster.box.height <= TALLEST_TYPE && cluster.box.width < LONGEST * cluster.box.height) {
    const { x, y, width, height } = cluster.box;
    const [dx, dy] = [height / 2, height / 6];
    const reach = { x: x - dx, y: y - dy, width: width + 2 * dx, height: height + 2 * dy };
    const glyphs = near.filter((outline) => intersect(outline, reach));
    if (glyphs.length === cluster.glyphs.length) break;
    cluster = { box: union([seed, ...glyphs]), glyphs };
  }
  return cluster;
}

/** Short strips that touch one above the other, joined. */
function joinedStacks(strips: readonly Strip[]): Strip[] {
  const short = strips.filter(({ box, letterHeight }) => !letterHeight && box.width < LONGEST * box.height);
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
    return isNew && stack.length <= 8 ? { box, glyphs: stack.flatMap(({ glyphs }) => glyphs) } : [];
  });
}

/** One of `wholes` that reads well takes the place of its pieces. */
export function withoutPieces(lines: readonly ReadLine[], wholes: readonly ReadLine[]): ReadLine[] {
  const length = (each: readonly ReadLine[], sure: number): number =>
    each
      .flatMap(({ words }) => words)
      .reduce((sum, word) => sum + (word.confidence >= sure && word.text !== ICON ? word.text.length : 0), 0);
  const piecesOf = ({ box }: ReadLine): ReadLine[] =>
    lines.filter((line) => containsRect(inflate(box, box.height >> 3), line.box));
  const good = wholes.filter(
    (whole) =>
      whole.words.every(isWellRead) &&
      whole.letterHeight > 0.7 * whole.box.height &&
      length([whole], WELL_READ) >= Math.max(2, 0.5 * length(piecesOf(whole), SURE_WHOLE)),
  );
  const widest = good
    .toSorted((a, b) => b.box.width - a.box.width)
    .filter(({ box }, at, sorted) => !sorted.slice(0, at).some((other) => intersect(other.box, box)));
  const replaced = new Set(widest.flatMap(piecesOf));
  const all = [...lines.filter((line) => !replaced.has(line)), ...widest];
  const large = all
    .flatMap(({ words }) => words)
    .filter((word) => word.box.height >= SMALLEST_WHOLE && word.text !== ICON && isWellRead(word));
  const isInside = ({ box, words }: ReadLine): boolean =>
    large.some(
      (word) =>
        box.height < 0.75 * word.box.height &&
        box.width < 2.2 * word.box.height &&
        containsRect(inflate(word.box, 2), box) &&
        !words.includes(word),
    );
  return all.filter((line) => !isInside(line));
}
