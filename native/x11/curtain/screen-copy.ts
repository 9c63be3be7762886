import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { blendCursor, type CursorImage } from '../../cursor.ts';
import type { Monitor, MonitorPicture } from '../../types.ts';
import type { Drawing } from './drawing.ts';
import { newBitmap, readImageOnce } from '../capture/image.ts';
import { readLayout } from '../capture/layout.ts';
import { readCursor } from '../capture/cursor.ts';

/** A monitor as the server has kept it. That is quicker than reading it, which can then wait. */
export class ScreenCopy implements MonitorPicture {
  /** Blank until `read`. */
  readonly bitmap: Bitmap;
  readonly pixmap: number;

  private constructor(
    private readonly drawing: Drawing,
    readonly monitor: Monitor,
    private readonly cursor: CursorImage | null,
  ) {
    this.bitmap = newBitmap(monitor.bounds);
    this.pixmap = drawing.createPixmap(monitor.bounds);
    drawing.copyScreen(monitor.bounds, this.pixmap);
  }

  /** Every monitor at one moment. */
  static ofAll(drawing: Drawing, withCursor: boolean): ScreenCopy[] {
    const { x } = drawing;
    const cursor = withCursor ? readCursor(x) : null;
    return x.exclusively(() => readLayout(x).monitors.map((monitor) => new this(drawing, monitor, cursor)));
  }

  read(): void {
    const { drawing, bitmap, monitor, cursor } = this;
    const source = { id: this.pixmap, format: drawing.x.rootFormat };
    readImageOnce(drawing.x, source, { ...monitor.bounds, x: 0, y: 0 }, bitmap);
    if (cursor) blendCursor({ origin: monitor.bounds, bitmap }, cursor);
  }
}
