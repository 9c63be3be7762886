// Gathers glyphs into strips: runs of type on one line, with no wide gap.
import { bottom, intersect, right, union, type Rect } from '../pixels/geometry.ts';
import { findGlyphs, TALLEST_TYPE } from './glyphs.ts';
import { isEdge, type EdgeMap } from './outlines.ts';
import { median, type Picture } from './picture.ts';

export interface Strip {
  box: Rect;
  readonly glyphs: Rect[];
}

const SMALLEST_LETTER = 6;
/** In heights of the type. A space in a fixed-width font, beside a narrow letter, comes close. */
const WIDEST_GAP = 1.3;
const BAND = 16;

export const sharedHeight = (a: Rect, b: Rect): number => Math.min(bottom(a), bottom(b)) - Math.max(a.y, b.y);
const gapBetween = (a: Rect, b: Rect): number => Math.max(a.x - right(b), b.x - right(a));
const alone = (glyph: Rect): Strip => ({ box: union([glyph, glyph]), glyphs: [glyph] });

export function findStrips(picture: Picture): Strip[] {
  const { boxes, edges } = findGlyphs(picture);
  const letters = boxes.filter(({ height }) => height >= SMALLEST_LETTER);
  const marks = boxes.filter(({ height }) => height < SMALLEST_LETTER);
  const pieces = chain(letters.map(alone), 3.5).flatMap((block) => separateLines(withoutBars(block), edges));
  const strips = chain(pieces.map(alone), 2.3);
  return chain(attachMarks([...strips, ...marks.map(alone)]), 2.3).filter(
    ({ box }) => box.height >= SMALLEST_LETTER && box.height <= TALLEST_TYPE,
  );
}

/** Finds strips by their rows, so that a tall page takes no longer for each line than a short one. */
class StripIndex {
  private readonly bands = new Map<number, Set<Strip>>();

  add(strip: Strip): void {
    for (const band of this.bandsOf(strip.box)) band.add(strip);
  }

  absorb(strip: Strip, other: Strip): void {
    strip.box = union([strip.box, other.box]);
    for (const glyph of other.glyphs) strip.glyphs.push(glyph);
    this.add(strip);
  }

  /** The strip near `box` with the lowest finite cost. */
  best(box: Rect, cost: (strip: Rect) => number): Strip | undefined {
    let [best, lowest]: [Strip | undefined, number] = [undefined, Infinity];
    for (const band of this.bandsOf({ ...box, y: box.y - BAND / 2, height: box.height + BAND })) {
      for (const strip of band) {
        const value = cost(strip.box);
        if (value < lowest) [best, lowest] = [strip, value];
      }
    }
    return best;
  }

  private *bandsOf(box: Rect): Generator<Set<Strip>> {
    for (let band = Math.floor(box.y / BAND); band * BAND < bottom(box); band++) {
      if (!this.bands.has(band)) this.bands.set(band, new Set());
      yield this.bands.get(band)!;
    }
  }
}

/** Adds each part to the strip where it costs least, or begins a strip with it. */
function gather(parts: readonly Strip[], cost: (strip: Rect, part: Rect) => number): Strip[] {
  const index = new StripIndex();
  return parts.filter((part) => {
    const host = index.best(part.box, (box) => cost(box, part.box));
    if (host) index.absorb(host, part);
    else index.add(part);
    return !host;
  });
}

/** Joins neighbours on a line, unless one is over `ratio` times as tall as the other. */
function chain(parts: readonly Strip[], ratio: number): Strip[] {
  const leftToRight = parts.toSorted((a, b) => a.box.x - b.box.x);
  return gather(leftToRight, (strip, part) => {
    const [low, high] = [Math.min(strip.height, part.height), Math.max(strip.height, part.height)];
    const shared = sharedHeight(strip, part);
    const fits =
      shared >= 0.55 * low &&
      high <= ratio * low &&
      gapBetween(strip, part) <= WIDEST_GAP * Math.min(high, 1.6 * low);
    return fits ? -shared / high : Infinity;
  });
}

function markCost(strip: Rect, mark: Rect): number {
  const { height } = strip;
  const [apart, gap] = [-sharedHeight(strip, mark), gapBetween(strip, mark)];
  if (height < SMALLEST_LETTER || gap > WIDEST_GAP * height) return Infinity;
  const isSmall = mark.height <= Math.max(SMALLEST_LETTER - 1, 0.4 * height);
  const isLevel = apart <= -Math.min(mark.height, 2);
  const isUnderline = mark.width > 2 * height && mark.y > strip.y + 0.7 * height;
  const isPunctuation =
    isLevel && !isUnderline && (isSmall || (mark.height <= 0.75 * height && mark.width < mark.height));
  const isAccent =
    isSmall && mark.y < strip.y && mark.width < 2 * mark.height && apart <= 0.2 * height && gap <= height / 2;
  const isUnderscore =
    isSmall && mark.y > strip.y && mark.width >= 2 * mark.height && !isUnderline && apart <= 0.3 * height;
  const isHole = apart <= -mark.height && gap <= -mark.width;
  return (isHole && !isUnderline) || isPunctuation || isAccent || isUnderscore
    ? mark.height + apart + Math.max(0, gap) / height
    : Infinity;
}

/** Gives dots, dashes, quotes and accents to the line that they lie in or next to. */
function attachMarks(parts: readonly Strip[]): Strip[] {
  const rank = ({ box }: Strip): number => (box.height < SMALLEST_LETTER ? 0 : box.height);
  const once = gather(
    parts.toSorted((a, b) => rank(b) - rank(a) || a.box.x - b.box.x),
    markCost,
  );
  // A row of marks before the first letter is reached from the right.
  return gather(
    once.toSorted((a, b) => rank(b) - rank(a) || b.box.x - a.box.x),
    markCost,
  );
}

/** Drops dividers and carets, which tower over the type beside them. */
function withoutBars({ box, glyphs }: Strip): Strip {
  const isThin = ({ width, height }: Rect): boolean => height >= 18 && width <= Math.max(3, height / 6);
  const tallest = glyphs.reduce((most, glyph) => (isThin(glyph) ? most : Math.max(most, glyph.height)), 0);
  return { box, glyphs: glyphs.filter((glyph) => !isThin(glyph) || glyph.height <= 1.7 * tallest) };
}

/** In tightly set type, descenders touch the next line. Cuts such glyphs where the block's rows are thinnest. */
function separateLines({ box, glyphs }: Strip, edges: EdgeMap): Rect[] {
  const cuts = valleys(edgesPerRow(box, edges), 0, box.height).map((row) => box.y + row);
  if (cuts.length === 0) return glyphs;
  const bands = [box.y, ...cuts].map((y, i) => ({ ...box, y, height: (cuts[i] ?? bottom(box)) - y }));
  const usual = median(glyphs.map(({ height }) => height));
  const isIcon = ({ x, width, height }: Rect): boolean =>
    x === box.x && Math.abs(width - height) <= 2 && height > 1.8 * usual;
  return glyphs.flatMap((glyph) =>
    isIcon(glyph)
      ? []
      : bands.flatMap((band) => intersect(glyph, band) ?? []).filter(({ height }) => height > 2),
  );
}

function edgesPerRow(box: Rect, { width, flags }: EdgeMap): number[] {
  return Array.from({ length: box.height }, (_, row) => {
    const start = (box.y + row) * width + box.x;
    return flags.subarray(start, start + box.width).reduce((sum, flag) => sum + Number(isEdge(flag)), 0);
  });
}

function valleys(counts: readonly number[], from: number, to: number): number[] {
  const margin = SMALLEST_LETTER + 2;
  const peaksBelow = counts.slice(from, to);
  for (let i = peaksBelow.length - 2; i >= 0; i--)
    peaksBelow[i] = Math.max(peaksBelow[i]!, peaksBelow[i + 1]!);
  let [cut, depth, peakAbove] = [-1, 0.22, 0];
  for (let row = from; row < to - margin; row++) {
    peakAbove = Math.max(peakAbove, counts[row]!);
    const share = counts[row]! / Math.min(peakAbove, peaksBelow[row - from]!);
    if (row >= from + margin && share < depth) [cut, depth] = [row, share];
  }
  return cut < 0 ? [] : [...valleys(counts, from, cut), cut, ...valleys(counts, cut, to)];
}
