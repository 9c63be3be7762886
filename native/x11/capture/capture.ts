import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Point, Rect } from '../../../core/pixels/geometry.ts';
import type { CursorImage } from '../../cursor.ts';
import type { FrameSource, GrabOptions, Monitor, MonitorPicture, ScreenCapture } from '../../types.ts';
import { ownConnection, type Connection } from '../protocol/index.ts';
import { readPointer } from '../protocol/queries.ts';
import { areaPicture } from './area-picture.ts';
import { readCursor } from './cursor.ts';
import { openDamageFrames } from './damage-frames.ts';
import { readLayout, type Layout } from './layout.ts';
import { openTransfer, type Transfer } from './transfer.ts';

class X11Capture implements ScreenCapture {
  readonly name: string;
  private readonly transfer: Transfer;
  private closed = false;

  constructor(private readonly x: Connection) {
    if (x.has('XWAYLAND') || readLayout(x).monitors[0]?.name.startsWith('XWAYLAND')) {
      throw new ExplainedError(msg('x11.isXWayland'));
    }
    this.transfer = openTransfer(x);
    this.name = this.transfer.name;
  }

  monitors(): Promise<Monitor[]> {
    return this.answer(() => readLayout(this.x).monitors);
  }

  grab(area: Rect, options?: GrabOptions): Promise<Bitmap> {
    return this.atOneMoment(options, (layout, cursor) =>
      areaPicture(this.x, this.transfer, area, layout, cursor, options?.spare),
    );
  }

  freeze(options?: GrabOptions): Promise<MonitorPicture[]> {
    return this.atOneMoment(options, (layout, cursor) =>
      layout.monitors.map((monitor) => ({
        monitor,
        bitmap: areaPicture(this.x, this.transfer, monitor.bounds, layout, cursor),
      })),
    );
  }

  framesByDamage(area: Rect, options?: GrabOptions): FrameSource | null {
    return openDamageFrames(area, options?.cursor ?? false, this.x.display);
  }

  pointer(): Promise<Point | null> {
    return this.answer(() => readPointer(this.x)?.position ?? null);
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.transfer.close();
    this.x.close();
  }

  /** Works at once, before the caller can show a window, and turns a throw into a rejection. */
  private answer<T>(work: () => T): Promise<T> {
    return new Promise((resolve) => {
      this.x.takeEvents();
      resolve(work());
    });
  }

  private atOneMoment<T>(
    options: GrabOptions | undefined,
    read: (layout: Layout, cursor: CursorImage | null) => T,
  ): Promise<T> {
    return this.answer(() => {
      const cursor = options?.cursor ? readCursor(this.x) : null;
      return this.x.exclusively(() => read(readLayout(this.x), cursor));
    });
  }
}

/** Reads the screen of `display`, or of the one that DISPLAY names. */
export const openX11Capture = (display?: string): ScreenCapture =>
  ownConnection((x) => new X11Capture(x), display);
