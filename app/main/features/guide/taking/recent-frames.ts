import { isDeepStrictEqual } from 'node:util';
import { now } from '../../../../../core/input/clock.ts';
import type { Bitmap, PlacedBitmap } from '../../../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../../../core/pixels/geometry.ts';
import { ScreenOutOfReach } from '../../../../../native/screen-errors.ts';
import type { FrameSource } from '../../../../../native/types.ts';

/** One from before a press, one that was being read as it came, and one for a press that is told of late. */
const KEPT = 3;
const SHORTEST_REST_MS = 25;
/** Reading holds up the X server, so it rests this many times as long. */
const REST_PER_READ = 3;
const LONGEST_REST_MS = 100;

export interface Frame extends PlacedBitmap {
  /** It was whole by then. */
  readonly at: number;
  /** Where the keyboard was, since a key may close its window. */
  readonly window: Rect | undefined;
  /** While it is set, its memory is not used again. */
  isHeld?: boolean;
}

/** The last few frames of an area. A press is known only after its program may have redrawn, so they are read ahead. */
export class RecentFrames {
  restMs = SHORTEST_REST_MS;
  /** Oldest first. */
  private frames: Frame[] = [];

  constructor(
    private readonly source: FrameSource,
    private readonly area: Rect,
    private readonly activeWindow: () => Rect | undefined,
  ) {}

  get latest(): Frame {
    return this.lend(this.frames.at(-1)!);
  }

  /** The newest that cannot show anything that happened at `moment` or after it. */
  before(moment: number): Frame {
    return this.lend(this.frames.findLast(({ at }) => at <= moment) ?? this.frames[0]!);
  }

  /** Reads none while the last still holds, or the screen is locked or shows a security prompt. */
  async read(): Promise<void> {
    const [window, last] = [this.activeWindow(), this.frames.at(-1)];
    if (last && isDeepStrictEqual(window, last.window) && this.source.damage?.hasChanged() === false) {
      this.restMs = SHORTEST_REST_MS;
      return;
    }
    const oldest = this.frames.length < KEPT ? undefined : this.frames.shift();
    const spare: Bitmap | undefined = oldest?.isHeld ? undefined : oldest?.bitmap;
    const started = now();
    try {
      const bitmap = await this.source.grab(spare);
      this.frames.push({ origin: this.area, bitmap, window, at: now() });
    } catch (error) {
      if (this.frames.length === 0 || !(error instanceof ScreenOutOfReach)) throw error;
    }
    this.restMs = Math.min(LONGEST_REST_MS, Math.max(SHORTEST_REST_MS, REST_PER_READ * (now() - started)));
  }

  /** After a pause, so that no step shows the screen as it was before that. */
  async startAnew(): Promise<void> {
    await this.read();
    this.frames = this.frames.slice(-1);
  }

  close(): void {
    this.frames = [];
    this.source.close();
  }

  /** The bar may be painted out of it. */
  private lend(frame: Frame): Frame {
    this.source.damage?.forget(frame.bitmap);
    return frame;
  }
}
