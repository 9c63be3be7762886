import type { Rect, Size } from '../../../../../core/pixels/geometry.ts';

/** The longest that a still screen goes without a frame. Sound is encoded with the frames, and a crash loses this much more. */
const LONGEST_GAP_SECONDS = 0.25;
/** After a change of this share of the frame, OpenH264 takes so many more frames to make type sharp. */
const SETTLING = { share: 1 / 16, frames: 10 };

/** Says which frames are encoded. One that is like the last costs an encoder about half of what a new one does. */
export class Repeats {
  private lastSlot = -Infinity;
  private settling = 0;

  constructor(
    private readonly size: Size,
    private readonly fps: number,
  ) {}

  /** `parts` are what has changed. */
  admits(parts: readonly Rect[], time: number): boolean {
    const { size, fps } = this;
    const slot = Math.round(time * fps);
    const isDue = this.settling > 0 || slot - this.lastSlot >= Math.floor(LONGEST_GAP_SECONDS * fps);
    if (parts.length === 0 && !isDue) return false;
    const changed = parts.reduce((sum, { width, height }) => sum + width * height, 0);
    this.settling =
      changed >= SETTLING.share * size.width * size.height ? SETTLING.frames : this.settling - 1;
    this.lastSlot = slot;
    return true;
  }
}
