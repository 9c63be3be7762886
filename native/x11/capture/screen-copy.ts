import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { blendCursor, type CursorImage } from '../../cursor.ts';
import type { Monitor, MonitorPicture } from '../../types.ts';
import type { Drawing } from '../curtain/drawing.ts';
import { newBitmap, readImage } from './image.ts';
import { readLayout } from './layout.ts';
import { openTransfer } from './transfer.ts';
import { readCursor } from './cursor.ts';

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
    const { setup } = drawing.x;
    const source = { id: this.pixmap, format: setup.formats.get(setup.rootVisual)! };
    const transfer = openTransfer(drawing.x);
    try {
      readImage(transfer, source, { ...monitor.bounds, x: 0, y: 0 }, bitmap);
    } finally {
      transfer.close();
    }
    if (cursor) blendCursor({ origin: monitor.bounds, bitmap }, cursor);
  }
}
