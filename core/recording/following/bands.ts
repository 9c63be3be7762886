// The parts of a frame that are handed to the reader.
import type { Luma, MotionFrame } from '../../motion/frame.ts';
import { CELL, Grid } from '../../motion/grid.ts';
import { bottom, type Rect } from '../../pixels/geometry.ts';

/** What is read along with new content, for the label or the heading that makes it a secret. */
const CONTEXT = { above: 112, below: 32 };
/** A band reaches up to this much further, for a row that cuts no line of text. */
const PLAY = 24;

/** Whole rows of the frame, since a secret that is cut in two is found in neither half. */
export function bandsOf(unread: Uint8Array, frame: MotionFrame): Rect[] {
  const { width, height } = frame;
  const grid = new Grid(frame);
  const edges = new Uint32Array(height);
  for (const i of frame.edges) edges[Math.floor(i / width)]!++;
  function plainest(from: number, direction: 1 | -1): number {
    let best = from;
    for (let y = from; Math.abs(y - from) <= PLAY; y += direction) {
      if (y <= 0 || y >= height) return y <= 0 ? 0 : height;
      if (edges[y]! < edges[best]!) best = y;
    }
    return best;
  }
  const bands: Rect[] = [];
  for (let row = 0; row < grid.rows; row++) {
    if (!unread.subarray(row * grid.columns, (row + 1) * grid.columns).includes(1)) continue;
    const [top, last] = [plainest(row * CELL - CONTEXT.above, -1), bands.at(-1)];
    const y = last && top <= bottom(last) ? bands.pop()!.y : top;
    bands.push({ x: 0, y, width, height: plainest((row + 1) * CELL + CONTEXT.below, 1) - y });
  }
  return bands;
}

/** A copy of the rows that `rect` spans. */
export const rowsOf = ({ luma, width }: Luma, rect: Rect): Luma => ({
  width,
  height: rect.height,
  luma: luma.slice(rect.y * width, bottom(rect) * width),
});
