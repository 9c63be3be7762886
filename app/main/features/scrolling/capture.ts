import { setTimeout as sleep } from 'node:timers/promises';
import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import { msg, type Message } from '../../../../core/language/message.ts';
import { toRgba, type Bitmap } from '../../../../core/pixels/bitmap.ts';
import { centre, distance, right, type Point, type Rect } from '../../../../core/pixels/geometry.ts';
import type { ScrollCommand, ScrollProgress } from '../../../../core/ipc/capture-aids.ts';
import { resample } from '../../../../core/pixels/resample.ts';
import { grabPatiently } from '../../../../core/scroll/patient-grab.ts';
import { ScrollSession } from '../../../../core/scroll/session.ts';
import type { ScrollStitcher } from '../../../../core/scroll/stitcher.ts';
import { openWheel } from '../../../../native/index.ts';
import type { FrameSource, ScreenCapture, Wheel } from '../../../../native/types.ts';
import { windowUnitsOn } from '../../shell/displays.ts';
import type { Needs } from '../../services/index.ts';
import { takeKeys } from './keys.ts';
import { openPanel, type Panel } from './panel.ts';

const PREVIEW = { width: 200, height: 260 };
/** For the overlay to go and the program under it to repaint. */
const REPAINT_MS = 400;
/** Moving the mouse this far means that the user has taken over. */
const TAKE_OVER_PIXELS = 40;
/** Clear of a scroll bar, and mostly in the page's margin, where hovering changes nothing. */
const WHEEL_INSET = 56;

function previewOf(stitcher: ScrollStitcher, width: number): Bitmap {
  const scale = Math.min(1, PREVIEW.width / width);
  const newest = stitcher.picture(Math.max(0, stitcher.height - Math.ceil(PREVIEW.height / scale)));
  const size = { width: Math.round(width * scale), height: Math.ceil(newest.height * scale) };
  return resample(toRgba(newest), size, { x: 0, y: 0, ...size });
}

export interface Scrolled {
  readonly stitcher: ScrollStitcher;
  /** Why the frames ended before the user or the page did. */
  readonly cutShortBy?: Message;
}

class ScrollingCapture {
  private automatic: boolean;
  private ending: 'stop' | 'cancel' | null = null;
  private wheelIsPlaced = false;
  private lastReport = '';

  constructor(
    private readonly screen: ScreenCapture,
    private readonly frames: FrameSource,
    private readonly wheel: Wheel | null,
    private readonly area: Rect,
    private readonly wheelPoint: Point,
  ) {
    this.automatic = wheel !== null;
  }

  readonly command = (command: ScrollCommand): void => {
    if (command !== 'toggle') this.ending = command;
    else this.automatic = !this.automatic && this.wheel !== null;
    this.wheelIsPlaced = false;
  };

  async run(panel: Panel): Promise<Scrolled | null> {
    const grab = (): Promise<Bitmap> => grabPatiently({ grab: () => this.frames.grab(), pause: sleep });
    const stage = {
      grab,
      same: (a: Bitmap, b: Bitmap) => Buffer.compare(a.data, b.data) === 0,
      turnWheel: (notches: number) => this.wheel?.turn(notches),
      pause: (ms: number) => sleep(ms),
    };
    // What is scrolled away before the first frame would be missing, so nothing asks for that yet.
    this.report(panel, new ScrollSession(stage, await grab()), 'starting');
    await panel.clear;
    await this.placeWheel();
    await sleep(REPAINT_MS);
    const session = new ScrollSession(stage, await grab());
    this.lastReport = '';
    let cutShortBy: Message | undefined;
    try {
      while (!this.ending && !session.stitcher.isFull) {
        this.report(panel, session);
        await this.step(session);
      }
    } catch (error) {
      // What has been joined so far is kept.
      cutShortBy = reasonOf(error);
    }
    session.finish();
    return this.ending === 'cancel' ? null : { stitcher: session.stitcher, cutShortBy };
  }

  private async step(session: ScrollSession): Promise<void> {
    await this.placeWheel();
    if (!this.automatic) return session.follow();
    if (await session.scroll()) return;
    // A program that ignores our wheel may still be scrolled by hand.
    if (session.hasMoved && this.automatic) this.ending ??= 'stop';
    else this.automatic = false;
  }

  private async placeWheel(): Promise<void> {
    if (!this.automatic) return;
    if (this.wheelIsPlaced) {
      const pointer = await this.screen.pointer();
      if (pointer && distance(pointer, this.wheelPoint) > TAKE_OVER_PIXELS) this.automatic = false;
    } else {
      this.wheel?.moveTo(this.wheelPoint);
      this.wheelIsPlaced = true;
    }
  }

  private report({ page }: Panel, { stitcher, isLost }: ScrollSession, state?: 'starting'): void {
    const status: Omit<ScrollProgress, 'preview'> = {
      state: state ?? (this.automatic ? 'scrolling' : isLost ? 'lost' : 'following'),
      canScroll: this.wheel !== null,
      height: stitcher.height,
      uncertainJoins: stitcher.uncertainJoins.length,
    };
    if (JSON.stringify(status) === this.lastReport) return;
    this.lastReport = JSON.stringify(status);
    page.send('scrolling:progress', { ...status, preview: previewOf(stitcher, this.area.width) });
  }
}

/** Scrolls `area`, or follows the user doing so. `scroller` is the part of it that takes the wheel. Null when cancelled. */
export async function captureScrolling(
  { hotkeys, screens }: Needs<'hotkeys' | 'screens'>,
  area: Rect,
  scroller: Rect,
): Promise<Scrolled | null> {
  const middle = centre(scroller);
  const wheelPoint = { ...middle, x: Math.max(middle.x, right(scroller) - WHEEL_INSET) };
  const [screen, wheel] = await Promise.all([screens.capture(), openWheel()]);
  const [monitor] = await screen.monitors();
  if (!monitor) throw new ExplainedError(msg('screens.noneOn'));
  const bounds = windowUnitsOn(monitor, area);
  const frames = await screens.watch(area);
  if (!frames) return null;
  const endings = [() => frames.close()];
  try {
    const capture = new ScrollingCapture(screen, frames, wheel, area, wheelPoint);
    endings.push(await takeKeys(hotkeys, bounds, capture.command));
    const panel = openPanel(bounds, capture.command);
    endings.push(panel.page.close);
    return await capture.run(panel);
  } finally {
    for (const end of endings.reverse()) end();
  }
}
