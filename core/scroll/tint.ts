// A fixed gradient lies differently behind each view of the page. These even it out, in rows of RGBA bytes.
import { clamp } from '../pixels/geometry.ts';

/** Two views of a pixel that differ by more show different things, and not just another part of the gradient. */
export const MAX_TINT = 80;
/** How many pixels about each end of a patch are looked at for its tint. */
const RIM = 16;
/** A pixel this near in colour to the last one of the gradient is gradient too. */
const SAME_PAPER = 7;

/** What is opaque is the same in both, so only the gradient goes `share` of the way to `other`. */
export function mix(target: Uint8Array, other: Uint8Array, share: number): void {
  for (let i = 0; i < target.length; i++) {
    const difference = other[i]! - target[i]!;
    if (Math.abs(difference) <= MAX_TINT)
      target[i] = clamp(Math.round(target[i]! + share * difference), 0, 255);
  }
}

const gap = (a: Uint8Array, i: number, b: Uint8Array, j: number): number =>
  Math.max(Math.abs(a[i]! - b[j]!), Math.abs(a[i + 1]! - b[j + 1]!), Math.abs(a[i + 2]! - b[j + 2]!));

/** Of the painted pixels from `from` on, the one in which most of the gradient shows. */
function rimOf(target: Uint8Array, source: Uint8Array, from: number, step: number): number | undefined {
  let [rim, most]: [number | undefined, number] = [undefined, 0];
  for (let i = 4 * from, count = 0; count < RIM; i += 4 * step, count++) {
    if (!target[i + 3]) continue;
    const tint = gap(target, i, source, i);
    if (tint > most + 1 && tint <= MAX_TINT) [rim, most] = [i, tint];
  }
  return rim;
}

/** Copies pixels `start` to `end - 1` of `source`, and gives its gradient the tint that `target` has beside them. */
export function patchIn(target: Uint8Array, source: Uint8Array, start: number, end: number): void {
  const before = target.slice();
  target.set(source.subarray(4 * start, 4 * end), 4 * start);
  for (const [first, step] of [
    [start, 1],
    [end - 1, -1],
  ] as const) {
    const rim = rimOf(before, source, first + (step * RIM) / 2, -step);
    if (rim === undefined) continue;
    for (let x = first, paper = rim; x >= start && x < end; x += step) {
      if (gap(source, 4 * x, source, paper) > SAME_PAPER) continue;
      paper = 4 * x;
      for (let channel = 0; channel < 3; channel++)
        target[paper + channel] = clamp(
          source[paper + channel]! + before[rim + channel]! - source[rim + channel]!,
          0,
          255,
        );
    }
  }
}
