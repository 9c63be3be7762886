import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { around, DIM_OPACITY } from '../../core/pixels/dimming.ts';
import { intersect, translate, type Rect } from '../../core/pixels/geometry.ts';
import { stretch } from '../../core/pixels/stretch.ts';
import type { Curtains, WindowId } from '../types.ts';
import { Connection } from './connection.ts';
import type { PixelFormat } from './setup.ts';
import { NONE, padding, rectangle, REPLY_HEADER, u16, u32, u8, unlessRefused } from './wire.ts';

const GC_INCLUDE_CHILD_WINDOWS = [u32((1 << 15) | (1 << 16)), u32(1), u32(0)];
const BACKGROUND_PIXMAP = 1;
const BORDER_PIXEL = 1 << 3;
const COLOURMAP = 1 << 13;
const INPUT_OUTPUT = 1;
const OVER = 3;
const WM_NAME = 39;
const STRING = 31;
const TITLE = 'Blitsnip curtain';
const RENDER_FORMAT_BYTES = 28;
const WHOLE_PIXELS = 2;
/** A request holds 256 KiB, its header included. */
const MAX_PAYLOAD = 262_000;

/**
 * Shows the screen, frozen and dimmed, inside windows whose own page has nothing to show yet. The X server
 * copies and dims it without the pixels leaving it, which takes a fraction of the time that a page needs.
 * A curtain is a child that listens to nothing, so all input goes to its window, and it hides with it.
 */
export class X11Curtains implements Curtains {
  private readonly x = new Connection();
  private readonly format = this.x.setup.formats.get(this.x.setup.rootVisual)!;
  private readonly render = this.x.extension('RENDER');
  private readonly renderFormat =
    this.render === null ? null : findRenderFormat(this.x, this.render, this.format);
  private readonly hung: WindowId[] = [];

  hang(window: WindowId, monitor: Rect, bright: Rect | null, picture?: Bitmap): boolean {
    if (picture && this.format.depth !== 24) return false;
    if (this.render === null || this.renderFormat === null) return false;
    const pixmap = this.copyOfScreen(monitor, picture);
    try {
      const bands = around(monitor, bright && intersect(bright, monitor));
      this.dim(
        pixmap,
        bands.map((band) => translate(band, -monitor.x, -monitor.y)),
        this.render,
        this.renderFormat,
      );
      this.showIn(window, pixmap, monitor);
    } finally {
      this.x.tell({ name: 'FreePixmap', opcode: 54, fields: [u32(pixmap)] });
    }
    return true;
  }

  /** The picture stays until the window has redrawn itself, so nothing flickers. */
  removeAll(): void {
    for (const curtain of this.hung.splice(0)) {
      // A curtain has gone already if its window has.
      unlessRefused(() => this.x.tell({ name: 'DestroyWindow', opcode: 4, fields: [u32(curtain)] }));
    }
    while (this.x.nextEvent());
  }

  /** Otherwise the server paints a window in the theme's pale colour wherever it is uncovered. */
  prepare(window: WindowId): void {
    const fields = [u32(window), u32(BACKGROUND_PIXMAP), u32(NONE)];
    this.x.tell({ name: 'ChangeWindowAttributes', opcode: 2, fields });
  }

  private copyOfScreen({ x: left, y: top, width, height }: Rect, picture?: Bitmap): number {
    const { x } = this;
    const [pixmap, context] = [x.newId(), x.newId()];
    const size = [u16(width), u16(height)];
    x.tell({
      name: 'CreatePixmap',
      opcode: 53,
      detail: this.format.depth,
      fields: [u32(pixmap), u32(x.root), ...size],
    });
    x.tell({
      name: 'CreateGC',
      opcode: 55,
      fields: [u32(context), u32(x.root), ...GC_INCLUDE_CHILD_WINDOWS],
    });
    const places = [left, top, 0, 0].map(u16);
    if (picture)
      this.upload(pixmap, context, stretch(picture, { ...picture, x: 0, y: 0 }, { width, height }));
    else
      x.tell({
        name: 'CopyArea',
        opcode: 62,
        fields: [...[x.root, pixmap, context].map(u32), ...places, ...size],
      });
    x.tell({ name: 'FreeGC', opcode: 60, fields: [u32(context)] });
    return pixmap;
  }

  private upload(pixmap: number, context: number, { width, height, data }: Bitmap): void {
    const step = Math.floor(MAX_PAYLOAD / (4 * width));
    for (let y = 0; y < height; y += step) {
      const rows = Math.min(step, height - y);
      const fields = [
        u32(pixmap),
        u32(context),
        ...[width, rows, 0, y].map(u16),
        u8(0),
        u8(this.format.depth),
        padding(2),
      ];
      const payload = data.subarray(4 * width * y, 4 * width * (y + rows));
      this.x.tell({ name: 'PutImage', opcode: 72, detail: WHOLE_PIXELS, fields, payload });
    }
  }

  private dim(pixmap: number, bands: readonly Rect[], opcode: number, format: number): void {
    const picture = this.x.newId();
    const black = [0, 0, 0, Math.round(DIM_OPACITY * 0xffff)].map(u16);
    this.x.tell({ name: 'CreatePicture', opcode, detail: 4, fields: [picture, pixmap, format, 0].map(u32) });
    const fields = [u8(OVER), padding(3), u32(picture), ...black, ...bands.map(rectangle)];
    this.x.tell({ name: 'FillRectangles', opcode, detail: 26, fields });
    this.x.tell({ name: 'FreePicture', opcode, detail: 7, fields: [u32(picture)] });
  }

  private showIn(parent: WindowId, pixmap: number, { width, height }: Rect): void {
    const { x } = this;
    const curtain = x.newId();
    // The parent may have another visual, and then neither of these can be inherited.
    const colourmap = x
      .ask({ name: 'GetWindowAttributes', opcode: 3, fields: [u32(x.root)] })
      .readUInt32LE(28);
    const values = [BACKGROUND_PIXMAP | BORDER_PIXEL | COLOURMAP, pixmap, 0, colourmap].map(u32);
    const shape = [
      rectangle({ x: 0, y: 0, width, height }),
      u16(0),
      u16(INPUT_OUTPUT),
      u32(x.setup.rootVisual),
    ];
    x.tell({
      name: 'CreateWindow',
      opcode: 1,
      detail: this.format.depth,
      fields: [u32(curtain), u32(parent), ...shape, ...values],
    });
    this.hung.push(curtain);
    const name = [u32(WM_NAME), u32(STRING), u8(8), padding(3), u32(TITLE.length), [...Buffer.from(TITLE)]];
    x.tell({ name: 'ChangeProperty', opcode: 18, fields: [u32(curtain), ...name] });
    x.tell({ name: 'MapWindow', opcode: 8, fields: [u32(curtain)] });
  }
}

/** RENDER's name for an opaque format. */
function findRenderFormat(x: Connection, opcode: number, { depth, masks }: PixelFormat): number | null {
  const reply = x.ask({ name: 'QueryPictFormats', opcode, detail: 1 });
  for (let index = 0; index < reply.readUInt32LE(8); index++) {
    const entry = reply.subarray(REPLY_HEADER + index * RENDER_FORMAT_BYTES);
    const red = entry.readUInt16LE(10) << entry.readUInt16LE(8);
    if (entry.readUInt8(5) === depth && red === masks[0] && entry.readUInt16LE(22) === 0)
      return entry.readUInt32LE(0);
  }
  return null;
}
