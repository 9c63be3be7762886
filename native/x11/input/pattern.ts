import { pixelWords, toRgba, type Bitmap } from '../../../core/pixels/bitmap.ts';
import type { PatternPart } from '../../types.ts';
import { Connection } from '../protocol/connection.ts';
import type { PixelFormat } from '../protocol/setup.ts';
import { padding, rectangle, u16, u32, u8 } from '../protocol/wire.ts';

const Z_PIXMAP = 2;
const INPUT_OUTPUT = 1;
const BACKGROUND_PIXMAP = 1;
const OVERRIDE_REDIRECT = 1 << 9;

/** Each colour is stretched to the width of its mask, which is 8 or 10 bits. */
function serverPixels(tile: Bitmap, { masks }: PixelFormat): Uint8Array {
  const place = (value: number, mask: number): number => {
    const lowestBit = mask & -mask;
    return Math.round((value * (mask / lowestBit)) / 255) * lowestBit;
  };
  const words = pixelWords(toRgba(tile)).map((word) =>
    masks.reduce((pixel, mask, channel) => pixel | place((word >>> (8 * channel)) & 0xff, mask), 0),
  );
  return new Uint8Array(words.buffer);
}

/** The tile is the window's background, so the server does all the painting. It must fit one request. */
function openPart(x: Connection, format: PixelFormat, { bounds, tile }: PatternPart): number {
  const [pixmap, context, window] = [x.newId(), x.newId(), x.newId()];
  const size = [u16(tile.width), u16(tile.height)];
  const { depth } = format;
  x.tell({ name: 'CreatePixmap', opcode: 53, detail: depth, fields: [u32(pixmap), u32(x.root), ...size] });
  x.tell({ name: 'CreateGC', opcode: 55, fields: [context, pixmap, 0].map(u32) });
  const image = [...size, padding(5), u8(depth), padding(2), [...serverPixels(tile, format)]];
  x.tell({ name: 'PutImage', opcode: 72, detail: Z_PIXMAP, fields: [u32(pixmap), u32(context), ...image] });
  const shape = [rectangle(bounds), u16(0), u16(INPUT_OUTPUT), u32(0)];
  const values = [BACKGROUND_PIXMAP | OVERRIDE_REDIRECT, pixmap, 1].map(u32);
  x.tell({ name: 'CreateWindow', opcode: 1, fields: [u32(window), u32(x.root), ...shape, ...values] });
  x.tell({ name: 'MapWindow', opcode: 8, fields: [u32(window)] });
  return window;
}

export function showX11Pattern(parts: readonly PatternPart[]): () => void {
  const x = new Connection();
  try {
    const format = x.setup.formats.get(x.setup.rootVisual)!;
    if (format.bitsPerPixel !== 32 || format.bigEndian)
      throw new Error(`This screen, of depth ${format.depth}, cannot show the pattern's colours exactly.`);
    const windows = parts.map((part) => openPart(x, format, part));
    return () => {
      try {
        for (const window of windows) x.tell({ name: 'DestroyWindow', opcode: 4, fields: [u32(window)] });
      } finally {
        x.close();
      }
    };
  } catch (error) {
    x.close();
    throw error;
  }
}
