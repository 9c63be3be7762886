import type { Axis } from '../motion/frame.ts';
import type { Bitmap } from '../pixels/bitmap.ts';

/** The screen, the pointer and the clock, as a scrolling capture needs them. */
export interface ScrollStage {
  grab(): Promise<Bitmap>;
  same(a: Bitmap, b: Bitmap): boolean;
  /** Positive is down, or to the right. */
  turnWheel(notches: number, axis: Axis): void;
  pause(ms: number): Promise<void>;
  /** In milliseconds. */
  now(): number;
}
