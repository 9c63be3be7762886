// A result is a list of pieces, each painted over those before it.
import { createBitmap, pixelWords, type Bitmap } from '../pixels/bitmap.ts';
import { bottom, intersect, type Rect } from '../pixels/geometry.ts';
import type { PlacedView, ViewPixels } from './views.ts';

export interface Piece {
  /** In the result. */
  readonly rect: Rect;
  readonly view: PlacedView;
  /** This one row of the view fills it. */
  readonly row?: number;
  /** Changes the bytes of each `line` once they are painted. */
  readonly retouch?: (bytes: Uint8Array, line: Rect) => void;
}

/** Rows at a time, so that few views are needed at once. */
const BAND = 256;

export function paintPieces(pieces: readonly Piece[], area: Rect, pixels: ViewPixels): Bitmap {
  const result = createBitmap(area, 'rgba');
  for (let top = area.y; top < bottom(area); top += BAND) {
    const band = { ...area, y: top, height: Math.min(BAND, bottom(area) - top) };
    for (const { rect, view, row, retouch } of pieces) {
      const part = intersect(rect, band);
      if (!part) continue;
      const source = pixels.of(view);
      const bytesOf = ({ data, width }: Bitmap, x: number, y: number): Uint8Array =>
        data.subarray(4 * (y * width + x), 4 * (y * width + x + part.width));
      for (let y = part.y; y < bottom(part); y++) {
        const target = bytesOf(result, part.x - area.x, y - area.y);
        target.set(bytesOf(source, part.x, row ?? y - view.at));
        retouch?.(target, { ...part, y, height: 1 });
      }
    }
  }
  return result;
}

/** Whether two pixels of RGBA bitmaps differ by more than `noise` in some colour. */
export function differ(a: number, b: number, noise: number): boolean {
  if (a === b) return false;
  for (let shift = 0; shift < 24; shift += 8)
    if (Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) > noise) return true;
  return false;
}

/** Whether a row of `bitmap` differs from the one above, within the columns of `rect`. */
export function isEdgeRow(bitmap: Bitmap, rect: Rect, y: number, noise: number): boolean {
  const words = pixelWords(bitmap);
  for (let i = y * bitmap.width + rect.x, end = i + rect.width; i < end; i++)
    if (differ(words[i]!, words[i - bitmap.width]!, noise)) return true;
  return false;
}
