import type { Bitmap } from '../pixels/bitmap.ts';
import { clamp } from '../pixels/geometry.ts';
import type { Match } from './match.ts';
import { ScrollStitcher } from './stitcher.ts';

/** The screen and the pointer, as a scrolling capture needs them. */
export interface ScrollStage {
  grab(): Promise<Bitmap>;
  same(a: Bitmap, b: Bitmap): boolean;
  turnWheel(notches: number): void;
  pause(ms: number): Promise<void>;
}

/** A step of this share of the scrolling part leaves a wide overlap. */
const STEP_SHARE = 0.45;
const MAX_NOTCHES = 10;
const LOOK_MS = 40;
/** In looks: how long a page gets to start moving, to stay still, and to stop moving. */
const PATIENCE = { start: 10, still: 2, stop: 25 };
/** Turns without movement that mean the end, and not a page that is loading more. */
const STILL_TURNS = 3;
/** Looks for which the user may scroll back to where the frames still joined. */
const LOST_LOOKS = 50;

/** Collects the frames of one scrolling capture, a step at a time. */
export class ScrollSession {
  readonly stitcher: ScrollStitcher;
  hasMoved = false;
  private latest: Bitmap;
  private notches = 1;
  private stillTurns = 0;
  private lostLooks = 0;

  constructor(
    private readonly stage: ScrollStage,
    first: Bitmap,
  ) {
    this.stitcher = new ScrollStitcher(first);
    this.latest = first;
  }

  get isLost(): boolean {
    return this.lostLooks > 0;
  }

  /** Turns the wheel and adds what comes into view. False once the page has stopped answering. */
  async scroll(): Promise<boolean> {
    let match = this.add(await this.turn(this.notches), this.notches > 1);
    if (match.kind === 'uncertain' && this.notches > 1) {
      // A single notch leaves the widest overlap that can be had.
      match = this.add(await this.turn(1 - this.notches), false);
      this.notches = 1;
    }
    if (match.kind === 'moved' && match.offset > 0) {
      const wanted = (STEP_SHARE * (match.band.bottom - match.band.top) * this.notches) / match.offset;
      this.notches = clamp(Math.floor(wanted), 1, Math.min(MAX_NOTCHES, 2 * this.notches));
    }
    this.stillTurns = match.kind === 'still' ? this.stillTurns + 1 : 0;
    if (this.stillTurns < STILL_TURNS) return true;
    this.stillTurns = 0;
    return false;
  }

  /** Adds what the user has scrolled into view since the last call. */
  async follow(): Promise<void> {
    await this.stage.pause(LOOK_MS);
    const frame = await this.stage.grab();
    // Two grabs in a row differ while the program is in the middle of painting.
    if (!this.stage.same(frame, await this.stage.grab())) return;
    const unchanged = this.stage.same(frame, this.latest);
    this.latest = frame;
    if (unchanged && !this.isLost) return;
    if (unchanged && ++this.lostLooks < LOST_LOOKS) return;
    this.lostLooks = this.add(frame, !unchanged).kind === 'uncertain' && !unchanged ? 1 : 0;
  }

  /** A frame that was waiting for the user to scroll back is kept too. */
  finish(): void {
    if (this.isLost && !this.stitcher.isFull) this.add(this.latest, false);
  }

  private add(frame: Bitmap, onlyIfCertain: boolean): Match {
    const match = this.stitcher.add(frame, { onlyIfCertain });
    this.hasMoved ||= match.kind === 'moved';
    this.lostLooks = 0;
    return match;
  }

  /** The frame once the page has moved and come to rest. */
  private async turn(notches: number): Promise<Bitmap> {
    this.stage.turnWheel(notches);
    let [moved, stillLooks] = [false, 0];
    for (
      let look = 0;
      look < PATIENCE.stop && stillLooks < (moved ? PATIENCE.still : PATIENCE.start);
      look++
    ) {
      await this.stage.pause(LOOK_MS);
      const frame = await this.stage.grab();
      stillLooks = this.stage.same(frame, this.latest) ? stillLooks + 1 : 0;
      moved ||= stillLooks === 0;
      this.latest = frame;
    }
    return this.latest;
  }
}
