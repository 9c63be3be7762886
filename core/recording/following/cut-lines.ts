// A line of text that a header or the picture's edge cuts through cannot be read, though a person may still make it out.
import type { Luma } from '../../motion/frame.ts';
import { CELL } from '../../motion/grid.ts';
import { bottom, intersect, translate, type Rect } from '../../pixels/geometry.ts';
import type { Track } from '../track.ts';
import { rowsOf } from './bands.ts';
import type { ReadBand, Recall } from './recall.ts';

/** A step in brightness that is the side of a stroke. */
const STROKE = 32;
/** A border is a level row of this many pixels, and the row beside it differs by this much in most of them. */
const BORDER = { length: 12 * CELL, step: 8, level: 6, share: 0.6 };
/** What reaches further from a border is no line of text. */
const TALLEST = 40;
/** Strokes that lie further apart belong to separate phrases. */
const GAP = 48;
/** Less is the pointer, or a part of a window's frame. */
const LEAST = { strokes: 6, width: 40 };
/** A line that touches a border with less than this share of its strokes has lost only the tips of its letters. */
const CUT = 0.2;
/** About a minute of fast scrolling. */
const MOST_WAITING = 200;

/** What shows of a line, and the direction from its border to it. */
interface Cut {
  readonly rect: Rect;
  readonly inward: 1 | -1;
}

/** `row` lies at a border, from `left` to `end`, and the text goes on in the direction `inward`. */
interface Border {
  readonly row: number;
  readonly inward: 1 | -1;
  readonly left: number;
  readonly end: number;
}

function bordersAt({ luma, width, height }: Luma, row: number, inward: 1 | -1): Border[] {
  const outside = row - inward;
  if (outside < 0 || outside >= height) return [{ row, inward, left: 0, end: width }];
  const borders: Border[] = [];
  for (let left = 0, end = 0; left < width; left = end) {
    const level = luma[outside * width + left]!;
    let steps = 0;
    for (
      ;
      end < width && Math.abs(luma[outside * width + end]! - level) <= BORDER.level + (level >> 4);
      end += 4
    )
      if (Math.abs(luma[row * width + end]! - level) >= BORDER.step) steps += 4;
    if (end - left >= BORDER.length && steps >= BORDER.share * (end - left))
      borders.push({ row, inward, left, end: Math.min(end, width) });
  }
  return borders;
}

function linesAt({ luma, width, height }: Luma, { row, inward, left, end }: Border): Cut[] {
  const far = row + inward * TALLEST;
  if (far < 0 || far >= height) return [];
  const isStep = (x: number, y: number): boolean =>
    Math.abs(luma[y * width + x + 1]! - luma[y * width + x]!) >= STROKE;
  const isRule = (x: number): boolean =>
    [0.25, 0.5, 0.75, 1].every((part) => isStep(x, row + inward * TALLEST * part));
  function strokesIn(depth: number, from: number, to: number): number[] {
    const strokes: number[] = [];
    for (let x = from; x < to - 1; x++) if (isStep(x, row + inward * depth) && !isRule(x)) strokes.push(x);
    return strokes;
  }
  const isFrameEdge = row - inward < 0 || row - inward >= height;
  /** The blank row along any line is level too, but has the colour of the one on its other side. An underline ends with its text. */
  function isBorderOf(from: number, to: number, depth: number): boolean {
    let steps = 0;
    for (let x = from; x < to; x++)
      if (
        Math.abs(luma[(row - inward) * width + x]! - luma[(row + inward * depth) * width + x]!) >= BORDER.step
      )
        steps++;
    return steps >= 0.9 * (to - from) && end - left > to - from + CELL;
  }
  const touching = strokesIn(0, left, end);
  const lines: Cut[] = [];
  for (let first = 0, last = 0; first < touching.length; first = ++last) {
    while (touching[last + 1]! - touching[last]! <= GAP) last++;
    const count = last - first + 1;
    if (count < LEAST.strokes) continue;
    const [from, to] = [Math.max(left, touching[first]! - GAP), Math.min(end, touching[last]! + GAP)];
    const rows: number[][] = [];
    while (rows.length < TALLEST && rows.at(-1)?.length !== 0) rows.push(strokesIn(rows.length, from, to));
    if (rows.length === TALLEST || rows.some(({ length }) => count < CUT * length)) continue;
    const columns = rows.flat();
    const x = columns.reduce((a, b) => Math.min(a, b));
    const reach = columns.reduce((a, b) => Math.max(a, b)) + 2;
    if (reach - x < LEAST.width || !(isFrameEdge || isBorderOf(x, reach, rows.length))) continue;
    const y = inward > 0 ? row : row - rows.length + 1;
    lines.push({ rect: { x, y, width: reach - x, height: rows.length }, inward });
  }
  return lines;
}

/** In the rows of `band`. */
export function cutLinesIn(plane: Luma, band: Rect): Cut[] {
  const lines: Cut[] = [];
  for (let row = band.y; row < bottom(band); row++)
    for (const inward of [1, -1] as const)
      for (const border of bordersAt(plane, row, inward)) lines.push(...linesAt(plane, border));
  return lines;
}

export interface CutLine extends Cut {
  readonly time: number;
}

/** It scrolls clear of its border, earlier or later, and has been read there. */
export const comesClear = ({ rect, inward }: CutLine, track: Track): boolean =>
  track.some(
    ({ places, isSure }) =>
      isSure && places.some(({ y, height }) => height === rect.height && inward * (y - rect.y) >= CELL),
  );

/** The tips of the letters at its ends may be too faint to count as strokes. */
const widened = ({ rect, ...line }: CutLine): CutLine => ({
  ...line,
  rect: { ...rect, x: rect.x - GAP / 2, width: rect.width + GAP },
});

interface Waiting {
  readonly line: CutLine;
  /** Its rows of the frame. */
  readonly plane: Luma;
}

/** Sorts out the cut lines that show whole at some other time, and are harmless there. */
export class CutLines {
  /** Those that were never read, and the parts of the others in which a secret was. */
  private readonly kept: CutLine[] = [];
  private waiting: Waiting[] = [];

  constructor(private readonly recall: Recall) {}

  get all(): CutLine[] {
    return [...this.kept, ...this.waiting.map(({ line }) => widened(line))];
  }

  add(line: CutLine, frame: Luma): void {
    const waiting = { line, plane: rowsOf(frame, line.rect) };
    if (!this.settle(waiting)) this.waiting.push(waiting);
    if (this.waiting.length > MOST_WAITING) this.kept.push(widened(this.waiting.shift()!.line));
  }

  lookIn(bands: readonly ReadBand[]): void {
    this.waiting = this.waiting.filter((each) => !this.settle(each, bands));
  }

  private settle({ line, plane }: Waiting, bands?: readonly ReadBand[]): boolean {
    const { rect } = line;
    const own = { ...rect, y: 0 };
    const match = this.recall.matchesOf(plane, own, bands).find(({ band, down }) => {
      const place = translate(own, 0, down);
      const isInside = place.y > 0 && bottom(place) < band.height;
      return isInside && !band.cutLines.some((cut) => intersect(cut, place));
    });
    for (const { box } of match?.band.secrets ?? []) {
      const part = intersect(translate(box, 0, rect.y - match!.down), rect);
      if (part) this.kept.push({ ...line, rect: { ...rect, x: box.x, width: box.width } });
    }
    return match !== undefined;
  }
}
