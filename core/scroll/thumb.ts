// A scroll bar's thumb tells how far a page went where the page itself cannot, as among rows that are all alike.
import type { FramePair } from '../motion/pair.ts';
import type { Rect } from '../pixels/geometry.ts';

export interface ThumbMove {
  /** All that it passed over. */
  readonly swept: Rect;
  /** Downwards. */
  readonly by: number;
  readonly length: number;
  /** A row at which the later frame shows the bare track. */
  readonly trackRow: number;
}

/** From either edge of the frame: a bar at 200%, and a window's border beside it. */
export const BAR_REACH = 64;
const MIN_WIDTH = 3;
const MAX_WIDTH = 36;
const MIN_LENGTH = 8;

function moveInColumn({ before, after }: FramePair, x: number): ThumbMove | null {
  const { width, height, noise } = after;
  const differ = (a: number, b: number): boolean => Math.abs(a - b) > 1 + noise;
  // Two columns together, since xterm's thumb is chequered.
  const old = (y: number): number => (before.luma[y * width + x]! + before.luma[y * width + x + 1]!) / 2;
  const now = (y: number): number => (after.luma[y * width + x]! + after.luma[y * width + x + 1]!) / 2;
  const ends: number[] = [];
  for (let y = 0; y <= height && ends.length <= 4; y++)
    if ((y < height && differ(old(y), now(y))) !== (ends.length % 2 === 1)) ends.push(y);
  if (ends.length !== 4) return null;
  // One run of rows has lost the thumb, and the other has gained it.
  const [top, upperEnd, lowerTop, end] = ends as [number, number, number, number];
  const [upper, lower] = [(top + upperEnd) >> 1, (lowerTop + end) >> 1];
  if (Math.abs(upperEnd - top - (end - lowerTop)) > 2) return null;
  if (differ(old(upper), now(lower)) || differ(now(upper), old(lower))) return null;
  const outside = top > height - end ? Math.max(0, top - 3) : Math.min(height - 1, end + 2);
  const isDown = Math.abs(now(upper) - now(outside)) < Math.abs(old(upper) - now(outside));
  const trackRow = isDown ? upper : lower;
  const [run, apart] = [(upperEnd - top + end - lowerTop) / 2, (lowerTop - top + end - upperEnd) / 2];
  const [by, length] = differ(now((upperEnd + lowerTop) >> 1), now(trackRow)) ? [run, apart] : [apart, run];
  if (length < MIN_LENGTH) return null;
  return { swept: { x, y: top, width: 1, height: end - top }, by: isDown ? by : -by, length, trackRow };
}

export function thumbMove(pair: FramePair): ThumbMove | null {
  const { width } = pair.after;
  let run: ThumbMove[] = [];
  for (let x = width - 2; x >= -1; x--) {
    const move = x >= 0 && (x < BAR_REACH || x >= width - BAR_REACH) ? moveInColumn(pair, x) : null;
    if (move) run.push(move);
    else if (run.length >= MIN_WIDTH && run.length <= MAX_WIDTH) {
      const middle = run[run.length >> 1]!;
      return { ...middle, swept: { ...middle.swept, x: x + 1, width: run.length + 1 } };
    } else run = [];
  }
  return null;
}
