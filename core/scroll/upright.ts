// A page that scrolls sideways is mirrored in its diagonal, so that all else can speak of rows. Doing so twice undoes it.
import { reshapePixels } from '../document/reshape-pixels.ts';
import type { Axis } from '../motion/frame.ts';
import { toRgba, type Bitmap } from '../pixels/bitmap.ts';
import type { Rect } from '../pixels/geometry.ts';

export const uprightRect = (axis: Axis, rect: Rect): Rect =>
  axis === 'y' ? rect : { x: rect.y, y: rect.x, width: rect.height, height: rect.width };

/** The result is RGBA. */
export function upright(axis: Axis, bitmap: Bitmap): Bitmap {
  if (axis === 'y') return toRgba(bitmap);
  const rect = { x: 0, y: 0, width: bitmap.width, height: bitmap.height };
  return reshapePixels({ origin: rect, bitmap }, [
    { kind: 'rotate', direction: 'right', rect },
    { kind: 'flip', axis: 'x', rect: uprightRect(axis, rect) },
  ]).bitmap;
}
