// The modules of a QR or bar code are easily taken for letters.
import {
  bottom,
  centre,
  contains,
  inflate,
  intersect,
  right,
  union,
  type Rect,
  type Size,
} from '../pixels/geometry.ts';
import type { Grey } from './image.ts';
import type { ReadLine } from './line.ts';
import { ICON } from './placeholders.ts';

/** Around a piece of a code, to take in its corners. */
const REACH = 100;

function joined(rects: readonly Rect[]): Rect[] {
  let areas: Rect[] = [];
  for (let area of rects) {
    for (let near = areas; near.length > 0; area = union([area, ...near])) {
      near = areas.filter((other) => intersect(other, area));
      areas = areas.filter((other) => !near.includes(other));
    }
    areas.push(area);
  }
  return areas;
}

/** Looking for codes all over a picture would take a tenth of the time to read it. */
export function poorlyReadAreas(lines: readonly ReadLine[], { width, height }: Size): Rect[] {
  const poor = lines.filter(
    ({ words }) => !words.some(({ text, confidence }) => confidence >= 90 && /\w{3}/.test(text)),
  );
  const areas = joined(
    poor.map(({ box }) => intersect(inflate(box, REACH + box.height), { x: 0, y: 0, width, height })!),
  );
  return areas.filter((area) =>
    poor.some(({ box, words }) => contains(area, box) && words.some(({ text }) => text !== ICON)),
  );
}

export function without(codes: readonly Rect[], lines: readonly ReadLine[]): ReadLine[] {
  const isInCode = (box: Rect): boolean => codes.some((code) => contains(inflate(code, 2), centre(box)));
  return lines.map((line) => ({ ...line, words: line.words.filter(({ box }) => !isInCode(box)) }));
}

const CELL = 16;
/** Between pixels two apart, so that a blurred edge counts too. */
const EDGE_CONTRAST = 32;

function edgesAlong({ data }: Grey, start: number, step: number): number {
  let [edges, last] = [0, 0];
  for (let at = start; at < start + (CELL - 2) * step; at += step) {
    const slope = data[at + 2 * step]! - data[at]!;
    if (Math.abs(slope) >= EDGE_CONTRAST && Math.sign(slope) !== last)
      [edges, last] = [edges + 1, Math.sign(slope)];
  }
  return edges;
}

/** Where there is fine detail that is no text, as the modules of a small code are. Rules and flat colours have none. */
export function detailedAreas(grey: Grey, lines: readonly ReadLine[]): Rect[] {
  const { width, height } = grey;
  const [columns, rows] = [Math.floor(width / CELL), Math.floor(height / CELL)];
  const isText = new Uint8Array(columns * rows);
  for (const { box, text, confidence } of lines.flatMap(({ words }) => words)) {
    if (confidence < 85 || !/[\p{L}\d]{2}/u.test(text)) continue;
    const [left, end] = [Math.floor(box.x / CELL), Math.min(columns, Math.ceil(right(box) / CELL))];
    for (let row = Math.floor(box.y / CELL); row * CELL < bottom(box); row++)
      isText.fill(1, row * columns + left, row * columns + end);
  }
  const runs: Rect[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0, length = 0; column <= columns; column++) {
      const corner = row * CELL * width + column * CELL;
      const edges = (offset: number): number =>
        edgesAlong(grey, corner + offset * width, 1) + edgesAlong(grey, corner + offset, width);
      if (column < columns && !isText[row * columns + column] && edges(4) + edges(11) >= 5) length++;
      else if (length > 0) {
        runs.push({ x: (column - length) * CELL, y: row * CELL, width: length * CELL, height: CELL });
        length = 0;
      }
    }
  }
  const whole = { x: 0, y: 0, width, height };
  // A single cell is an icon, or a letter that was read badly.
  const patches = joined(runs.map((run) => inflate(run, 1))).filter(
    (area) => area.width * area.height > 3 * CELL ** 2,
  );
  return joined(patches.map((area) => intersect(inflate(area, 2 * CELL), whole)!));
}
