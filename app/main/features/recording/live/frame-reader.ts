import { ExplainedError } from '../../../../../core/errors.ts';
import { msg } from '../../../../../core/language/message.ts';
import type { Bitmap } from '../../../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../../../core/pixels/geometry.ts';
import type { FrameChange } from '../../../../../core/recording/i420.ts';
import { ScreenOutOfReach } from '../../../../../native/screen-errors.ts';
import type { FrameSource, ScreenCapture } from '../../../../../native/types.ts';
import { visiblePixels } from '../../../services/screen/area.ts';
import { changedParts } from '../../../services/screen/changed-parts.ts';
import { openFrames } from '../../../services/screen/frames.ts';
import type { Screens } from '../../../services/screen/screens.ts';
import type { InputMarks } from './input-marks.ts';
import type { RecordedArea, Plan } from './plan.ts';
import { scrolled } from './scrolled.ts';

const MONITOR_CHECK_SECONDS = 0.2;

export interface Frame {
  readonly bitmap: Bitmap;
  /** Where it differs from the frame before. */
  readonly parts: readonly Rect[];
  /** The same change in fewer pixels. */
  readonly asScroll?: FrameChange;
}

/** The frames of a recording's area, with the marks of what the user does. */
export class FrameReader {
  private last: Bitmap | null = null;
  private spare: Bitmap | undefined;
  private visible = 0;
  private checkedAt = -Infinity;

  private constructor(
    private readonly target: RecordedArea,
    private readonly capture: ScreenCapture,
    private readonly source: FrameSource,
    private readonly marks: InputMarks,
  ) {}

  /** Null when the user does not let the desktop share the screen. */
  static async open(
    screens: Screens,
    plan: Plan,
    marks: InputMarks,
    signal: AbortSignal,
  ): Promise<FrameReader | null> {
    const { area, cursor } = plan;
    const obstacle = await screens.whyNoFrames();
    if (obstacle) throw new ExplainedError(obstacle);
    const source = await openFrames(screens, area, { cursor, signal });
    return source && new FrameReader(plan, await screens.capture(), source, marks);
  }

  /** The frame's memory is used again by the read after next. */
  async read(time: number): Promise<Frame> {
    const { damage } = this.source;
    if (this.last && damage && !this.marks.advance(time) && !damage.hasChanged()) {
      await this.checkMonitors(time);
      return { bitmap: this.last, parts: [] };
    }
    const bitmap = await this.grab();
    if (bitmap === this.last) {
      this.marks.forget();
      return { bitmap, parts: [] };
    }
    await this.checkMonitors(time);
    this.marks.advance(time);
    for (const part of this.marks.draw(bitmap, time)) damage?.add(part);
    const parts = changedParts(this.last, bitmap, this.last ? damage?.since(this.last) : undefined);
    const guess = this.last && scrolled(this.last, bitmap, parts);
    if (guess) damage?.add(guess.scroll.area);
    this.spare = this.last ?? undefined;
    this.last = bitmap;
    return { bitmap, parts, asScroll: guess?.isSmaller ? guess : undefined };
  }

  close(): void {
    this.source.close();
  }

  /** Gives the last frame again while the screen is locked or shows a security prompt. */
  private async grab(): Promise<Bitmap> {
    const { spare, last } = this;
    this.spare = undefined;
    try {
      return await this.source.grab(spare);
    } catch (error) {
      if (last && error instanceof ScreenOutOfReach) return last;
      throw error;
    }
  }

  /** Where a monitor has gone, a grab is simply black. A stream ends by itself. */
  private async checkMonitors(time: number): Promise<void> {
    if (this.capture.streams || time - this.checkedAt < MONITOR_CHECK_SECONDS) return;
    this.checkedAt = time;
    const visible = visiblePixels(this.target.area, await this.capture.monitors());
    if (visible < this.visible) throw new ExplainedError(msg('recorder.monitorGone'));
    this.visible = visible;
  }
}
