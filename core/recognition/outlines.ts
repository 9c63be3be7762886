import type { Rect, Size } from '../pixels/geometry.ts';
import type { OpaqueImage } from './image.ts';
import { held, kernel, scratch, withScratch, zeroed, type Held } from './kernel.ts';

/** A pixel differs from the one to its right, or from the one below. */
export const EDGE = { right: 1, below: 2 } as const;
const ANY_EDGE = EDGE.right | EDGE.below;

export interface EdgeMap extends Size {
  readonly flags: Held<Uint8Array>;
  /** The pixels that were found to be edges, in order. Most of a screen is flat, so later steps visit only these. */
  readonly places: Int32Array;
}

/** Edge pixels that touch one another. */
export interface Outline extends Rect {
  readonly area: number;
}

/** Edges look the same whether type is dark on light or light on dark. The map is in scratch memory. */
export function findEdges({ width, height, pixels }: OpaqueImage): EdgeMap {
  const [flags, places] = [zeroed(Uint8Array, pixels.length), scratch(Int32Array, pixels.length)];
  const count = kernel('findEdges', pixels, width, height, flags, places);
  return { width, height, flags, places: places.subarray(0, count) };
}

export const outlinesOf = (image: OpaqueImage): Outline[] =>
  withScratch(() =>
    traceOutlines(
      findEdges({ ...image, pixels: held(image.pixels) }),
      zeroed(Int32Array, image.pixels.length),
    ),
  );

export const isEdge = (flags: number): boolean => (flags & ANY_EDGE) !== 0;

/** Gives each outline's pixels its label in `labels`. Labels count from 1. */
export function traceOutlines(
  { width, height, flags, places }: EdgeMap,
  labels: Held<Int32Array>,
): Outline[] {
  return withScratch(() => {
    const { length } = places;
    // A run can wait for the row above it and for the one below.
    const [waiting, found] = [scratch(Int32Array, 3 * length), scratch(Int32Array, 5 * length)];
    const count = kernel('traceOutlines', flags, width, height, places, length, labels, waiting, found);
    const outlines: Outline[] = [];
    for (let at = 0; at < 5 * count; at += 5) {
      outlines.push({
        x: found[at]!,
        y: found[at + 1]!,
        width: found[at + 2]!,
        height: found[at + 3]!,
        area: found[at + 4]!,
      });
    }
    return outlines;
  });
}
