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

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

/** Of four pixels in a word, the first and the third, each with room for a sum. */
const PAIR = 0xff00ff;

/** A blur of three by three. Compression errs from pixel to pixel, so this takes more from it than from letters. */
function softened({ width, luma }: Luma): Uint8Array {
  const soft = new Uint8Array(luma.length);
  const [from, to] = [viewOf(luma), viewOf(soft)];
  for (let row = 0; row < luma.length; row += width) {
    const above = row === 0 ? 0 : -width;
    const below = row + width === luma.length ? 0 : width;
    const last = row + width - 1;
    const column = (i: number): number => luma[i + above]! + 2 * luma[i]! + luma[i + below]!;
    let [i, left] = [row, column(row)];
    for (; i + 4 <= last; i += 4) {
      const a = from.getInt32(i + above, true);
      const b = from.getInt32(i, true);
      const c = from.getInt32(i + below, true);
      const even = (a & PAIR) + 2 * (b & PAIR) + (c & PAIR);
      const odd = ((a >> 8) & PAIR) + 2 * ((b >> 8) & PAIR) + ((c >> 8) & PAIR);
      const first = ((odd << 16) + left + 2 * even + odd + 0x80008) >> 4;
      const second = (even + 2 * odd + (even >> 16) + (column(i + 4) << 16) + 0x80008) >> 4;
      to.setInt32(i, (first & PAIR) | ((second & PAIR) << 8), true);
      left = odd >> 16;
    }
    for (; i <= last; left = column(i++))
      soft[i] = (left + 2 * column(i) + column(Math.min(i + 1, last)) + 8) >> 4;
  }
  return soft;
}

/** Edges are listed only in the rows that `isWanted`. */
export function motionFrame(
  plane: Luma,
  noise: number = NOISE.exact,
  isWanted?: (y: number) => boolean,
): MotionFrame {
  const { width, height } = plane;
  const luma = noise > 0 ? softened(plane) : plane.luma;
  const threshold = 5 + 2 * noise;
  const words = viewOf(luma);
  // Pixels that agree in these bits are too alike for an edge, and most of a screen is passed over four at a time.
  const coarse = ((0xff << (30 - Math.clz32(threshold))) & 0xff) * 0x01010101;
  let edges = new Int32Array(width + (luma.length >> 3));
  let count = 0;
  for (let row = 0; row < luma.length - width; row += width) {
    if (isWanted?.(row / width) === false) continue;
    if (count + width > edges.length) {
      const full = edges;
      (edges = new Int32Array(2 * full.length)).set(full);
    }
    for (let i = row, end = row + width - 1; i < end;) {
      const stop = Math.min(i + 4, end);
      if (i + 4 === stop) {
        const word = words.getInt32(i, true);
        if (!(((word ^ words.getInt32(i + 1, true)) | (word ^ words.getInt32(i + width, true))) & coarse)) {
          i = stop;
          continue;
        }
      }
      // Without a branch, which would be guessed wrong all through a text.
      for (; i < stop; i++) {
        const level = luma[i]!;
        edges[count] = i;
        count += (threshold - 1 - Math.abs(luma[i + 1]! - level) - Math.abs(luma[i + width]! - level)) >>> 31;
      }
    }
  }
  return { width, height, luma, noise, threshold, edges: edges.subarray(0, count) };
}

export const sharpnessOf = ({ luma, width }: Luma, i: number): number =>
  Math.abs(luma[i + 1]! - luma[i]!) + Math.abs(luma[i + width]! - luma[i]!);

/** Softening widens each edge. This lists only its crest, which says as much in less than half the time. */
export function thinned(frame: MotionFrame): MotionFrame {
  const { edges, noise } = frame;
  if (noise === 0) return frame;
  const crests = new Int32Array(edges.length);
  let count = 0;
  for (let n = 0; n < edges.length; n++) {
    const i = edges[n]!;
    const own = sharpnessOf(frame, i);
    crests[count] = i;
    count += ~((own - sharpnessOf(frame, i && i - 1)) | (own - sharpnessOf(frame, i + 1))) >>> 31;
  }
  return { ...frame, edges: crests.slice(0, count) };
}

/** Whether pixel `j` of `other` has the edge that pixel `i` of `frame` has. Its contrast may be off by a third. */
export function hasEdge(frame: MotionFrame, i: number, other: MotionFrame, j: number): boolean {
  const { luma } = frame;
  const across = luma[i + 1]! - luma[i]!;
  const down = luma[i + frame.width]! - luma[i]!;
  return 3 * errorAt(other, j, across, down) <= toleranceOf(frame, other, across, down);
}

/** By how much the steps at pixel `j` differ from these. */
export const errorAt = ({ luma, width }: MotionFrame, j: number, across: number, down: number): number =>
  Math.abs(luma[j + 1]! - luma[j]! - across) + Math.abs(luma[j + width]! - luma[j]! - down);

/** Three times the error that an edge with these steps bears. */
export const toleranceOf = (frame: MotionFrame, other: MotionFrame, across: number, down: number): number =>
  3 + ((3 * (frame.noise + other.noise)) >> 1) + Math.abs(across) + Math.abs(down);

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
  const picked = new Int32Array(count);
  for (let n = 0; n < count; n++) picked[n] = items[Math.floor((n * items.length) / count)]!;
  return picked;
}

/** As `filter`, which is several times slower on a typed array. */
export function keep(items: Int32Array, test: (item: number) => boolean): Int32Array {
  const kept = new Int32Array(items.length);
  let count = 0;
  for (let n = 0; n < items.length; n++) if (test(items[n]!)) kept[count++] = items[n]!;
  return kept.subarray(0, count);
}
