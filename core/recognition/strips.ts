// Gathers glyphs into strips: runs of type on one line, with no wide gap.
import { bottom, inflate, right, union, type Rect } from '../pixels/geometry.ts';
import { cutAtBadges } from './badges.ts';
import { separateLines, SMALLEST_LETTER } from './blocks.ts';
import { findGlyphs, isDash, TALLEST_TYPE } from './glyphs.ts';
import type { EdgeMap, Outline } from './outlines.ts';
import type { OpaqueImage } from './image.ts';
import { held, kernel, withScratch } from './kernel.ts';

export interface Strip {
  box: Rect;
  readonly glyphs: Rect[];
  /** Given where the glyphs do not tell, as in a line of dashes. */
  readonly letterHeight?: number;
  /** It is one full stop, which there is no need to read. */
  readonly isDot?: boolean;
}

/** In heights of the type. A space in a fixed-width font, beside a narrow letter, comes close. */
const WIDEST_GAP = 1.3;
const BAND = 16;

export const sharedHeight = (a: Rect, b: Rect): number => Math.min(bottom(a), bottom(b)) - Math.max(a.y, b.y);
const gapBetween = (a: Rect, b: Rect): number => Math.max(a.x - right(b), b.x - right(a));
const alone = (glyph: Rect): Strip => ({ box: union([glyph, glyph]), glyphs: [glyph] });

interface Found {
  readonly strips: Strip[];
  readonly outlines: readonly Outline[];
}

/** It also clears the picture of dotted borders. */
export function findStrips(image: OpaqueImage): Found {
  return withScratch(() => {
    const pixels = held(image.pixels);
    kernel('eraseDottedLines', pixels, image.width, image.height);
    if (pixels !== image.pixels) image.pixels.set(pixels);
    return stripsIn({ ...image, pixels });
  });
}

function stripsIn(image: OpaqueImage): Found {
  const { boxes, edges, outlines } = findGlyphs(image);
  const isMark = (glyph: Rect): boolean => glyph.height < SMALLEST_LETTER || isDash(glyph, edges);
  const [letters, marks] = [boxes.filter((glyph) => !isMark(glyph)), boxes.filter(isMark)];
  const pieces = chain(letters.map(alone), 3.5).flatMap((block) =>
    separateLines(block.box, block.glyphs, edges),
  );
  const strips = chain(pieces.map(alone), 2.3);
  const all = chain(attachMarks([...strips, ...marks.map((mark) => alone(thinned(mark)))]), 2.3);
  const lines = all
    .flatMap((strip) => cutAtBorders(strip, edges))
    .flatMap((strip) => cutAtBadges(strip, image))
    .filter(({ box }) => box.height >= SMALLEST_LETTER && box.height <= TALLEST_TYPE);
  const loose = all.filter(({ box }) => box.height < SMALLEST_LETTER);
  const index = new StripIndex();
  for (const line of lines) index.add(line);
  const dashes = linesOfDashes(loose, index, lines.length === 0);
  return { strips: [...lines, ...dashes, ...loose.flatMap((mark) => asLoneDot(mark, index))], outlines };
}

/** Its middle rows, so that it counts as a mark. */
function thinned({ x, y, width, height }: Rect): Rect {
  const rows = Math.min(height, SMALLEST_LETTER - 1);
  return { x, y: y + ((height - rows) >> 1), width, height: rows };
}

/** Text on either side of a panel's border has a baseline of its own. */
function cutAtBorders({ box, glyphs }: Strip, { width, height, flags }: EdgeMap): Strip[] {
  const [top, end] = [Math.max(0, box.y - box.height), Math.min(height, bottom(box) + box.height)];
  const isBorder = (x: number): boolean => {
    let y = top;
    while (y < end && flags[y * width + x] !== 0) y++;
    return y === end && end - top > 2.5 * box.height;
  };
  const parts: Rect[][] = [];
  let last = -Infinity;
  for (const glyph of glyphs.toSorted((a, b) => a.x - b.x)) {
    let x = last;
    while (parts.length > 0 && x < glyph.x && !isBorder(x)) x++;
    if (parts.length === 0 || x < glyph.x) parts.push([]);
    parts.at(-1)!.push(glyph);
    last = Math.max(last, right(glyph));
  }
  return parts.map((part) => ({ box: union(part), glyphs: part }));
}

/** The dot between two fields of an address stands far from both. */
function asLoneDot(dot: Strip, index: StripIndex): Strip[] {
  const cost = (line: Rect): number => {
    const isLevel = Math.abs(bottom(line) - bottom(dot.box)) <= 1 && dot.box.width <= 0.4 * line.height;
    return isLevel && gapBetween(line, dot.box) <= 4 * line.height ? gapBetween(line, dot.box) : Infinity;
  };
  const before = index.best(dot.box, (line) => (line.x < dot.box.x ? cost(line) : Infinity));
  const after = index.best(dot.box, (line) => (line.x > dot.box.x ? cost(line) : Infinity));
  return before && after ? [{ ...dot, letterHeight: before.box.height - 1, isDot: true }] : [];
}

/** Tells a typed line of dashes from a dashed border: it has the pitch and the margin of the type next to it. */
function linesOfDashes(marks: readonly Strip[], index: StripIndex, isAllThereIs: boolean): Strip[] {
  const dashes = marks.flatMap(({ glyphs }) => glyphs).filter(({ width }) => width >= 4 && width <= 30);
  const runs = gather(dashes.sort((a, b) => a.x - b.x).map(alone), (run, dash) =>
    run.y === dash.y && gapBetween(run, dash) <= 1.2 * dash.width ? 0 : Infinity,
  );
  return runs.flatMap(({ box, glyphs }) => {
    const pitch = box.width / glyphs.length;
    const near = (line: Rect): number => {
      const isAligned = Math.min(Math.abs(line.x - box.x), Math.abs(right(line) - right(box))) <= pitch / 2;
      const apart = -sharedHeight(line, box);
      return isAligned && apart > 0 && pitch >= 0.4 * line.height && pitch <= 1.1 * line.height
        ? apart
        : Infinity;
    };
    const isTyped =
      glyphs.length >= 2 && (isAllThereIs || index.best(inflate(box, Math.ceil(2 * pitch)), near));
    return isTyped ? { box, glyphs, letterHeight: Math.round(1.25 * pitch) } : [];
  });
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
  best(box: Rect, cost: (box: Rect, strip: Strip) => number): Strip | undefined {
    let [best, lowest]: [Strip | undefined, number] = [undefined, Infinity];
    for (const band of this.bandsOf({ ...box, y: box.y - BAND / 2, height: box.height + BAND })) {
      for (const strip of band) {
        const value = cost(strip.box, strip);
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
function gather(
  parts: readonly Strip[],
  cost: (strip: Rect, part: Rect, glyphs: readonly Rect[]) => number,
): Strip[] {
  const index = new StripIndex();
  return parts.filter((part) => {
    const host = index.best(part.box, (box, { glyphs }) => cost(box, part.box, glyphs));
    if (host) index.absorb(host, part);
    else index.add(part);
    return !host;
  });
}

/** Joins neighbours on a line, unless one is over `ratio` times as tall as the other. */
function chain(parts: readonly Strip[], ratio: number): Strip[] {
  const leftToRight = parts.toSorted((a, b) => a.box.x - b.box.x);
  const costOf = (before: Rect, part: Rect): number => {
    const [low, high] = [Math.min(before.height, part.height), Math.max(before.height, part.height)];
    const shared = sharedHeight(before, part);
    const fits =
      shared >= 0.55 * low &&
      high <= ratio * low &&
      gapBetween(before, part) <= WIDEST_GAP * Math.min(high, 1.6 * low);
    return fits ? -shared / high : Infinity;
  };
  return gather(leftToRight, (strip, part, glyphs) => {
    const cost = costOf(strip, part);
    const isNext =
      cost === Infinity && sharedHeight(strip, part) > 0 && Math.abs(gapBetween(strip, part)) < part.height;
    // An icon at the start must not part the letters that follow.
    return isNext
      ? costOf(
          glyphs.reduce((a, b) => (right(b) > right(a) ? b : a)),
          part,
        )
      : cost;
  });
}

function markCost(strip: Rect, mark: Rect): number {
  const { height } = strip;
  const [apart, gap] = [-sharedHeight(strip, mark), gapBetween(strip, mark)];
  if (height < SMALLEST_LETTER || gap > WIDEST_GAP * height) return Infinity;
  // Words beside or inside a picture are no marks of it, however small.
  if (mark.height > SMALLEST_LETTER + 1 && mark.width > 1.6 * mark.height) return Infinity;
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
