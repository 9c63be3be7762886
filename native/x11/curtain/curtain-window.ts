import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { around, DIM_OPACITY, SELECTION_EDGE } from '../../../core/pixels/dimming.ts';
import {
  inflate,
  intersect,
  sameRect,
  translate,
  type Point,
  type Rect,
} from '../../../core/pixels/geometry.ts';
import type { CurtainLook, WindowId } from '../../types.ts';
import { unlessRefused, X11, type Connection } from '../protocol/index.ts';
import type { Drawing } from './drawing.ts';

const TITLE = 'Blitsnip curtain';

const without = (area: Rect | null, hole: Rect | null): Rect[] =>
  area
    ? around(area, hole && intersect(area, hole)).filter(({ width, height }) => width > 0 && height > 0)
    : [];

const wholeOf = ({ width, height }: Bitmap): Rect => ({ x: 0, y: 0, width, height });

const dim = (drawing: Drawing, target: number, areas: Rect[]): void =>
  drawing.fill(target, areas, [0, 0, 0], DIM_OPACITY);

/** A window that shows a frozen monitor, dimmed. That is its background, so the server alone keeps it painted. */
export class CurtainWindow {
  readonly id: WindowId;
  private readonly x: Connection;
  private readonly whole: Rect;
  private selection: Rect | null = null;
  private gaps: readonly Rect[] = [];

  constructor(
    private readonly drawing: Drawing,
    readonly parent: WindowId,
    corner: Point,
    private readonly bitmap: Bitmap,
    background: number,
  ) {
    this.x = drawing.x;
    this.id = this.x.newId();
    this.whole = wholeOf(bitmap);
    this.create(parent, corner, background);
  }

  static inside(
    parent: WindowId,
    drawing: Drawing,
    { bitmap, onScreenAt, bright }: CurtainLook,
  ): CurtainWindow {
    const whole = wholeOf(bitmap);
    const pixmap = drawing.createPixmap(whole);
    try {
      if (onScreenAt) drawing.copyScreen(translate(whole, onScreenAt.x, onScreenAt.y), pixmap);
      else drawing.upload(pixmap, bitmap, whole);
      dim(drawing, pixmap, without(whole, bright));
      return new this(drawing, parent, whole, bitmap, pixmap);
    } finally {
      // The window keeps its background alive.
      drawing.x.tell(X11.freePixmap(pixmap));
    }
  }

  show(): void {
    this.x.tell(X11.mapWindow(this.id));
  }

  /** Dims the window but not its background, which has yet to be read. It lasts until the server repaints. */
  dimForNow(): void {
    dim(this.drawing, this.id, [this.whole]);
  }

  dimBackground(background: number): void {
    const { drawing, x, id, whole } = this;
    dim(drawing, background, [whole]);
    // A server may have made a copy of its own.
    x.tell(X11.changeWindowAttributes(id, { backgroundPixmap: background }));
    x.tell(X11.clearArea(id, whole));
  }

  /** Shows `area`, counted from the window's corner, as selected. Only what changes is drawn. */
  select(area: Rect | null): void {
    const { id, selection: before } = this;
    this.selection = area;
    // The curtain may have been lifted by now.
    unlessRefused(() => {
      for (const band of without(before && inflate(before, 1), area)) this.x.tell(X11.clearArea(id, band));
      this.brighten(without(area, before));
    });
  }

  /** Cuts `areas` out, and closes earlier gaps. */
  leaveOpen(areas: readonly Rect[]): void {
    const { x, id, gaps } = this;
    if (!x.has('SHAPE')) return;
    this.gaps = areas;
    const closed = gaps.filter((gap) => !areas.some((area) => sameRect(area, gap)));
    if (closed.length > 0) x.tryTell(X11.shapeRectangles(id, 'bounding', 'union', closed));
    x.tryTell(X11.shapeRectangles(id, 'bounding', 'subtract', areas));
    if (closed.length > 0) unlessRefused(() => this.brighten(closed));
  }

  /** For after the server has painted the background over the selection. */
  redraw(): void {
    unlessRefused(() => this.brighten([this.whole]));
  }

  /** Draws the selection within `parts`, and its edge. */
  private brighten(parts: readonly Rect[]): void {
    const { drawing, id, selection } = this;
    if (!selection) return;
    const inside = drawing.takesBitmaps && intersect(selection, this.whole);
    for (const band of parts.flatMap((part) => (inside && intersect(part, inside)) || []))
      drawing.upload(id, this.bitmap, band);
    drawing.fill(id, without(inflate(selection, 1), selection), SELECTION_EDGE, 1);
  }

  private create(parent: WindowId, corner: Point, backgroundPixmap: number): void {
    const { x, id } = this;
    // The parent may have another visual, and then neither the border nor the colours can be inherited.
    const { colourmap } = x.ask(X11.getWindowAttributes(x.root));
    const look = { depth: this.drawing.depth, visual: x.setup.rootVisual, colourmap, borderPixel: 0 };
    const bounds = translate(this.whole, corner.x, corner.y);
    x.tell(X11.createWindow(id, parent, { bounds, ...look, backgroundPixmap, overrideRedirect: 1 }));
    x.tell(X11.changeProperty(id, X11.ATOMS.WM_NAME, X11.ATOMS.STRING, Buffer.from(TITLE)));
  }
}
