// The second way of finding lines, for whatever looks like text and was not read the first way: type that is
// faint, touches a drawing, or lies on a picture.
import { bottom, inflate, intersect, right, union, type Rect } from '../pixels/geometry.ts';
import { SMALLEST_LETTER } from './blocks.ts';
import { extentsOf, spansWhere, widthOf, type Span } from './columns.ts';
import type { Grey, OpaqueImage } from './image.ts';
import { from, held, kernel, scratch, withScratch, zeroed, type Held, type Rows } from './kernel.ts';
import { clusters, commonestColour } from './paper.ts';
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
/** What counts as ink: all but the paper, the lightest part, or the darkest. */
const VIEW = { onPaper: 0, lightest: 1, darkest: 2 };

export function findLeftovers(image: OpaqueImage, read: readonly Rect[]): Leftover[] {
  return withScratch(() => leftoversIn({ ...image, pixels: held(image.pixels) }, read));
}

function leftoversIn(image: OpaqueImage, read: readonly Rect[]): Leftover[] {
  const { width, height } = image;
  const limits = { x: 0, y: 0, width, height };
  const isRead = zeroed(Uint8Array, width * height);
  for (const box of read.flatMap((each) => intersect(inflate(each, 1), limits) ?? [])) {
    kernel('fillRows', from(isRead, box.y * width + box.x), width, box.width, box.height, 1);
  }
  const areas = busyAreas(image, isRead, limits, STEP.faint).flatMap((area) =>
    area.height > TALLEST_PLAIN_AREA ? busyAreas(image, isRead, area, STEP.strong) : area,
  );
  let budget = MOST_PIXELS * Math.max(1, (width * height) / 2e6);
  return areas
    .map((area) => intersect(inflate(area, 8), limits)!)
    .sort((a, b) => a.width * a.height - b.width * b.height)
    .filter((area) => (budget -= area.width * area.height) >= 0)
    .flatMap((area) => withScratch(() => viewsOf(image, isRead, area).map((view) => linesIn(view, area))));
}

function busyAreas(
  { width, height, pixels }: OpaqueImage,
  isRead: Held<Uint8Array>,
  within: Rect,
  step: number,
): Rect[] {
  const grid = [
    Math.ceil(within.width / CELL.width) + 2,
    Math.ceil(within.height / CELL.height) + 1,
  ] as const;
  const sides = [within.x, within.y, right(within), bottom(within)] as const;
  return withScratch(() => {
    const cells = grid[0] * grid[1];
    const [counts, waiting, found] = [
      zeroed(Uint8Array, cells),
      scratch(Int32Array, cells),
      scratch(Int32Array, cells + 4),
    ];
    const length = kernel(
      'findBusyAreas',
      pixels,
      isRead,
      width,
      height,
      ...sides,
      step,
      counts,
      ...grid,
      waiting,
      found,
    );
    return Array.from({ length }, (_, i) => ({
      x: within.x + found[4 * i]! * CELL.width,
      y: within.y + found[4 * i + 1]! * CELL.height,
      width: found[4 * i + 2]! * CELL.width,
      height: found[4 * i + 3]! * CELL.height,
    })).filter((area) => area.width >= 2 * CELL.width && area.height >= 2 * CELL.height);
  });
}

/** As ink from 0 to 255. With no paper to go by, the type may be the lightest part or the darkest. */
function viewsOf(image: OpaqueImage, isRead: Held<Uint8Array>, area: Rect): Grey[] {
  const { width, height } = area;
  const [start, length] = [area.y * image.width + area.x, width * height];
  const colours: Rows<Uint32Array> = [from(image.pixels, start), image.width, width, height];
  const paper = commonestColour(colours);
  const redrawn = (view: number, paperShare: number): Grey => {
    const [counts, original] = [zeroed(Int32Array, 256), scratch(Uint8Array, length)];
    kernel(
      'redraw',
      colours[0],
      from(isRead, start),
      image.width,
      width,
      height,
      view,
      paper,
      paperShare,
      counts,
      original,
    );
    // Without borders and drawn boxes.
    const data = held(original.slice());
    kernel('eraseLongRuns', original, length, 1, 40, INKED, data);
    kernel('eraseLongRuns', original, length, width, 30, INKED, data);
    return { width, height, data };
  };
  return kernel('countNear', ...colours, paper, STEP.faint) > 0.4 * length
    ? [redrawn(VIEW.onPaper, 0.5)]
    : [redrawn(VIEW.lightest, 0.7), redrawn(VIEW.darkest, 0.7)];
}

/** Rows that cross many strokes are those of a line. A curve or a border that runs into it adds few. */
function rowsOfType({ width, height, data }: Grey): Span[] {
  const strokes = scratch(Int32Array, height);
  kernel('strokesByRow', data, width, height, INKED, strokes);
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
    const { tops, ends } = extentsOf(
      { width, height: widthOf(rows), data: from(data, rows.from * width) },
      INKED,
    );
    // A strip's boxes begin a pixel before the ink, as edges do.
    const glyphs = spansWhere(width, (x) => tops[x] !== ends[x]).map((span) =>
      intersect(
        { x: span.from - 1, y: rows.from - 1, width: widthOf(span) + 1, height: widthOf(rows) + 1 },
        limits,
      )!,
    );
    return clusters(glyphs, 1.5 * widthOf(rows))
      .map((part) => ({ box: union(part), glyphs: part }))
      .filter(({ box }) => box.height >= SMALLEST_LETTER && box.width > 1.5 * box.height);
  });
  const pixels = scratch(Uint32Array, data.length);
  kernel('toPaper', data, data.length, pixels);
  return { area, image: { width, height, pixels: pixels.slice() }, strips };
}
