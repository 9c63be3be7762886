// Motion is read from edges, the steps in brightness between neighbouring pixels. They outlast compression, and a
// background that stays behind while its text moves.
import type { Bitmap } from '../pixels/bitmap.ts';
import type { Size } from '../pixels/geometry.ts';

export const AXES = ['y', 'x'] as const;
export type Axis = (typeof AXES)[number];

/** One byte of brightness a pixel, with no padding. A video frame's Y plane is one. */
export interface Luma extends Size {
  readonly luma: Uint8Array;
}

/** By how many levels an edge may be off. `compressed` bears JPEG at quality 50, and H.264 at a rate factor of 30. */
export const NOISE = { exact: 0, compressed: 10 } as const;

/** A picture that is ready to be compared. Prepare each once, and use it for the pair before it and the pair after. */
export interface MotionFrame extends Luma {
  readonly noise: number;
  /** The least step that counts as an edge. */
  readonly threshold: number;
  /** The indices of the pixels that differ from the one to their right or the one below, in order. */
  readonly edges: Int32Array;
}

export function lumaOf({ width, height, layout, data }: Bitmap): Luma {
  const luma = new Uint8Array(width * height);
  const words = new Int32Array(data.buffer, data.byteOffset, luma.length);
  const [low, high] = layout === 'rgba' ? [77, 29] : [29, 77];
  for (let i = 0; i < luma.length; i++) {
    const word = words[i]!;
    luma[i] = (low * (word & 255) + 150 * ((word >> 8) & 255) + high * ((word >> 16) & 255)) >> 8;
  }
  return { width, height, luma };
}

/** A blur of three by three. Compression errs from pixel to pixel, so this takes more from it than from letters. */
function softened({ width, luma }: Luma): Uint8Array {
  const soft = new Uint8Array(luma.length);
  for (let row = 0; row < luma.length; row += width) {
    const above = row === 0 ? 0 : -width;
    const below = row + width === luma.length ? 0 : width;
    let middle = luma[row + above]! + 2 * luma[row]! + luma[row + below]!;
    let left = middle;
    for (let i = row, last = row + width - 1; i <= last; i++) {
      const right = i === last ? middle : luma[i + 1 + above]! + 2 * luma[i + 1]! + luma[i + 1 + below]!;
      soft[i] = (left + 2 * middle + right + 8) >> 4;
      left = middle;
      middle = right;
    }
  }
  return soft;
}

export function motionFrame(plane: Luma, noise: number = NOISE.exact): MotionFrame {
  const { width, height } = plane;
  const luma = noise > 0 ? softened(plane) : plane.luma;
  const threshold = 5 + 2 * noise;
  let edges = new Int32Array(width + (luma.length >> 3));
  let count = 0;
  for (let row = 0; row < luma.length - width; row += width) {
    if (count + width > edges.length) {
      const full = edges;
      (edges = new Int32Array(2 * full.length)).set(full);
    }
    for (let i = row, end = row + width - 1; i < end; i++) {
      const level = luma[i]!;
      if (Math.abs(luma[i + 1]! - level) + Math.abs(luma[i + width]! - level) >= threshold)
        edges[count++] = i;
    }
  }
  return { width, height, luma, noise, threshold, edges: edges.subarray(0, count) };
}

/** Whether pixel `j` of `other` has the edge that pixel `i` of `frame` has. Its contrast may be off by a third. */
export function hasEdge(frame: MotionFrame, i: number, other: MotionFrame, j: number): boolean {
  const ours = frame.luma;
  const theirs = other.luma;
  const across = ours[i + 1]! - ours[i]!;
  const down = ours[i + frame.width]! - ours[i]!;
  const error =
    Math.abs(theirs[j + 1]! - theirs[j]! - across) + Math.abs(theirs[j + other.width]! - theirs[j]! - down);
  return 3 * error <= 3 + 1.5 * (frame.noise + other.noise) + Math.abs(across) + Math.abs(down);
}

/** Only an edge that a movement along `axis` crosses says anything about it: an upright line scrolls unseen. */
export function isCrossed({ luma, width, threshold }: MotionFrame, i: number, axis: Axis): boolean {
  return 2 * Math.abs(luma[i + (axis === 'x' ? 1 : width)]! - luma[i]!) >= threshold;
}

/** Letters and pictures have such pixels, and rules and borders next to none. */
export const isCorner = (frame: MotionFrame, i: number): boolean =>
  isCrossed(frame, i, 'x') && isCrossed(frame, i, 'y');

/** At most `most` of `items`, evenly spread. */
export function spread(items: ArrayLike<number>, most: number): Int32Array {
  const count = Math.min(most, items.length);
  return new Int32Array(count).map((_, index) => items[Math.floor((index * items.length) / count)]!);
}

/** As `filter`, which is several times slower on a typed array. */
export function keep(items: Int32Array, test: (item: number) => boolean): Int32Array {
  const kept = new Int32Array(items.length);
  let count = 0;
  for (let n = 0; n < items.length; n++) if (test(items[n]!)) kept[count++] = items[n]!;
  return kept.subarray(0, count);
}
