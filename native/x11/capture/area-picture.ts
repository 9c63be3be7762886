import { compose, createBitmap, pixelWords, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { intersect, right, sameRect, type Rect } from '../../../core/pixels/geometry.ts';
import { checkArea } from '../../area.ts';
import { blendCursor, type CursorImage } from '../../cursor.ts';
import type { Monitor } from '../../types.ts';
import type { Connection } from '../protocol/index.ts';
import { readImage } from './image.ts';
import type { Layout } from './layout.ts';
import type { Transfer } from './transfer.ts';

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

/** Any rectangle of the desktop. It may or may not come in `spare`, which has its size. */
export function areaPicture(
  x: Connection,
  transfer: Transfer,
  area: Rect,
  { screen, monitors }: Layout,
  cursor: CursorImage | null,
  spare?: Bitmap,
): Bitmap {
  checkArea(area);
  const part = intersect(area, screen);
  if (!part) return createBitmap(area, 'bgrx');
  const isWhole = sameRect(part, area);
  const root = { id: x.root, format: x.rootFormat };
  const piece = { origin: part, bitmap: readImage(transfer, root, part, isWhole ? spare : undefined) };
  if (cursor) blendCursor(piece, cursor);
  blackenUnseen(piece.bitmap, part, monitors);
  return isWhole ? piece.bitmap : compose([piece], area);
}
