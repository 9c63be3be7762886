import type { Bitmap } from '../pixels/bitmap.ts';
import type { Rect } from '../pixels/geometry.ts';
import type { Match } from './match.ts';
import type { ScrollStage } from './stage.ts';
import { ScrollStitcher, type AddOptions } from './stitcher.ts';

const LOOK_MS = 40;
/** Looks for which the user may scroll back to where the frames still joined. */
const LOST_LOOKS = 50;

/** The frames of one scrolling capture. It follows the user's scrolling itself; a `WheelDriver` scrolls for them. */
export class ScrollSession {
  stitcher: ScrollStitcher;
  hasMoved = false;
  /** The user has scrolled, so the wheel cannot take the page back to where it started. */
  wasLed = false;
  private lostLooks = 0;

  /** `selection` is the part of the frames that the user chose. */
  constructor(
    readonly stage: ScrollStage,
    public latest: Bitmap,
    private readonly selection?: Rect,
  ) {
    this.stitcher = new ScrollStitcher(latest, { selection });
  }

  get isLost(): boolean {
    return this.lostLooks > 0;
  }

  add(frame: Bitmap, options?: AddOptions): Match {
    const match = this.stitcher.add(frame, options);
    this.hasMoved ||= match.kind === 'moved';
    this.lostLooks = 0;
    return match;
  }

  /** Drops all but the latest frame. */
  startOver(): void {
    this.stitcher = new ScrollStitcher(this.latest, { selection: this.selection });
    this.hasMoved = false;
  }

  /** Adds what the user has scrolled into view since the last call. */
  async follow(): Promise<void> {
    const { stage } = this;
    await stage.pause(LOOK_MS);
    const frame = await stage.grab();
    // Two grabs in a row differ while the program is in the middle of painting.
    if (!stage.same(frame, await stage.grab())) return;
    const unchanged = stage.same(frame, this.latest);
    this.latest = frame;
    if (unchanged && !this.isLost) return;
    if (unchanged && ++this.lostLooks < LOST_LOOKS) return;
    const { kind } = this.add(frame, { onlyIfCertain: !unchanged });
    this.wasLed ||= kind !== 'still';
    this.lostLooks = kind === 'uncertain' && !unchanged ? 1 : 0;
  }

  /** A frame that was waiting for the user to scroll back is kept too. */
  finish(): void {
    if (this.isLost && !this.stitcher.isFull) this.add(this.latest);
  }
}
