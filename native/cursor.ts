import { placedBounds, type PlacedBitmap } from '../core/pixels/bitmap.ts';
import { bottom, intersect, right, type Rect } from '../core/pixels/geometry.ts';

export interface CursorImage {
  /** Where it lies on the desktop: the pointer's position less the hotspot. */
  readonly bounds: Rect;
  /** Blue, green, red and alpha, premultiplied, rows top to bottom. */
  readonly data: Uint8Array;
}

/** Draws the cursor into a `bgrx` picture of part of the desktop. */
export function blendCursor(picture: PlacedBitmap, cursor: CursorImage): void {
  const part = intersect(placedBounds(picture), cursor.bounds);
  if (!part) return;
  const { origin, bitmap } = picture;
  for (let y = part.y; y < bottom(part); y++) {
    for (let x = part.x; x < right(part); x++) {
      const from = ((y - cursor.bounds.y) * cursor.bounds.width + x - cursor.bounds.x) * 4;
      const to = ((y - origin.y) * bitmap.width + x - origin.x) * 4;
      const showsThrough = 1 - cursor.data[from + 3]! / 255;
      for (let channel = 0; channel < 3; channel++) {
        const blended = cursor.data[from + channel]! + bitmap.data[to + channel]! * showsThrough;
        bitmap.data[to + channel] = Math.min(255, Math.round(blended));
      }
    }
  }
}
