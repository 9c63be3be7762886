// The second way of finding lines, for whatever looks like text and was not read the first way: type that is
// faint, touches a drawing, or lies on a picture.
import { bottom, inflate, intersect, right, union, type Rect } from '../pixels/geometry.ts';
import { brightness, commonest, difference, inverted, type Grey, type OpaqueImage } from './image.ts';
import type { Reader } from './reader.ts';
import { resize } from './resize.ts';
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
const TALLEST_PLAIN_AREA = 64;
/** Keeps the time for a photograph within that for a page of text. */
const MOST_PIXELS = 400_000;
const ZOOM = 2;

export function findLeftovers(image: OpaqueImage, read: readonly Rect[], reader: Reader): Leftover[] {
  const { width, height } = image;
  const limits = { x: 0, y: 0, width, height };
  const isRead = new Uint8Array(width * height);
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
    .flatMap((area) => viewsOf(image, isRead, area).map((view) => linesIn(view, area, reader)));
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
  const place = (at: number): number =>
    (area.y + Math.floor(at / width)) * image.width + area.x + (at % width);
  const colours = new Uint32Array(width * height).map((_, at) => image.pixels[place(at)]!);
  const view = (strengthOf: (colour: number) => number, paperShare: number): Grey => {
    const strengths = Uint8Array.from(colours, (colour, at) => (isRead[place(at)] ? 0 : strengthOf(colour)));
    const sorted = strengths.toSorted();
    const [low, high] = [paperShare, 0.985].map((share) => sorted[Math.floor(share * sorted.length)]!);
    const scaled = Uint8ClampedArray.from(
      strengths,
      (value) => (255 * (value - low!)) / Math.max(12, high! - low!),
    );
    return { width, height, data: withoutRules(new Uint8Array(scaled.buffer), width) };
  };
  const paper = commonest(colours);
  const isPlain =
    colours.filter((colour) => difference(colour, paper) < STEP.faint).length > 0.4 * colours.length;
  return isPlain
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
      if (original[start]! < 100 || original[start - step]! >= 100) continue;
      let end = start;
      while (original[end]! >= 100) end += step;
      if (end - start >= shortest * step) for (let at = start; at < end; at += step) data[at] = 0;
    }
  }
  return data;
}

function linesIn(ink: Grey, area: Rect, reader: Reader): Leftover {
  const { width, height, data } = inverted(ink);
  const limits = { x: 0, y: 0, width, height };
  const toGlyph = (box: Rect): Rect | null =>
    intersect(
      // A strip's boxes begin a pixel before the ink, as edges do.
      {
        x: Math.floor(box.x / ZOOM) - 1,
        y: Math.floor(box.y / ZOOM) - 1,
        width: Math.ceil(box.width / ZOOM) + 1,
        height: Math.ceil(box.height / ZOOM) + 1,
      },
      limits,
    );
  const strips = reader
    .findLines(resize({ width, height, data }, { width: width * ZOOM, height: height * ZOOM }))
    .map((words) => words.flatMap((word) => toGlyph(word) ?? []))
    .filter((glyphs) => glyphs.length > 0)
    .map((glyphs) => ({ box: union(glyphs), glyphs }))
    .filter(({ box }) => box.height >= 6 && box.width > box.height);
  const pixels = Uint32Array.from(data, (grey) => 0xff000000 + grey * 0x010101);
  return { area, image: { width, height, pixels }, strips };
}
