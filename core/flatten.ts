import { compose, toRgba, type Bitmap, type PlacedBitmap } from './bitmap.ts';
import type { SnipDocument } from './document.ts';

/**
 * The finished picture: the cropped source under the patches that the painter made where annotations lie.
 * All other pixels never pass through a canvas, so they stay the source's own.
 */
export function flatten(
  source: readonly PlacedBitmap[],
  { crop }: SnipDocument,
  patches: readonly PlacedBitmap[],
): Bitmap {
  const base = compose(source, crop);
  if (patches.length === 0) return base;
  const layers = [{ origin: crop, bitmap: base }, ...patches];
  return compose(
    layers.map(({ origin, bitmap }) => ({ origin, bitmap: toRgba(bitmap) })),
    crop,
  );
}
