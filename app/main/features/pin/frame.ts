import pLimit from 'p-limit';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import {
  distance,
  inflate,
  sameRect,
  translate,
  type Point,
  type Rect,
  type Size,
} from '../../../../core/pixels/geometry.ts';
import {
  actualZoom,
  nextOpacity,
  nextZoom,
  zoomedAbout,
  zoomedSize,
  type PinLook,
  type PinPose,
} from '../../../../core/layout/pin-pose.ts';
import { Listeners } from '../../../../core/listeners.ts';
import type { Log } from '../../services/log.ts';
import type { Page } from '../../shell/page.ts';
import { isOnAMonitor, physicalRect, windowBoundsAround } from '../../shell/displays.ts';
import { asTask } from '../../shell/event-loop.ts';
import { setWindowOpacity } from '../../shell/electron-compat.ts';
import { lookBehind } from '../../shell/look-behind.ts';

/** Around the picture. It also takes up the part of a pixel by which a scaled window misses its place. */
const BORDER = 2;
/** How long a pin must lie still before the screen behind it is read. */
const REST_MS = 200;
/** A move that comes this soon after one of ours is the window manager's answer to it. */
const ANSWER_MS = 1000;
const MOVE_SETTLE_MS = 30;

/** Keeps a pin's window in step with its place, zoom and opacity. */
export class PinFrame {
  /** Tells when `look` has changed. */
  readonly changes = new Listeners();
  private opacity = 1;
  private desktopBlends = true;
  private backdrop: { area: Rect; bitmap: Bitmap } | null = null;
  private resting: NodeJS.Timeout | undefined;
  private readonly inTurn = pLimit(1);
  private placed = { at: 0, insisted: false };
  /** The window manager has taken the window in, however long that took. Until then no move is the user's. */
  private isManaged = false;
  private moving: NodeJS.Timeout | undefined;

  constructor(
    private readonly page: Page,
    private readonly size: Size,
    private pose: PinPose,
    private readonly log: Log,
  ) {
    page.window.once(
      'focus',
      asTask(() => {
        this.isManaged = true;
        this.update();
      }),
    );
    page.window.on('move', () => {
      clearTimeout(this.moving);
      this.moving = setTimeout(() => this.afterMove(), MOVE_SETTLE_MS);
    });
  }

  get look(): PinLook {
    const { x, y } = this.area;
    return { x, y, zoom: this.pose.zoom, opacity: this.opacity };
  }

  private get area(): Rect {
    const { x, y, zoom } = this.pose;
    return { x: Math.round(x), y: Math.round(y), ...zoomedSize(this.size, zoom) };
  }

  private get framedArea(): Rect {
    return inflate(this.area, BORDER);
  }

  private get bounds(): Rect {
    return windowBoundsAround(this.framedArea);
  }

  private get middle(): Point {
    const { x, y, zoom } = this.pose;
    return { x: x + (this.size.width * zoom) / 2, y: y + (this.size.height * zoom) / 2 };
  }

  moveBy({ x, y }: Point): void {
    this.changePose(translate(this.pose, x, y));
  }

  zoom(direction: 1 | -1, anchor = this.middle): void {
    this.changePose(zoomedAbout(this.pose, nextZoom(this.size, this.pose.zoom, direction), anchor));
  }

  fade(direction: 1 | -1): Promise<void> {
    return this.setOpacity(nextOpacity(this.opacity, direction));
  }

  reset(): Promise<void> {
    this.changePose(zoomedAbout(this.pose, actualZoom(this.size), this.middle));
    return this.setOpacity(1);
  }

  update(): void {
    const { area, opacity, page } = this;
    if (page.window.isDestroyed()) return;
    page.window.setBounds(this.bounds);
    this.placed = { at: performance.now(), insisted: false };
    const corner = physicalRect(this.bounds, this.framedArea);
    if (this.backdrop && (opacity === 1 || !sameRect(this.backdrop.area, area))) this.backdrop = null;
    const backdrop = this.backdrop?.bitmap ?? null;
    page.send('pin:view', {
      area: translate(area, -corner.x, -corner.y),
      zoom: this.pose.zoom,
      opacity,
      backdrop,
    });

    clearTimeout(this.resting);
    if (opacity < 1 && !this.desktopBlends && !backdrop) {
      this.resting = setTimeout(() => void this.inTurn(() => this.readBackdrop()), REST_MS);
    }
  }

  /** A window manager pushes a new or growing window clear of panels and edges, and lets the user move it too. */
  private afterMove(): void {
    const { window } = this.page;
    if (window.isDestroyed()) return;
    const [wanted, actual] = [this.bounds, window.getBounds()];
    if (distance(wanted, actual) === 0) return;
    if (!this.placed.insisted && performance.now() - this.placed.at < ANSWER_MS) {
      this.placed.insisted = true;
      window.setBounds(wanted);
    } else if (this.isManaged && distance(wanted, actual) >= 2) {
      // Less than that is the rounding of a scaled window.
      const [from, to] = [physicalRect(wanted, this.framedArea), physicalRect(actual)];
      this.pose = translate(this.pose, to.x - from.x, to.y - from.y);
      this.changes.tell();
    }
  }

  private changePose(pose: PinPose): void {
    const before = this.pose;
    this.pose = pose;
    // Off every monitor, a pin could not be reached again.
    if (!isOnAMonitor(this.area)) this.pose = before;
    this.changes.tell();
    this.update();
  }

  async setOpacity(opacity: number): Promise<void> {
    this.opacity = opacity;
    this.changes.tell();
    this.desktopBlends = await setWindowOpacity(this.page.window, opacity);
    this.update();
  }

  private async readBackdrop(): Promise<void> {
    const { area } = this;
    if (this.backdrop || this.page.window.isDestroyed()) return;
    try {
      this.backdrop = { area, bitmap: await lookBehind(this.page.window, area) };
      this.update();
    } catch (error) {
      // The pin then stays opaque.
      void this.log('The screen behind a pin could not be read', error);
    }
  }
}
