// Finds the stretches of a recording in which nothing moves or sounds.
import type { TimeSpan } from '../document/document.ts';
import type { Luma } from '../motion/frame.ts';
import { bottom, right, type Rect } from '../pixels/geometry.ts';
import { lengthOf } from './timeline.ts';

/** Of a still stretch, this many seconds stay at each end, so that what it shows can be seen. */
const KEPT_AT_EACH_END = 0.5;
const SHORTEST_CUT = 0.5;
/** The largest blinking caret: a terminal's block on a screen at 200%. */
const CARET = { width: 24, height: 48 };
/** Compression moves single pixels far, but not this many of them. */
const STRAY_PIXELS = 6;
/** The root of a block's mean square: 40 dB below full scale, which is above a quiet room and below soft speech. */
const QUIET = 0.01;

function differenceIn(area: Rect, a: Luma, b: Luma, noise: number): 'none' | 'caret' | 'more' {
  let [left, end, top, count] = [Infinity, 0, Infinity, 0];
  for (let y = area.y; y < bottom(area); y++)
    for (let x = area.x, at = y * a.width + x, last = right(area); x < last; x++, at++) {
      if (Math.abs(a.luma[at]! - b.luma[at]!) <= 3 * noise) continue;
      [left, end, top] = [Math.min(left, x), Math.max(end, x), Math.min(top, y)];
      const isLarge = end - left >= CARET.width || y - top >= CARET.height;
      if (++count > STRAY_PIXELS && isLarge) return 'more';
    }
  return count > (noise > 0 ? STRAY_PIXELS : 0) ? 'caret' : 'none';
}

/** The function that it returns takes frames in order, and says of each whether something moved. A blinking caret does not. */
export function movementWatcher(area: Rect, noise: number): (frame: Luma) => boolean {
  let states: Luma[] = [];
  return (frame) => {
    const differences = states.map((state) => differenceIn(area, state, frame, noise));
    if (differences.includes('none')) return false;
    const isBlink = states.length === 1 && differences[0] === 'caret';
    states = isBlink ? [...states, frame] : [frame];
    return !isBlink;
  };
}

export const isAudible = (block: Float32Array): boolean =>
  block.reduce((sum, sample) => sum + sample * sample, 0) > block.length * QUIET ** 2;

/** What to cut from `span`, in which something happens at these `moments`. Cuts lie on whole frames. */
export function cutsOfStills(span: TimeSpan, moments: readonly number[], fps: number): TimeSpan[] {
  const inside = moments.filter((time) => time > span.start && time < span.end).sort((a, b) => a - b);
  const onFrame = (time: number): number => Math.round(time * fps) / fps;
  return [span.start, ...inside]
    .map((start, index) => ({
      start: onFrame(start + KEPT_AT_EACH_END),
      end: onFrame((inside[index] ?? span.end) - KEPT_AT_EACH_END),
    }))
    .filter((cut) => lengthOf(cut) >= SHORTEST_CUT);
}
