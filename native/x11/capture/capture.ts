import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import { compose, createBitmap, pixelWords, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { intersect, right, sameRect, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import { checkArea } from '../../area.ts';
import { blendCursor, type CursorImage } from '../../cursor.ts';
import type { GrabOptions, Monitor, MonitorPicture, ScreenCapture } from '../../types.ts';
import { ownConnection, type Connection } from '../protocol/index.ts';
import { readPointer } from '../protocol/queries.ts';
import { readCursor } from './cursor.ts';
import { readImage, type Drawable } from './image.ts';
import { readLayout, type Layout } from './layout.ts';
import { openTransfer, type Transfer } from './transfer.ts';

/** The root window has pixels between unequal monitors too, which nobody can see. */
function blackenUnseen(bitmap: Bitmap, area: Rect, monitors: readonly Monitor[]): void {
  const seen = monitors.flatMap(({ bounds }) => intersect(bounds, area) ?? []);
  const words = pixelWords(bitmap);
  for (let row = 0; row < area.height; row++) {
    const y = area.y + row;
    const start = row * area.width - area.x;
    let x = area.x;
    for (const part of seen) {
      if (y < part.y || y >= part.y + part.height) continue;
      if (part.x > x) words.fill(0, start + x, start + part.x);
      x = Math.max(x, right(part));
    }
    words.fill(0, start + x, start + right(area));
  }
}

class X11Capture implements ScreenCapture {
  readonly name: string;
  private readonly root: Drawable;
  private readonly transfer: Transfer;
  private closed = false;

  constructor(private readonly x: Connection) {
    if (x.has('XWAYLAND') || readLayout(x).monitors[0]?.name.startsWith('XWAYLAND')) {
      throw new ExplainedError(msg('x11.isXWayland'));
    }
    this.root = { id: x.root, format: x.rootFormat };
    this.transfer = openTransfer(x);
    this.name = this.transfer.name;
  }

  monitors(): Promise<Monitor[]> {
    return this.answer(() => readLayout(this.x).monitors);
  }

  grab(area: Rect, options?: GrabOptions): Promise<Bitmap> {
    return this.atOneMoment(options, (layout, cursor) => this.picture(area, layout, cursor, options?.spare));
  }

  freeze(options?: GrabOptions): Promise<MonitorPicture[]> {
    return this.atOneMoment(options, (layout, cursor) =>
      layout.monitors.map((monitor) => ({ monitor, bitmap: this.picture(monitor.bounds, layout, cursor) })),
    );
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

  private picture(
    area: Rect,
    { screen, monitors }: Layout,
    cursor: CursorImage | null,
    spare?: Bitmap,
  ): Bitmap {
    checkArea(area);
    const part = intersect(area, screen);
    if (!part) return createBitmap(area, 'bgrx');
    const isWhole = sameRect(part, area);
    const piece = {
      origin: part,
      bitmap: readImage(this.transfer, this.root, part, isWhole ? spare : undefined),
    };
    if (cursor) blendCursor(piece, cursor);
    blackenUnseen(piece.bitmap, part, monitors);
    return isWhole ? piece.bitmap : compose([piece], area);
  }
}

/** Reads the screen of `display`, or of the one that DISPLAY names. */
export const openX11Capture = (display?: string): ScreenCapture =>
  ownConnection((x) => new X11Capture(x), display);
