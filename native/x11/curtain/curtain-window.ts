import { crop, type Bitmap } from '../../../core/pixels/bitmap.ts';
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
import type { Connection } from '../protocol/connection.ts';
import type { Drawing } from './drawing.ts';
import { padding, rectangle, u16, u32, u8, unlessRefused } from '../protocol/wire.ts';

const BACKGROUND_PIXMAP = 1;
const BORDER_PIXEL = 1 << 3;
const OVERRIDE_REDIRECT = 1 << 9;
const COLOURMAP = 1 << 13;
const INPUT_OUTPUT = 1;
const SHAPE = { union: 1, subtract: 3 };
const WM_NAME = 39;
const STRING = 31;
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
    place: Point,
    private readonly bitmap: Bitmap,
    background: number,
  ) {
    this.x = drawing.x;
    this.id = this.x.newId();
    this.whole = wholeOf(bitmap);
    this.create(parent, place, background);
  }

  static inside(
    parent: WindowId,
    drawing: Drawing,
    { bitmap, onScreenAt, bright }: CurtainLook,
  ): CurtainWindow {
    const whole = wholeOf(bitmap);
    return drawing.withPixmap(bitmap, (pixmap) => {
      if (onScreenAt) drawing.copyScreen(translate(whole, onScreenAt.x, onScreenAt.y), pixmap);
      else drawing.upload(pixmap, bitmap, whole);
      dim(drawing, pixmap, without(whole, bright));
      return new this(drawing, parent, whole, bitmap, pixmap);
    });
  }

  show(): void {
    this.x.tell({ name: 'MapWindow', opcode: 8, fields: [u32(this.id)] });
  }

  /** For a background that must stay undimmed a while. It lasts until the server next paints that. */
  dimForNow(): void {
    dim(this.drawing, this.id, [this.whole]);
  }

  dimBackground(background: number): void {
    const { drawing, x, id, whole } = this;
    dim(drawing, background, [whole]);
    // A server may have made a copy of its own.
    x.tell({
      name: 'ChangeWindowAttributes',
      opcode: 2,
      fields: [id, BACKGROUND_PIXMAP, background].map(u32),
    });
    this.clear(whole);
  }

  /** Shows `area`, counted from the window's corner, as selected. Only what changes is drawn. */
  select(area: Rect | null): void {
    const { drawing, id, selection: before } = this;
    this.selection = area;
    // The curtain may have been lifted by now.
    unlessRefused(() => {
      for (const band of without(before && inflate(before, 1), area)) this.clear(band);
      if (!area) return;
      for (const band of drawing.takesBitmaps ? without(intersect(area, this.whole), before) : [])
        drawing.upload(id, crop(this.bitmap, band), band);
      drawing.fill(id, without(inflate(area, 1), area), SELECTION_EDGE, 1);
    });
  }

  /** Cuts `areas` out, and closes earlier gaps. */
  leaveOpen(areas: readonly Rect[]): void {
    const { x, gaps } = this;
    const opcode = x.extension('SHAPE');
    if (opcode === null) return;
    this.gaps = areas;
    const closed = gaps.filter((gap) => !areas.some((area) => sameRect(area, gap)));
    const reshape = (operation: number, rects: readonly Rect[]): void => {
      const fields = [u8(operation), padding(3), u32(this.id), u32(0), ...rects.map(rectangle)];
      unlessRefused(() => x.tell({ name: 'ShapeRectangles', opcode, detail: 1, fields }));
    };
    if (closed.length > 0) reshape(SHAPE.union, closed);
    reshape(SHAPE.subtract, areas);
    if (closed.length > 0) this.redraw();
  }

  /** For after the server has painted the background over the selection. */
  redraw(): void {
    const { selection } = this;
    this.selection = null;
    this.select(selection);
  }

  private clear(area: Rect): void {
    this.x.tell({ name: 'ClearArea', opcode: 61, fields: [u32(this.id), rectangle(area)] });
  }

  private create(parent: WindowId, place: Point, background: number): void {
    const { x, id } = this;
    // The parent may have another visual, and then neither the border nor the colours can be inherited.
    const colourmap = x
      .ask({ name: 'GetWindowAttributes', opcode: 3, fields: [u32(x.root)] })
      .readUInt32LE(28);
    const mask = BACKGROUND_PIXMAP | BORDER_PIXEL | OVERRIDE_REDIRECT | COLOURMAP;
    const values = [mask, background, 0, 1, colourmap].map(u32);
    const bounds = rectangle(translate(this.whole, place.x, place.y));
    x.tell({
      name: 'CreateWindow',
      opcode: 1,
      detail: this.drawing.depth,
      fields: [u32(id), u32(parent), bounds, u16(0), u16(INPUT_OUTPUT), u32(x.setup.rootVisual), ...values],
    });
    const name = [u32(WM_NAME), u32(STRING), u8(8), padding(3), u32(TITLE.length), [...Buffer.from(TITLE)]];
    x.tell({ name: 'ChangeProperty', opcode: 18, fields: [u32(id), ...name] });
  }
}
