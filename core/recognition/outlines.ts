import type { Rect, Size } from '../pixels/geometry.ts';
import { difference, type OpaqueImage } from './image.ts';

/** A pixel differs from the one to its right, or from the one below. */
export const EDGE = { right: 1, below: 2 } as const;
const ANY_EDGE = EDGE.right | EDGE.below;
const FAINTEST_EDGE = 22;

export interface EdgeMap extends Size {
  readonly flags: Uint8Array;
}

/** Edge pixels that touch one another. */
export interface Outline extends Rect {
  readonly label: number;
  readonly area: number;
}

/** Edges look the same whether type is dark on light or light on dark. */
export function findEdges({ width, height, pixels }: OpaqueImage): EdgeMap {
  const flags = new Uint8Array(pixels.length);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const here = pixels[at]!;
      const next = x + 1 < width ? pixels[at + 1]! : here;
      const below = y + 1 < height ? pixels[at + width]! : here;
      if (next !== here && difference(here, next) >= FAINTEST_EDGE) flags[at]! |= EDGE.right;
      if (below !== here && difference(here, below) >= FAINTEST_EDGE) flags[at]! |= EDGE.below;
    }
  }
  return { width, height, flags };
}

export const isEdge = (flags: number): boolean => (flags & ANY_EDGE) !== 0;

/** Gives each outline's pixels its label in `labels`. Labels count from 1. */
export function traceOutlines(edges: EdgeMap, labels: Int32Array): Outline[] {
  const outlines: Outline[] = [];
  labels.fill(0);
  for (let at = 0; at < labels.length; at++) {
    if (isEdge(edges.flags[at]!) && labels[at] === 0) {
      outlines.push(trace(edges, labels, at, outlines.length + 1));
    }
  }
  return outlines;
}

function trace({ width, height, flags }: EdgeMap, labels: Int32Array, start: number, label: number): Outline {
  let [left, top, right, bottom, area] = [width, height, 0, 0, 0];
  labels[start] = label;
  // Breadth first, so that only the front is held, even in a photograph.
  for (let front = [start]; front.length > 0;) {
    const next: number[] = [];
    for (const at of front) {
      const x = at % width;
      const y = (at - x) / width;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
      for (let row = Math.max(0, y - 1); row <= y + 1 && row < height; row++) {
        for (let column = Math.max(0, x - 1); column <= x + 1 && column < width; column++) {
          const near = row * width + column;
          if (labels[near] !== 0 || !isEdge(flags[near]!)) continue;
          labels[near] = label;
          next.push(near);
        }
      }
    }
    area += front.length;
    front = next;
  }
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1, label, area };
}
