import { ofKind } from './annotations.ts';
import { compose, placedBounds, toRgba, type Bitmap, type PlacedBitmap } from '../pixels/bitmap.ts';
import type { Annotation, SnipDocument } from './document.ts';
import { blendOver, dimAround } from './effects.ts';
import { sameRect, type Rect } from '../pixels/geometry.ts';
import { clearOutside } from './outline.ts';
import { applyAreas, sampled } from './sampling.ts';
import { canvasOf } from './reshape-pixels.ts';

/** `area` of the source, erased, redacted, inverted and dimmed: what the marks are laid over. */
export function paintGround(
  source: readonly PlacedBitmap[],
  area: Rect,
  annotations: readonly Annotation[],
  dimmed: boolean,
  memory?: Uint8Array,
): PlacedBitmap {
  const ground = { origin: area, bitmap: toRgba(compose(source, area, memory), { inPlace: true }) };
  applyAreas(ground, annotations);
  if (dimmed) dimAround(ground, litRects(annotations));
  return ground;
}

export const litRects = (annotations: readonly Annotation[]): Rect[] =>
  ofKind(annotations, 'spotlight').map(({ rect }) => rect);

/**
 * The picture before it is scaled and framed. The patches hold marks alone, on clear tiles: the source never passes
 * through a page's canvas, so its pixels stay its own, and it is redacted here whatever the page drew.
 */
export function flatten(
  original: readonly PlacedBitmap[],
  { reshapes, crop, outline, annotations }: SnipDocument,
  patches: readonly PlacedBitmap[],
): Bitmap {
  const source = canvasOf(original, reshapes);
  if (annotations.length === 0 && !outline) {
    return source.find((piece) => sameRect(placedBounds(piece), crop))?.bitmap ?? compose(source, crop);
  }
  const ready = sampled(source, { crop, outline, annotations });
  const ground = paintGround(source, crop, ready, litRects(annotations).length > 0);
  for (const { origin, bitmap } of patches) blendOver(ground, { origin, bitmap: toRgba(bitmap) });
  if (outline) clearOutside(ground, outline, crop);
  return ground.bitmap;
}
