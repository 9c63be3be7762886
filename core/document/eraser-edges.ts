import { bottom, right, type Point, type Rect, type Size } from '../pixels/geometry.ts';
import { luma } from '../pixels/raster/colour.ts';

/** The colours just outside `rect`, as RGBA words. Each side runs from corner to corner, so two longer than the box. */
export interface Edges {
  readonly rect: Rect;
  readonly top: readonly number[];
  readonly bottom: readonly number[];
  readonly left: readonly number[];
  readonly right: readonly number[];
  /** More is known of the top and bottom than of the left and right. */
  readonly downwards: boolean;
  /** The one colour that all of them are, if they are. */
  readonly flat: number | undefined;
}

/** Gives the RGBA words of a strip in reading order, with undefined for each pixel that is hidden. */
export type ReadStrip = (strip: Rect) => (x: number, y: number) => number | undefined;

type Known = (number | undefined)[];

/** How far out from the box its surroundings are read. */
export const EDGE_DEPTH = 8;
/** Whatever is narrower than this along a side, such as a letter that the box cuts through, is left out. */
const SPECK = 15;
/** In levels. Where the surroundings are not flat, a pixel this close to the usual one is their grain. */
const GRAIN_WITHIN = 12;
/** Neighbours this close are part of one gradient. */
const SMOOTH_WITHIN = 5;
const SHIFTS = [0, 8, 16, 24];

const near = (a: number | undefined, b: number, within: number): boolean =>
  a !== undefined && SHIFTS.every((by) => Math.abs(((a >>> by) & 0xff) - ((b >>> by) & 0xff)) <= within);

function mix(from: number, to: number, share: number): number {
  const channel = (by: number): number =>
    Math.round(((from >>> by) & 0xff) * (1 - share) + ((to >>> by) & 0xff) * share) << by;
  return SHIFTS.reduce((word, by) => word | channel(by), 0) >>> 0;
}

interface Usual {
  readonly word: number;
  /** Most pixels around are exactly this. */
  readonly isFlat: boolean;
}

function usualAround(side: Known, at: number): Usual {
  const words = side.slice(Math.max(0, at - SPECK), at + SPECK + 1).filter((word) => word !== undefined);
  if (words.every((word) => word === words[0])) return { word: words[0]!, isFlat: true };
  const median = words.sort((a, b) => luma(a) - luma(b))[words.length >> 1]!;
  return { word: median, isFlat: 2 * words.filter((word) => word === median).length > words.length };
}

/** Two facing sides without their specks. A line that runs through both is no speck. */
function facingSides(length: number, sides: ((along: number, out: number) => number | undefined)[]): Known[] {
  const runsThrough = (along: number, word: number): boolean => {
    for (let out = 0; out < EDGE_DEPTH; out++) {
      if (!sides.every((side) => near(side(along, out), word, 1))) return false;
    }
    return true;
  };
  return sides.map((side) => {
    const words = Array.from({ length }, (_, along) => side(along, 0));
    const usual = words.map((word, along) => (word === undefined ? word : usualAround(words, along)));
    const kept = usual.map((around, along) => {
      const word = words[along]!;
      return (
        around && (near(around.word, word, around.isFlat ? 0 : GRAIN_WITHIN) || runsThrough(along, word))
      );
    });
    // At its ends a steep gradient strays from the median too.
    const follow = (along: number, neighbour: number): void => {
      if (kept[neighbour] && !usual[along]?.isFlat && near(words[along], words[neighbour]!, SMOOTH_WITHIN))
        kept[along] = true;
    };
    for (let along = 1; along < length; along++) follow(along, along - 1);
    for (let along = length - 2; along >= 0; along--) follow(along, along + 1);
    return words.map((word, along) => (kept[along] ? word : usual[along]?.word));
  });
}

const knownIn = (side: Known): number => side.filter((word) => word !== undefined).length;

/** Blends across each hidden stretch of a side, of which something is known. */
function bridged(side: Known): number[] {
  const result: number[] = [];
  side.forEach((word, at) => {
    if (word === undefined) return;
    const [from, start] = [result.at(-1) ?? word, result.length - 1];
    while (result.length <= at) result.push(mix(from, word, (result.length - start) / (at - start)));
  });
  while (result.length < side.length) result.push(result.at(-1)!);
  return result;
}

/** A side that is wholly hidden takes after the one that it faces. */
const completed = ([first, second]: Known[]): [number[], number[]] => [
  bridged(knownIn(first!) > 0 ? first! : second!),
  bridged(knownIn(second!) > 0 ? second! : first!),
];

/** Reads nothing inside `rect`. Null when all around it is hidden. With `size`, they are those of the box scaled to that. */
export function edgesAround(rect: Rect, read: ReadStrip, size: Size = rect): Edges | null {
  const corner: Point = { x: rect.x - 1, y: rect.y - 1 };
  const [width, height] = [size.width + 2, size.height + 2];
  const [across, down] = [(rect.width + 1) / (width - 1), (rect.height + 1) / (height - 1)];
  function row(y: number): ReturnType<ReadStrip> {
    const strip = read({ x: corner.x, y, width: rect.width + 2, height: EDGE_DEPTH });
    return (along, out) => strip(Math.round(along * across), out);
  }
  function column(x: number): ReturnType<ReadStrip> {
    const strip = read({ x, y: corner.y, width: EDGE_DEPTH, height: rect.height + 2 });
    return (out, along) => strip(out, Math.round(along * down));
  }
  const [above, below] = [row(rect.y - EDGE_DEPTH), row(bottom(rect))];
  const [before, after] = [column(rect.x - EDGE_DEPTH), column(right(rect))];
  const rows = facingSides(width, [(x, out) => above(x, EDGE_DEPTH - 1 - out), below]);
  const columns = facingSides(height, [
    (y, out) => before(EDGE_DEPTH - 1 - out, y),
    (y, out) => after(out, y),
  ]);

  const [ofRows, ofColumns] = [knownIn(rows.flat()) / width, knownIn(columns.flat()) / height];
  if (ofRows + ofColumns === 0) return null;
  const downwards = ofRows >= ofColumns;
  const [better, worse] = downwards ? [rows, columns] : [columns, rows];
  const main = completed(better);
  if (Math.min(ofRows, ofColumns) === 0) {
    worse.forEach((side, index) => {
      side[0] = main[0].at(-index);
      side[side.length - 1] = main[1].at(-index);
    });
  }
  const other = completed(worse);
  const [[top, under], [left, beside]] = downwards ? [main, other] : [other, main];
  const isFlat = [top, under, left, beside].every((side) => side.every((word) => word === top[0]));
  return {
    rect: { ...rect, width: size.width, height: size.height },
    top,
    bottom: under,
    left,
    right: beside,
    downwards,
    flat: isFlat ? top[0] : undefined,
  };
}
