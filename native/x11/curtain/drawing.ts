import { compose, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { bottom, type Rect, type Size } from '../../../core/pixels/geometry.ts';
import { isBgrx } from '../capture/pixels.ts';
import { X11, type Connection } from '../protocol/index.ts';

/** A request holds 256 KiB, its header included. */
const MAX_PAYLOAD = 262_000;

/** Has the server draw on windows and pixmaps of the screen's depth. */
export class Drawing {
  readonly depth: number;
  /** Whether `upload` works: the screen's pixels are laid out as ours. */
  readonly takesBitmaps: boolean;
  private readonly context: number;
  private readonly band = new Uint8Array(MAX_PAYLOAD);

  private constructor(
    readonly x: Connection,
    private readonly renderFormat: number,
  ) {
    this.depth = x.rootFormat.depth;
    this.takesBitmaps = isBgrx(x.rootFormat);
    this.context = x.newId();
    x.tell(X11.createGC(this.context, x.root));
  }

  /** Null where the server cannot blend. */
  static on(x: Connection): Drawing | null {
    if (!x.has('RENDER')) return null;
    const { depth, masks } = x.rootFormat;
    const opaque = x
      .ask(X11.renderQueryPictFormats())
      .find((each) => each.depth === depth && each.redMask === masks[0] && !each.hasAlpha);
    return opaque ? new Drawing(x, opaque.id) : null;
  }

  createPixmap(size: Size): number {
    const pixmap = this.x.newId();
    this.x.tell(X11.createPixmap(pixmap, this.x.root, size, this.depth));
    return pixmap;
  }

  copyScreen(area: Rect, target: number): void {
    this.x.tell(X11.copyArea(this.x.root, area, target, { x: 0, y: 0 }, this.context));
  }

  /** Puts `area` of `bitmap` in the same place on `target`. */
  upload(target: number, bitmap: Bitmap, area: Rect): void {
    const step = Math.floor(MAX_PAYLOAD / (4 * area.width));
    for (let y = area.y; y < bottom(area); y += step) {
      const band = { ...area, y, height: Math.min(step, bottom(area) - y) };
      const memory = this.band.subarray(0, 4 * band.width * band.height);
      const { data } = compose([{ origin: { x: 0, y: 0 }, bitmap }], band, memory);
      this.x.tell(X11.putImage(target, band, this.context, this.depth, data));
    }
  }

  /** `colour` is red, green and blue, each up to 255. */
  fill(target: number, areas: readonly Rect[], colour: readonly number[], opacity: number): void {
    const { x } = this;
    const surface = x.newId();
    const paint = [...colour, 255].map((value) => Math.round(value * 257 * opacity));
    x.tell(X11.renderCreatePicture(surface, target, this.renderFormat));
    x.tell(X11.renderFillRectangles(surface, paint, areas));
    x.tell(X11.renderFreePicture(surface));
  }
}
