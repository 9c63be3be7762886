// A fixed gradient lies differently behind each view of the page. This finds it, and gives each row of the result the
// part of it that belongs there.
import { spread } from '../motion/frame.ts';
import { CELL } from '../motion/grid.ts';
import { bottom, centre, clamp, contains, inflate, type Point, type Rect } from '../pixels/geometry.ts';
import { MAX_TINT } from './distances.ts';
import { SHADOW } from './scenery.ts';
import type { Sight } from './sight.ts';
import type { PlacedView, ViewPixels } from './views.ts';

/** Browsers dither a gradient by a level or two. */
const DITHER = 3;
/** A pixel this near in colour to its neighbour lies in the same shadow. */
const SAME_SHADE = 7;
const MOST_PAIRS = 16;

type Bytes = ArrayLike<number>;
type Colour = readonly number[];

const gap = (a: Bytes, i: number, b: Bytes, j: number): number =>
  Math.max(Math.abs(a[i]! - b[j]!), Math.abs(a[i + 1]! - b[j + 1]!), Math.abs(a[i + 2]! - b[j + 2]!));

const between = (a: readonly number[], b: readonly number[], share: number): number[] =>
  a.map((value, index) => value + share * (b[index]! - value));

/** The mean of the most samples that agree, if two do. */
function commonest(samples: readonly Colour[]): Colour | undefined {
  const [most = []] = samples
    .map((one) => samples.filter((other) => gap(one, 0, other, 0) <= DITHER))
    .sort((a, b) => b.length - a.length);
  if (most.length < 2) return undefined;
  return [0, 1, 2].map((channel) => most.reduce((sum, colour) => sum + colour[channel]!, 0) / most.length);
}

/** Under a float, a colour differs from the nearest in its column as the two rows do beside the float. */
function continued(rows: readonly (readonly (Colour | undefined)[])[]): (Colour | undefined)[][] {
  const nearest = (length: number, to: number, test: (index: number) => unknown): number => {
    for (let off = 1; off < length; off++)
      for (const index of [to - off, to + off]) if (test(index)) return index;
    return -1;
  };
  return rows.map((row, y) =>
    row.map((colour, x) => {
      if (colour) return colour;
      const other = rows[nearest(rows.length, y, (index) => rows[index]?.[x])];
      const beside = nearest(row.length, x, (index) => row[index] && other?.[index]);
      if (beside < 0) return undefined;
      return other![x]!.map((level, channel) => level + row[beside]![channel]! - other![beside]![channel]!);
    }),
  );
}

/** With those that are missing taken from their nearest neighbours. Undefined if all are. */
function filled(items: readonly (readonly number[] | undefined)[]): number[][] | undefined {
  const known = [...items.keys()].filter((index) => items[index]);
  if (known.length === 0) return undefined;
  return items.map((_, index) => {
    const low = known.findLast((each) => each <= index) ?? known[0]!;
    const high = known.find((each) => each >= index) ?? low;
    return between(items[low]!, items[high]!, high > low ? (index - low) / (high - low) : 0);
  });
}

/** The median of each value and those above and below it. A card that lets the gradient through spoils single ones. */
function smoothed(row: readonly number[], index: number, rows: readonly (readonly number[])[]): number[] {
  const reach = Math.min(2, index, rows.length - 1 - index);
  const near = rows.slice(index - reach, index + reach + 1);
  return row.map((_, column) => near.map((each) => each[column]!).sort((a, b) => a - b)[reach]!);
}

/** For every `CELL` rows of the frame, the colours at every `CELL` columns. It shows where the page changes its tint. */
function sample({ views, scenery, frame }: Sight, pixels: ViewPixels): number[][] | undefined {
  const [columns, rows] = [Math.ceil(frame.width / CELL) + 1, Math.ceil(frame.height / CELL) + 1];
  const samples = Array.from({ length: columns * rows }, (): Colour[] => []);
  const fixed = [
    ...scenery.sideBars.map(({ rect }) => rect),
    ...scenery.floats.map(({ rect }) => inflate(rect, SHADOW)),
  ];
  const isClear = (point: Point): boolean =>
    point.y >= scenery.pane.y &&
    point.y < bottom(scenery.pane) &&
    !fixed.some((rect) => contains(rect, point));
  // The rims of letters and rules change their tint too.
  const isFlat = (bytes: Bytes, i: number): boolean =>
    [2, -2 * frame.width, 2 * frame.width].every((step) => gap(bytes, i, bytes, i + 4 * step) <= DITHER);
  function compare(view: PlacedView, other: PlacedView): void {
    const [ours, theirs] = [pixels.of(view).data, pixels.of(other).data];
    samples.forEach((colours, node) => {
      const [x, y] = [Math.min(CELL * (node % columns), frame.width - 3), CELL * Math.floor(node / columns)];
      const there = y + view.at - other.at;
      if (!isClear({ x, y }) || !isClear({ x, y: there })) return;
      const i = 4 * (y * frame.width + x);
      const tint = gap(ours, i, theirs, 4 * (there * frame.width + x));
      if (tint >= DITHER && tint <= MAX_TINT && isFlat(ours, i)) colours.push([...ours.subarray(i, i + 3)]);
    });
  }
  const placed = views.filter(({ isSure }) => isSure).map(({ index }) => index);
  for (const index of spread(placed, MOST_PAIRS)) {
    compare(views[index]!, views[index - 1]!);
    compare(views[index - 1]!, views[index]!);
  }
  const seen = Array.from({ length: rows }, (_, row) =>
    samples.slice(row * columns, (row + 1) * columns).map(commonest),
  );
  return filled(continued(seen).map((row) => filled(row)?.flat()))?.map(smoothed);
}

export class Backdrop {
  private readonly nodes: number[][] | undefined;
  private readonly rows = new Map<number, Uint8ClampedArray>();

  constructor(
    private readonly sight: Sight,
    private readonly pixels: ViewPixels,
  ) {
    this.nodes = sample(sight, pixels);
  }

  /**
   * `target` holds the RGBA bytes of `line`, one row of the result, as `view` shows it. Where the page `isSteady`, a
   * second view tells what is opaque and what lets the gradient through.
   */
  even(target: Uint8Array, line: Rect, view: PlacedView, isSteady: boolean): void {
    const { scenery, ordered, frame } = this.sight;
    const own = line.y - view.at;
    // It shows once, and its middle row is drawn out.
    const wanted = Math.min(line.y, Math.max(centre(scenery.pane).y, line.y - ordered.at(-1)!.at));
    if (own === wanted || !this.nodes) return;
    const second = isSteady ? this.secondView(line, view, Math.abs(wanted - own)) : undefined;
    const theirs = line.y - (second ?? view).at;
    const other = second && this.pixels.of(second).data.subarray(4 * (theirs * frame.width + line.x));
    const [from, to, behindOther] = [own, wanted, theirs].map((y) => this.row(y).subarray(4 * line.x));
    const source = target.slice();
    const result = new Uint8ClampedArray(target.buffer, target.byteOffset, target.length);
    const isPaper = new Uint8Array(line.width);
    for (let x = 0, i = 0; x < line.width; x++, i += 4) {
      // A card may have the very colour that the gradient has there.
      const isOpaque = other && gap(source, i, other, i) === 0 && gap(from!, i, behindOther!, i) > 1;
      const isBareInOther = !other || gap(other, i, behindOther!, i) <= DITHER;
      isPaper[x] = Number(!isOpaque && isBareInOther && gap(source, i, from!, i) <= DITHER);
    }
    if (!other) spreadIntoShadows(isPaper, source, from!);
    const share = clamp((wanted - own) / (theirs - own), -2, 2);
    for (let x = 0, i = 0; x < line.width; x++, i += 4)
      if (isPaper[x]) for (let j = i; j < i + 3; j++) result[j] = source[j]! + to![j]! - from![j]!;
      else if (other && gap(source, i, other, i) <= MAX_TINT)
        for (let j = i; j < i + 3; j++) result[j] = source[j]! + share * (other[j]! - source[j]!);
  }

  /** Two views close together say too little about a gradient that is to go `rows` further. */
  private secondView(line: Rect, view: PlacedView, rows: number): PlacedView | undefined {
    return this.sight
      .alsoShowing(line, view)
      .find(({ at }) => Math.abs(at - view.at) >= Math.max(SHADOW, rows / 2));
  }

  private row(y: number): Uint8ClampedArray {
    let bytes = this.rows.get(y);
    if (bytes) return bytes;
    const above = Math.floor(y / CELL);
    const nodes = between(this.nodes![above]!, this.nodes![above + 1]!, y / CELL - above);
    bytes = new Uint8ClampedArray(4 * this.sight.frame.width);
    for (let x = 0; x < this.sight.frame.width; x++)
      for (let channel = 0, node = 3 * Math.floor(x / CELL); channel < 3; channel++, node++)
        bytes[4 * x + channel] = nodes[node]! + ((nodes[node + 3]! - nodes[node]!) * (x % CELL)) / CELL;
    this.rows.set(y, bytes);
    return bytes;
  }
}

/** A shadow or a veil takes every channel equally far to black or white. A round corner leads as gently to any hue. */
const isShadeOf = (row: Bytes, paper: Bytes, i: number): boolean =>
  [0, 255].some((end) => {
    const [ours, theirs] = [row, paper].map((bytes) => [0, 1, 2].map((channel) => bytes[i + channel]! - end));
    const share = (ours![0]! + ours![1]! + ours![2]!) / (theirs![0]! + theirs![1]! + theirs![2]! || 1);
    return ours!.every((level, channel) => Math.abs(level - share * theirs![channel]!) <= DITHER + 1);
  });

function spreadIntoShadows(isPaper: Uint8Array, row: Uint8Array, paper: Bytes): void {
  const follow = (x: number, from: number): void => {
    if (isPaper[x] || !isPaper[from] || gap(row, 4 * x, row, 4 * from) > SAME_SHADE) return;
    isPaper[x] = Number(isShadeOf(row, paper, 4 * x));
  };
  for (let x = 1; x < isPaper.length; x++) follow(x, x - 1);
  for (let x = isPaper.length - 2; x >= 0; x--) follow(x, x + 1);
}
