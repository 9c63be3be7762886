// A result is a list of pieces, each painted over those before it.
import { createBitmap, pixelWords, type Bitmap } from '../pixels/bitmap.ts';
import { bottom, clamp, intersect, right, type Rect } from '../pixels/geometry.ts';
import { mix, patchIn } from './tint.ts';
import type { PlacedView, ViewPixels } from './views.ts';

export interface Piece {
  /** In the result. */
  readonly rect: Rect;
  readonly view: PlacedView;
  /** This one row of the view fills it. */
  readonly row?: number;
  /** A fixed gradient differs from view to view. A second view shows by how much, so it can be made that of `rowAt`. */
  readonly evened?: { readonly with: PlacedView; readonly rowAt: (y: number) => number };
  /** With no second view, it takes the tint of what lies beside it. */
  readonly isPatch?: boolean;
}

/** Rows at a time, so that few views are needed at once. */
const BAND = 512;

export function paintPieces(pieces: readonly Piece[], area: Rect, pixels: ViewPixels): Bitmap {
  const result = createBitmap(area, 'rgba');
  for (let top = area.y; top < bottom(area); top += BAND) {
    const band = { ...area, y: top, height: Math.min(BAND, bottom(area) - top) };
    for (const { rect, view, row, evened, isPatch } of pieces) {
      const part = intersect(rect, band);
      if (!part) continue;
      const rowOf = (bitmap: Bitmap, y: number, x = area.x): Uint8Array =>
        bitmap.data.subarray(4 * (y * bitmap.width + x), 4 * (y * bitmap.width + x + area.width));
      const [start, end] = [part.x - area.x, right(part) - area.x];
      const within = (bytes: Uint8Array): Uint8Array => bytes.subarray(4 * start, 4 * end);
      const [source, second] = [pixels.of(view), evened && pixels.of(evened.with)];
      for (let y = part.y; y < bottom(part); y++) {
        const [target, own] = [rowOf(result, y - area.y, 0), rowOf(source, row ?? y - view.at)];
        // Only a strip that nothing was painted under goes on from the row above.
        const above =
          isPatch && !target[4 * start + 3] && y > Math.max(area.y, view.at)
            ? { target: rowOf(result, y - area.y - 1, 0), source: rowOf(source, y - view.at - 1) }
            : undefined;
        if (isPatch) patchIn({ target, source: own }, start, end, above);
        else within(target).set(within(own));
        if (!evened) continue;
        const share = clamp((evened.rowAt(y) - (y - view.at)) / (view.at - evened.with.at), -2, 2);
        mix(within(target), within(rowOf(second!, y - evened.with.at)), share);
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
