import type { Rect, Size } from '../pixels/geometry.ts';
import { difference, type OpaqueImage } from './image.ts';
import { Scratch } from './scratch.ts';

/** A pixel differs from the one to its right, or from the one below. */
export const EDGE = { right: 1, below: 2 } as const;
const ANY_EDGE = EDGE.right | EDGE.below;
const FAINTEST_EDGE = 22;
const [FLAGS, PLACES, WAITING] = [new Scratch(Uint8Array), new Scratch(Int32Array), new Scratch(Int32Array)];

export interface EdgeMap extends Size {
  readonly flags: Uint8Array;
  /** The pixels that were found to be edges, in order. Most of a screen is flat, so later steps visit only these. */
  readonly places: Int32Array;
}

/** Edge pixels that touch one another. */
export interface Outline extends Rect {
  readonly area: number;
}

/** Edges look the same whether type is dark on light or light on dark. The map lasts until the next call. */
export function findEdges({ width, height, pixels }: OpaqueImage): EdgeMap {
  const flags = FLAGS.take(pixels.length).fill(0);
  // Memory that is never written to costs nothing.
  const places = PLACES.take(pixels.length);
  let count = 0;
  for (let y = 0; y < height; y++)
    count = findInRow(pixels, y * width, width, y + 1 < height ? width : 0, flags, places, count);
  return { width, height, flags, places: places.subarray(0, count) };
}

function findInRow(
  pixels: Uint32Array,
  start: number,
  width: number,
  down: number,
  flags: Uint8Array,
  places: Int32Array,
  count: number,
): number {
  const last = start + width - 1;
  for (let at = start; at <= last; at++) {
    const here = pixels[at]! | 0;
    const next = pixels[at < last ? at + 1 : at]! | 0;
    const below = pixels[at + down]! | 0;
    if (next === here && below === here) continue;
    const flag =
      (difference(here, next) >= FAINTEST_EDGE ? EDGE.right : 0) |
      (difference(here, below) >= FAINTEST_EDGE ? EDGE.below : 0);
    if (flag === 0) continue;
    flags[at] = flag;
    places[count++] = at;
  }
  return count;
}

export const isEdge = (flags: number): boolean => (flags & ANY_EDGE) !== 0;

/** Gives each outline's pixels its label in `labels`. Labels count from 1. */
export function traceOutlines(edges: EdgeMap, labels: Int32Array): Outline[] {
  const { flags, places } = edges;
  const outlines: Outline[] = [];
  const waiting = WAITING.take(places.length);
  for (let i = 0; i < places.length; i++) labels[places[i]!] = isEdge(flags[places[i]!]!) ? UNTRACED : 0;
  for (let i = 0; i < places.length; i++) {
    if (labels[places[i]!] === UNTRACED)
      outlines.push(trace(edges.width, edges.height, labels, waiting, places[i]!, outlines.length + 1));
  }
  return outlines;
}

const UNTRACED = -1;

/** Fills a run of a row at a time. `waiting` holds the first pixel of each run that is yet to be looked around. */
function trace(
  width: number,
  height: number,
  labels: Int32Array,
  waiting: Int32Array,
  start: number,
  label: number,
): Outline {
  const top = (start / width) | 0;
  let left = width;
  let right = 0;
  let bottom = top;
  let area = 0;
  waiting[0] = start;
  for (let count = 1; count > 0;) {
    const at = waiting[--count]!;
    if (labels[at] !== UNTRACED) continue;
    const y = (at / width) | 0;
    const row = y * width;
    let from = at;
    let to = at;
    while (from > row && labels[from - 1] === UNTRACED) from--;
    while (to < row + width - 1 && labels[to + 1] === UNTRACED) to++;
    for (let each = from; each <= to; each++) labels[each] = label;
    area += to - from + 1;
    left = Math.min(left, from - row);
    right = Math.max(right, to - row);
    bottom = Math.max(bottom, y);
    from = Math.max(row, from - 1);
    to = Math.min(row + width - 1, to + 1);
    for (let step = y > 0 ? -width : width; step <= (y + 1 < height ? width : 0); step += 2 * width) {
      for (let near = from + step; near <= to + step; near++) {
        if (labels[near] === UNTRACED && (near === from + step || labels[near - 1] !== UNTRACED))
          waiting[count++] = near;
      }
    }
  }
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1, area };
}
