import type { Point } from '../pixels/geometry.ts';
import { errorAt, isCrossed, spread, toleranceOf, type Axis } from './frame.ts';
import type { FramePair } from './pair.ts';

const SAMPLES = 700;
const STRETCH = 96;
/** Added to the samples that a shift was tried on, so that a few lucky ones in a thin overlap do not lead. */
const DOUBT = 12;
/** Of the best score, what a shift needs to be worth a closer look. */
const WORTHWHILE = 0.55;

export const along = (axis: Axis, distance: number): Point =>
  axis === 'x' ? { x: distance, y: 0 } : { x: 0, y: distance };

export const reversed = ({ x, y }: Point): Point => ({ x: 0 - x, y: 0 - y });

/** One edge of each changed cell, so that a video has no more say than the text around it. Corners say most. */
function samplesOf({ grid, after, changes: { came }, changed }: FramePair, axis: Axis): Int32Array {
  const other = axis === 'x' ? 'y' : 'x';
  const picked = new Int32Array(grid.count);
  const ranks = new Uint32Array(grid.count);
  const stride = Math.ceil(came.length / (100 * SAMPLES));
  for (let n = 0; n < came.length; n += stride) {
    const i = came[n]!;
    if (!isCrossed(after, i, axis)) continue;
    const cell = grid.cellOf(i);
    // The hash scatters the picks, which would otherwise all lie on the tops of letters.
    const rank = 1 + (Math.imul(i, 0x9e3779b1) >>> 16) + (isCrossed(after, i, other) ? 0x10000 : 0);
    if (rank <= ranks[cell]!) continue;
    ranks[cell] = rank;
    picked[cell] = i;
  }
  return spread(
    picked.filter((_, cell) => ranks[cell]! > 0 && changed[cell]),
    SAMPLES,
  );
}

/** Tries every distance along `axis` on a sample of what changed. Gives the promising shifts, the best first. */
export function shiftsAlong(pair: FramePair, axis: Axis, most: number): Point[] {
  const { before, after, scope } = pair;
  if (!scope) return [];
  const [start, length, stride] =
    axis === 'x' ? [scope.x, scope.width, 1] : [scope.y, scope.height, after.width];
  // Both are indexed by the distance plus `length`.
  const [hits, tried] = [new Uint16Array(2 * length + 1), new Uint16Array(2 * length + 1)];
  const samples = samplesOf(pair, axis);
  // A stretch at a time, since the rows of a whole frame do not stay in the processor's cache.
  for (let first = 0; first < length; first += STRETCH)
    for (const i of samples) {
      const place = (axis === 'x' ? i % after.width : Math.floor(i / after.width)) - start;
      const across = after.luma[i + 1]! - after.luma[i]!;
      const down = after.luma[i + after.width]! - after.luma[i]!;
      const tolerance = toleranceOf(after, before, across, down);
      const end = Math.min(length, first + STRETCH);
      for (let from = first, j = i + (first - place) * stride; from < end; from++, j += stride)
        hits[place - from + length]! += (3 * errorAt(before, j, across, down) - tolerance - 1) >>> 31;
      if (first > 0) continue;
      // Where its range of distances starts and ends. They are summed below.
      tried[Math.max(0, place + 1)]!++;
      tried[place + length + 1]!--;
    }
  for (let index = 1; index < tried.length; index++) tried[index]! += tried[index - 1]!;
  const scores = Float32Array.from(hits, (count, index) => count / (tried[index]! + DOUBT));
  const best = scores.reduce((a, b) => Math.max(a, b));
  return [...scores.keys()]
    .filter((index) => {
      const score = scores[index]!;
      return score > WORTHWHILE * best && score >= scores[index - 1]! && score >= scores[index + 1]!;
    })
    .sort((a, b) => scores[b]! - scores[a]!)
    .slice(0, most)
    .map((index) => along(axis, index - length));
}
