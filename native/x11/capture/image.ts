import { createBitmap, pixelWords, type Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import { unlessRefused, type Connection, type PixelFormat } from '../protocol/index.ts';
import { preferHugePages } from './huge-pages.ts';
import { converterFor, isBgrx, rowBytes } from './pixels.ts';
import { openTransfer, STRIP_BYTES, type Arrival, type Transfer } from './transfer.ts';

/** A window or a pixmap. */
export interface Drawable {
  readonly id: number;
  readonly format: PixelFormat;
}

type RowStore = (arrival: Arrival, top: number, rows: number) => void;

/** At the usual depth the server's pixels go straight into the bitmap. */
function storeInto(bitmap: Bitmap, format: PixelFormat): RowStore {
  const { width, data } = bitmap;
  const stride = rowBytes(format, width);
  if (isBgrx(format) && stride === width * 4) {
    return (arrival, top, rows) => arrival(data.subarray(top * stride, (top + rows) * stride));
  }
  const convert = converterFor(format);
  const raw = new Uint8Array(STRIP_BYTES);
  return (arrival, top, rows) => {
    arrival(raw.subarray(0, rows * stride));
    convert(raw, pixelWords(bitmap).subarray(top * width, (top + rows) * width), width);
  };
}

export function newBitmap(area: Rect): Bitmap {
  const bitmap = createBitmap(area, 'bgrx');
  preferHugePages(bitmap.data);
  return bitmap;
}

/** Reads `area`, which must lie inside the drawable. Use `Connection.exclusively` to get one moment. */
export function readImage(
  transfer: Transfer,
  { id, format }: Drawable,
  area: Rect,
  bitmap = newBitmap(area),
): Bitmap {
  const store = storeInto(bitmap, format);
  const step = Math.floor(STRIP_BYTES / rowBytes(format, area.width));
  const rowsAt = (top: number): number => Math.min(step, area.height - top);
  const request = (top: number): Arrival | null =>
    top < area.height ? transfer.request(id, { ...area, y: area.y + top, height: rowsAt(top) }) : null;

  // The server fills the next strip while we copy this one.
  for (let top = 0, current = request(0); current; top += step) {
    const next = request(top + step);
    try {
      store(current, top, rowsAt(top));
    } catch (error) {
      unlessRefused(() => next?.(new Uint8Array(0)));
      throw error;
    }
    current = next;
  }
  return bitmap;
}

/** For a single read, where no transfer is kept open. */
export function readImageOnce(x: Connection, drawable: Drawable, area: Rect, bitmap?: Bitmap): Bitmap {
  const transfer = openTransfer(x);
  try {
    return readImage(transfer, drawable, area, bitmap);
  } finally {
    transfer.close();
  }
}
