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

/** One row of the result, and the same row of the page in some view. */
export interface Rows {
  readonly target: Uint8Array;
  readonly source: Uint8Array;
}

/** Gives pixel `i` of `rows` the tint that pixel `j` of `model` has. */
function tintLike({ target, source }: Rows, i: number, model: Rows, j: number): void {
  for (let channel = 0; channel < 3; channel++)
    target[i + channel] = clamp(
      source[i + channel]! + model.target[j + channel]! - model.source[j + channel]!,
      0,
      255,
    );
}

/** Copies pixels `start` to `end - 1`, and gives their gradient the tint that lies beside them, or else `above` them. */
export function patchIn(rows: Rows, start: number, end: number, above?: Rows): void {
  const { target, source } = rows;
  const before = { source, target: target.slice() };
  target.set(source.subarray(4 * start, 4 * end), 4 * start);
  let hasRim = false;
  for (const [first, step] of [
    [start, 1],
    [end - 1, -1],
  ] as const) {
    const rim = rimOf(before.target, source, first + (step * RIM) / 2, -step);
    if (rim === undefined) continue;
    hasRim = true;
    for (let x = first, paper = rim; x >= start && x < end; x += step)
      if (gap(source, 4 * x, source, paper) <= SAME_PAPER) tintLike(rows, (paper = 4 * x), before, rim);
  }
  if (hasRim || !above) return;
  for (let i = 4 * start; i < 4 * end; i += 4) {
    const isPaper =
      gap(source, i, above.source, i) <= SAME_PAPER && gap(above.target, i, above.source, i) <= MAX_TINT;
    if (isPaper && above.target[i + 3]) tintLike(rows, i, above, i);
  }
}
