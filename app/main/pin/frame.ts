import type { Bitmap } from '../../../core/bitmap.ts';
import { inflate, sameRect, translate, type Point, type Rect, type Size } from '../../../core/geometry.ts';
import {
  actualZoom,
  nextOpacity,
  nextZoom,
  zoomedAbout,
  zoomedSize,
  type PinPose,
} from '../../../core/pin.ts';
import type { Page } from '../windows/page.ts';
import { isOnAMonitor, physicalRect, windowBoundsAround } from './desktop.ts';
import { lookBehind, setWindowOpacity } from './opacity.ts';

/** Around the picture. It also takes up the part of a pixel by which a scaled window misses its place. */
const BORDER = 2;
/** How long a pin must lie still before the screen behind it is read. */
const REST_MS = 200;

/** Keeps a pin's window in step with its place, zoom and opacity. */
export class PinFrame {
  private opacity = 1;
  private desktopBlends = true;
  private backdrop: { area: Rect; bitmap: Bitmap } | null = null;
  private resting: NodeJS.Timeout | undefined;
  private looking = Promise.resolve();

  constructor(
    private readonly page: Page,
    private readonly size: Size,
    private pose: PinPose,
  ) {}

  private get area(): Rect {
    const { x, y, zoom } = this.pose;
    return { x: Math.round(x), y: Math.round(y), ...zoomedSize(this.size, zoom) };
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
    const bounds = windowBoundsAround(inflate(area, BORDER));
    page.window.setBounds(bounds);
    const corner = physicalRect(bounds);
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
      this.resting = setTimeout(() => (this.looking = this.looking.then(() => this.readBackdrop())), REST_MS);
    }
  }

  private changePose(pose: PinPose): void {
    const before = this.pose;
    this.pose = pose;
    // Off every monitor, a pin could not be reached again.
    if (!isOnAMonitor(this.area)) this.pose = before;
    this.update();
  }

  private async setOpacity(opacity: number): Promise<void> {
    this.opacity = opacity;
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
      console.error(error);
    }
  }
}
