import { setTimeout as sleep } from 'node:timers/promises';
import { toRgba, type Bitmap } from '../../../../core/pixels/bitmap.ts';
import { centre, distance, right, type Point, type Rect } from '../../../../core/pixels/geometry.ts';
import type { ScrollCommand, ScrollProgress } from '../../../../core/ipc/capture-aids.ts';
import { resample } from '../../../../core/pixels/resample.ts';
import { ScrollSession } from '../../../../core/scroll/session.ts';
import type { ScrollStitcher } from '../../../../core/scroll/stitcher.ts';
import { openWheel } from '../../../../native/index.ts';
import type { ScreenCapture, Wheel } from '../../../../native/types.ts';
import { toWindowUnits } from '../../shell/displays.ts';
import type { Hotkeys } from '../../services/hotkeys.ts';
import { openPanel, type Panel } from './panel.ts';

const KEYS: Record<string, ScrollCommand> = { Escape: 'stop', Enter: 'stop', Space: 'toggle' };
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

class ScrollingCapture {
  private automatic: boolean;
  private ending: 'stop' | 'cancel' | null = null;
  private wheelIsPlaced = false;
  private lastReport = '';

  constructor(
    private readonly screen: ScreenCapture,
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

  async run(panel: Panel): Promise<ScrollStitcher | null> {
    const grab = (): Promise<Bitmap> => this.screen.grab(this.area);
    const stage = {
      grab,
      same: (a: Bitmap, b: Bitmap) => Buffer.compare(a.data, b.data) === 0,
      turnWheel: (notches: number) => this.wheel?.turn(notches),
      pause: (ms: number) => sleep(ms),
    };
    this.report(panel, new ScrollSession(stage, await grab()));
    await panel.clear;
    await this.placeWheel();
    await sleep(REPAINT_MS);
    const session = new ScrollSession(stage, await grab());
    this.lastReport = '';
    while (!this.ending && !session.stitcher.isFull) {
      this.report(panel, session);
      await this.step(session);
    }
    session.finish();
    return this.ending === 'cancel' ? null : session.stitcher;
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

  private report({ page }: Panel, { stitcher, isLost }: ScrollSession): void {
    const status: Omit<ScrollProgress, 'preview'> = {
      state: this.automatic ? 'scrolling' : isLost ? 'lost' : 'following',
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
  screen: ScreenCapture,
  hotkeys: Hotkeys,
  area: Rect,
  scroller: Rect,
): Promise<ScrollStitcher | null> {
  const middle = centre(scroller);
  const wheelPoint = { ...middle, x: Math.max(middle.x, right(scroller) - WHEEL_INSET) };
  const capture = new ScrollingCapture(screen, await openWheel(), area, wheelPoint);
  const releases = Object.entries(KEYS).map(([key, command]) =>
    hotkeys.borrow(key, () => capture.command(command)),
  );
  const panel = openPanel(toWindowUnits(area), capture.command);
  try {
    return await capture.run(panel);
  } finally {
    panel.page.close();
    for (const release of releases) release?.();
  }
}
