import { setTimeout as sleep } from 'node:timers/promises';
import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import type { ScrollCommand, ScrollProgress } from '../../../../core/ipc/capture-aids.ts';
import { msg, type Message } from '../../../../core/language/message.ts';
import type { Axis } from '../../../../core/motion/frame.ts';
import { compose, toRgba, type Bitmap, type PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import {
  centre,
  contains,
  distance,
  intersect,
  right,
  translate,
  type Point,
  type Rect,
} from '../../../../core/pixels/geometry.ts';
import { grabPatiently } from '../../../../core/scroll/patient-grab.ts';
import { ScrollSession } from '../../../../core/scroll/session.ts';
import type { ScrollStage } from '../../../../core/scroll/stage.ts';
import type { ScrollStitcher } from '../../../../core/scroll/stitcher.ts';
import { watchedArea } from '../../../../core/scroll/watched-area.ts';
import { WheelDriver } from '../../../../core/scroll/wheel-driver.ts';
import { openWheel } from '../../../../native/index.ts';
import type { FrameSource, ScreenCapture, Wheel } from '../../../../native/types.ts';
import { scaleAt, windowUnitsOn } from '../../shell/displays.ts';
import type { Needs } from '../../services/index.ts';
import { takeKeys } from './keys.ts';
import { openPanel, type Panel } from './panel.ts';
import { previewOf } from './preview.ts';

/** For the overlay to go and the program under it to repaint. */
const REPAINT = { ms: 400, lookMs: 40 };
/** Moving the mouse this far means that the user has taken over. */
const TAKE_OVER_PIXELS = 40;
/** Clear of a scroll bar, and mostly in the page's margin, where hovering changes nothing. */
const WHEEL_INSET = 56;

export interface Scrolled {
  readonly stitcher: ScrollStitcher;
  /** The part of the screen that the frames show. */
  readonly watched: Rect;
  readonly mayBeLoading: boolean;
  /** Why the frames ended before the user or the page did. */
  readonly cutShortBy?: Message;
}

interface Places {
  readonly area: Rect;
  readonly watched: Rect;
  /** Where to turn the wheel. The next is tried if nothing moves. */
  readonly wheelPoints: readonly Point[];
  /** What `watched` showed before the overlay came. */
  readonly frozen: Bitmap;
}

class ScrollingCapture {
  private automatic: boolean;
  private axis: Axis = 'y';
  /** The user has asked for the other axis. */
  private isTurning = false;
  private ending: 'stop' | 'cancel' | null = null;
  private wheelIsPlaced = false;
  private wheelPoints: readonly Point[];
  private lastReport = '';
  private driver: WheelDriver | undefined;
  private readonly stage: ScrollStage;

  constructor(
    private readonly screen: ScreenCapture,
    frames: FrameSource,
    private readonly wheel: Wheel | null,
    private readonly places: Places,
  ) {
    this.automatic = wheel !== null;
    this.wheelPoints = places.wheelPoints;
    this.stage = {
      grab: () => grabPatiently({ grab: () => frames.grab(), pause: sleep }),
      same: (a: Bitmap, b: Bitmap) => Buffer.compare(a.data, b.data) === 0,
      turnWheel: (notches, axis) => wheel?.turn(notches, axis),
      pause: (ms) => sleep(ms),
      now: () => performance.now(),
    };
  }

  readonly command = (command: ScrollCommand): void => {
    if (command === 'toggle') this.automatic = !this.automatic && this.wheel !== null;
    else if (command === 'turn') this.isTurning = !this.isTurning;
    else this.ending = command;
    this.wheelIsPlaced = false;
  };

  async run(panel: Panel): Promise<Scrolled | null> {
    // What is scrolled away before the first frame would be missing, so nothing asks for that yet.
    const repainted = panel.clear.then(() => this.placeWheel()).then(() => this.repainted());
    await Promise.all([this.start().then((early) => this.report(panel, early, 'starting')), repainted]);
    const session = await this.start();
    this.lastReport = '';
    let cutShortBy: Message | undefined;
    try {
      while (!this.ending && !session.stitcher.isFull) {
        this.report(panel, session);
        await this.step(session);
      }
    } catch (error) {
      // What has been joined so far is kept.
      if (!session.stitcher.isFull) cutShortBy = reasonOf(error);
    }
    session.finish();
    if (this.ending === 'cancel') return null;
    const mayBeLoading = this.driver?.mayBeLoading ?? false;
    return { stitcher: session.stitcher, watched: this.places.watched, mayBeLoading, cutShortBy };
  }

  /** A program that looks as it did before the overlay needs no more time. */
  private async repainted(): Promise<void> {
    const [frozen, until] = [toRgba(this.places.frozen), performance.now() + REPAINT.ms];
    do await sleep(REPAINT.lookMs);
    while (performance.now() < until && !this.stage.same(toRgba(await this.stage.grab()), frozen));
  }

  private async start(): Promise<ScrollSession> {
    const { area, watched } = this.places;
    return new ScrollSession(this.stage, await this.stage.grab(), translate(area, -watched.x, -watched.y));
  }

  /** What the user has scrolled through cannot be taken back, and so is not dropped for another axis. */
  private canTurn(session: ScrollSession): boolean {
    return this.wheel !== null && !session.wasLed;
  }

  private async step(session: ScrollSession): Promise<void> {
    this.isTurning &&= this.canTurn(session);
    if (this.isTurning) {
      [this.isTurning, this.automatic] = [false, true];
      await this.placeWheel();
      await this.driver?.rewind();
      this.axis = this.axis === 'y' ? 'x' : 'y';
      return;
    }
    await this.placeWheel();
    if (!this.automatic) {
      this.driver?.resume();
      await session.follow();
      if (session.hasMoved) this.axis = session.stitcher.track.axis;
      return;
    }
    if (this.driver?.axis !== this.axis)
      this.driver = new WheelDriver(session, this.axis, this.wheel!.usualNotch * scaleAt(this.places.area));
    const goesOn = await this.driver.scroll();
    if (session.hasMoved && session.stitcher.track.axis !== this.axis)
      [this.automatic, session.wasLed] = [false, true];
    if (goesOn || this.isTurning) return;
    if (session.hasMoved && this.automatic) this.ending ??= 'stop';
    else if (this.automatic && this.wheelPoints.length > 1) {
      [this.wheelPoints, this.wheelIsPlaced] = [this.wheelPoints.slice(1), false];
      this.driver.resume();
    }
    // A program that ignores our wheel may still be scrolled by hand.
    else this.automatic = false;
  }

  private async placeWheel(): Promise<void> {
    if (!this.automatic) return;
    if (this.wheelIsPlaced) {
      const pointer = await this.screen.pointer();
      if (pointer && distance(pointer, this.wheelPoints[0]!) > TAKE_OVER_PIXELS) this.automatic = false;
    } else {
      this.wheel?.moveTo(this.wheelPoints[0]!);
      this.wheelIsPlaced = true;
    }
  }

  private report({ page }: Panel, session: ScrollSession, state?: 'starting'): void {
    const { track } = session.stitcher;
    const status: Omit<ScrollProgress, 'preview'> = {
      state: state ?? (this.automatic ? 'scrolling' : session.isLost ? 'lost' : 'following'),
      canScroll: this.wheel !== null,
      canTurn: this.canTurn(session),
      axis: this.axis,
      length: this.places.area[this.axis === 'y' ? 'height' : 'width'] + track.extent.travel,
      uncertainJoins: track.views.slice(1).filter(({ isSure }) => !isSure).length,
    };
    if (JSON.stringify(status) === this.lastReport) return;
    this.lastReport = JSON.stringify(status);
    page.send('scrolling:progress', { ...status, preview: previewOf(session.stitcher) });
  }
}

/**
 * Scrolls `area`, or follows the user doing so. `window` is the inside of the one that takes the wheel, as far as it
 * may be read. Null when cancelled.
 */
export async function captureScrolling(
  { hotkeys, screens }: Needs<'hotkeys' | 'screens'>,
  area: Rect,
  window: Rect,
  frozen: readonly PlacedBitmap[],
): Promise<Scrolled | null> {
  const scroller = intersect(window, area) ?? area;
  const middle = centre(scroller);
  // The margin may belong to a side bar that keeps the wheel to itself.
  const wheelPoints = [{ ...middle, x: Math.max(middle.x, right(scroller) - WHEEL_INSET) }, middle];
  const [screen, wheel] = await Promise.all([screens.capture(), openWheel()]);
  const monitors = await screen.monitors();
  const monitor = monitors.find(({ bounds }) => contains(bounds, middle)) ?? monitors[0];
  if (!monitor) throw new ExplainedError(msg('screens.noneOn'));
  const watched = watchedArea(area, intersect(window, monitor.bounds) ?? area, scaleAt(area));
  const bounds = windowUnitsOn(monitor, watched);
  const frames = await screens.watch(watched);
  if (!frames) return null;
  const endings = [() => frames.close()];
  try {
    const capture = new ScrollingCapture(screen, frames, wheel, {
      area,
      watched,
      wheelPoints,
      frozen: compose(frozen, watched),
    });
    endings.push(await takeKeys(hotkeys, bounds, capture.command));
    const panel = openPanel(bounds, capture.command);
    endings.push(panel.page.close);
    return await capture.run(panel);
  } finally {
    for (const end of endings.reverse()) end();
  }
}
