import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Point, Rect, Size } from '../../../core/pixels/geometry.ts';
import type { Connection } from '../protocol/connection.ts';
import { isBgrx } from '../capture/pixels.ts';
import type { PixelFormat } from '../protocol/setup.ts';
import { padding, rectangle, REPLY_HEADER, u16, u32, u8 } from '../protocol/wire.ts';

const GC_INCLUDE_CHILD_WINDOWS = [u32((1 << 15) | (1 << 16)), u32(1), u32(0)];
const OVER = 3;
const RENDER_FORMAT_BYTES = 28;
const WHOLE_PIXELS = 2;
/** A request holds 256 KiB, its header included. */
const MAX_PAYLOAD = 262_000;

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

/** Has the server draw on windows and pixmaps of the screen's depth. */
export class Drawing {
  readonly depth: number;
  /** Whether `upload` works: the screen's pixels are laid out as ours. */
  readonly takesBitmaps: boolean;
  private readonly context: number;

  private constructor(
    readonly x: Connection,
    format: PixelFormat,
    private readonly render: number,
    private readonly renderFormat: number,
  ) {
    this.depth = format.depth;
    this.takesBitmaps = isBgrx(format);
    this.context = x.newId();
    const fields = [u32(this.context), u32(x.root), ...GC_INCLUDE_CHILD_WINDOWS];
    x.tell({ name: 'CreateGC', opcode: 55, fields });
  }

  /** Null where the server cannot blend. */
  static on(x: Connection): Drawing | null {
    const format = x.setup.formats.get(x.setup.rootVisual)!;
    const render = x.extension('RENDER');
    if (render === null) return null;
    const renderFormat = findRenderFormat(x, render, format);
    return renderFormat === null ? null : new Drawing(x, format, render, renderFormat);
  }

  createPixmap({ width, height }: Size): number {
    const { x } = this;
    const pixmap = x.newId();
    const fields = [u32(pixmap), u32(x.root), u16(width), u16(height)];
    x.tell({ name: 'CreatePixmap', opcode: 53, detail: this.depth, fields });
    return pixmap;
  }

  /** A window that takes the pixmap as its background keeps it alive. */
  withPixmap<T>(size: Size, use: (pixmap: number) => T): T {
    const pixmap = this.createPixmap(size);
    try {
      return use(pixmap);
    } finally {
      this.freePixmap(pixmap);
    }
  }

  freePixmap(pixmap: number): void {
    this.x.tell({ name: 'FreePixmap', opcode: 54, fields: [u32(pixmap)] });
  }

  copyScreen({ x, y, width, height }: Rect, target: number): void {
    const fields = [...[this.x.root, target, this.context].map(u32), ...[x, y, 0, 0, width, height].map(u16)];
    this.x.tell({ name: 'CopyArea', opcode: 62, fields });
  }

  upload(target: number, { width, height, data }: Bitmap, to: Point): void {
    const step = Math.floor(MAX_PAYLOAD / (4 * width));
    for (let y = 0; y < height; y += step) {
      const rows = Math.min(step, height - y);
      const place = [width, rows, to.x, to.y + y].map(u16);
      const fields = [u32(target), u32(this.context), ...place, u8(0), u8(this.depth), padding(2)];
      const payload = data.subarray(4 * width * y, 4 * width * (y + rows));
      this.x.tell({ name: 'PutImage', opcode: 72, detail: WHOLE_PIXELS, fields, payload });
    }
  }

  /** `colour` is red, green and blue, each up to 255. */
  fill(target: number, areas: readonly Rect[], colour: readonly number[], opacity: number): void {
    const { x, render: opcode } = this;
    const picture = x.newId();
    const paint = [...colour, 255].map((value) => u16(Math.round(value * 257 * opacity)));
    const format = [picture, target, this.renderFormat, 0].map(u32);
    x.tell({ name: 'CreatePicture', opcode, detail: 4, fields: format });
    const fields = [u8(OVER), padding(3), u32(picture), ...paint, ...areas.map(rectangle)];
    x.tell({ name: 'FillRectangles', opcode, detail: 26, fields });
    x.tell({ name: 'FreePicture', opcode, detail: 7, fields: [u32(picture)] });
  }
}
