// The second way of finding lines, for whatever looks like text and was not read the first way: type that is
// faint, touches a drawing, or lies on a picture.
import { bottom, inflate, intersect, right, union, type Rect } from '../pixels/geometry.ts';
import { SMALLEST_LETTER } from './blocks.ts';
import { spansWhere, widthOf, type Span } from './columns.ts';
import { brightness, commonest, difference, type Grey, type OpaqueImage } from './image.ts';
import { clusters, coloursIn } from './paper.ts';
import { Scratch } from './scratch.ts';
import type { Strip } from './strips.ts';

/** An area redrawn as plain black on white, and the lines in it. */
export interface Leftover {
  readonly area: Rect;
  readonly image: OpaqueImage;
  readonly strips: readonly Strip[];
}

const CELL = { width: 8, height: 4 };
/** Steps in colour that count as the side of a stroke: on plain paper, and in a picture. */
const STEP = { faint: 9, strong: 70 };
const INKED = 100;
const TALLEST_PLAIN_AREA = 64;
/** Keeps the time for a photograph within that for a page of text. */
const MOST_PIXELS = 400_000;
const IS_READ = new Scratch(Uint8Array);

export function findLeftovers(image: OpaqueImage, read: readonly Rect[]): Leftover[] {
  const { width, height } = image;
  const limits = { x: 0, y: 0, width, height };
  const isRead = IS_READ.take(width * height).fill(0);
  for (const box of read.flatMap((each) => intersect(inflate(each, 1), limits) ?? [])) {
    for (let y = box.y; y < bottom(box); y++) isRead.fill(1, y * width + box.x, y * width + right(box));
  }
  const areas = busyAreas(image, isRead, limits, STEP.faint).flatMap((area) =>
    area.height > TALLEST_PLAIN_AREA ? busyAreas(image, isRead, area, STEP.strong) : area,
  );
  let budget = MOST_PIXELS * Math.max(1, (width * height) / 2e6);
  return areas
    .map((area) => intersect(inflate(area, 8), limits)!)
    .sort((a, b) => a.width * a.height - b.width * b.height)
    .filter((area) => (budget -= area.width * area.height) >= 0)
    .flatMap((area) => viewsOf(image, isRead, area).map((view) => linesIn(view, area)));
}

/** Text is where many short upright strokes stand side by side. */
function busyAreas(
  { width, height, pixels }: OpaqueImage,
  isRead: Uint8Array,
  within: Rect,
  step: number,
): Rect[] {
  const columns = Math.ceil(within.width / CELL.width) + 2;
  const counts = new Uint8Array(columns * (Math.ceil(within.height / CELL.height) + 1));
  const isSide = (at: number): boolean =>
    pixels[at] !== pixels[at + 1] && difference(pixels[at]!, pixels[at + 1]!) >= step;
  const far = 14 * width;
  for (let y = within.y + 1; y < Math.min(bottom(within), height - 1); y++) {
    const row = Math.floor((y - within.y) / CELL.height) * columns;
    for (let x = within.x, at = y * width + x; x < right(within) - 1; x++, at++) {
      if (isRead[at] || !isSide(at) || !isSide(at + width)) continue;
      const isRule = at >= far && at + far < pixels.length && isSide(at - far) && isSide(at + far);
      if (!isRule) counts[row + Math.floor((x - within.x) / CELL.width)]!++;
    }
  }
  const areas: Rect[] = [];
  counts.forEach((_, start) => {
    const cells = flood(counts, start, columns);
    if (cells.length < 4) return;
    const area = union(
      cells.map((at) => ({
        x: within.x + (at % columns) * CELL.width,
        y: within.y + Math.floor(at / columns) * CELL.height,
        ...CELL,
      })),
    );
    if (area.width >= 2 * CELL.width && area.height >= 2 * CELL.height) areas.push(area);
  });
  return areas;
}

/** Takes the busy cells that hang together with `start` out of `counts`. A space between words parts none. */
function flood(counts: Uint8Array, start: number, columns: number): number[] {
  const cells: number[] = [];
  const take = (at: number): void => {
    if (!(counts[at]! >= 5)) return;
    counts[at] = 0;
    cells.push(at);
  };
  take(start);
  for (const at of cells) for (const step of [-2, -1, 1, 2, -columns, columns]) take(at + step);
  return cells;
}

/** As ink from 0 to 255. With no paper to go by, the type may be the lightest part or the darkest. */
function viewsOf(image: OpaqueImage, isRead: Uint8Array, area: Rect): Grey[] {
  const { width, height } = area;
  const colours = coloursIn(image, area);
  const view = (strengthOf: (colour: number) => number, paperShare: number): Grey => {
    const strengths = new Uint8Array(colours.length);
    const counts = new Uint32Array(256);
    for (let y = 0, at = 0; y < height; y++) {
      const row = (area.y + y) * image.width + area.x;
      for (let x = 0; x < width; x++, at++)
        counts[(strengths[at] = isRead[row + x] ? 0 : strengthOf(colours[at]!))]!++;
    }
    const [low, high] = [paperShare, 0.985].map((share) => {
      let left = share * strengths.length;
      return counts.findIndex((count) => (left -= count) < 0);
    });
    const scaled = new Uint8ClampedArray(strengths.length);
    const gain = 255 / Math.max(12, high! - low!);
    for (let at = 0; at < scaled.length; at++) scaled[at] = (strengths[at]! - low!) * gain;
    return { width, height, data: withoutRules(new Uint8Array(scaled.buffer), width) };
  };
  const paper = commonest(colours);
  let plain = 0;
  for (let at = 0; at < colours.length; at++) if (difference(colours[at]!, paper) < STEP.faint) plain++;
  return plain > 0.4 * colours.length
    ? [view((colour) => difference(colour, paper), 0.5)]
    : [view(brightness, 0.7), view((colour) => 255 - brightness(colour), 0.7)];
}

/** Borders and drawn boxes, in place. */
function withoutRules(data: Uint8Array, width: number): Uint8Array {
  const original = data.slice();
  for (const [step, shortest] of [
    [1, 40],
    [width, 30],
  ] as const) {
    for (let start = 0; start < data.length; start++) {
      if (original[start]! < INKED || original[start - step]! >= INKED) continue;
      let end = start;
      while (original[end]! >= INKED) end += step;
      if (end - start >= shortest * step) for (let at = start; at < end; at += step) data[at] = 0;
    }
  }
  return data;
}

/** Rows that cross many strokes are those of a line. A curve or a border that runs into it adds few. */
function rowsOfType({ width, height, data }: Grey): Span[] {
  const strokes = Array.from({ length: height }, (_, y) => {
    let count = 0;
    for (let at = y * width + 1; at < (y + 1) * width; at++)
      if (data[at]! >= INKED && data[at - 1]! < INKED) count++;
    return count;
  });
  const most = Math.max(...strokes);
  const bodies = spansWhere(height, (y) => strokes[y]! >= Math.max(3, 0.35 * most));
  return bodies
    .filter((body) => widthOf(body) >= SMALLEST_LETTER - 2)
    .map((body) => {
      let { from, to } = body;
      while (from > body.from - 0.5 * widthOf(body) && strokes[from - 1]! > 0) from--;
      while (to < body.to + 0.4 * widthOf(body) && strokes[to]! > 0) to++;
      return { from, to };
    });
}

function linesIn(ink: Grey, area: Rect): Leftover {
  const { width, height, data } = ink;
  const limits = { x: 0, y: 0, width, height };
  const strips = rowsOfType(ink).flatMap((rows) => {
    const isInked = (x: number): boolean => {
      for (let y = rows.from; y < rows.to; y++) if (data[y * width + x]! >= INKED) return true;
      return false;
    };
    // A strip's boxes begin a pixel before the ink, as edges do.
    const glyphs = spansWhere(width, isInked).map((span) =>
      intersect(
        { x: span.from - 1, y: rows.from - 1, width: widthOf(span) + 1, height: widthOf(rows) + 1 },
        limits,
      )!,
    );
    return clusters(glyphs, 1.5 * widthOf(rows))
      .map((part) => ({ box: union(part), glyphs: part }))
      .filter(({ box }) => box.height >= SMALLEST_LETTER && box.width > 1.5 * box.height);
  });
  const pixels = new Uint32Array(data.length);
  for (let at = 0; at < data.length; at++) pixels[at] = 0xffffffff - data[at]! * 0x010101;
  return { area, image: { width, height, pixels }, strips };
}
