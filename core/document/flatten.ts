import { ofKind } from './annotations.ts';
import { compose, placedBounds, toRgba, type Bitmap, type PlacedBitmap } from '../pixels/bitmap.ts';
import type { Annotation, SnipDocument } from './document.ts';
import { blendOver, dimAround } from './effects.ts';
import { sameRect, type Rect } from '../pixels/geometry.ts';
import { pictureFrom, type Picture } from '../pixels/raster/picture.ts';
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
export const flatten = (
  original: readonly PlacedBitmap[],
  document: SnipDocument,
  patches: readonly PlacedBitmap[],
): Bitmap => flattener(original, document, patches)(document.crop);

/** The same with no marks, made a band at a time. */
export function flatPicture(original: readonly PlacedBitmap[], document: SnipDocument): Picture {
  const { crop } = document;
  const paint = flattener(original, document, []);
  const read = (top: number, height: number): Bitmap => paint({ ...crop, y: crop.y + top, height });
  return pictureFrom({ ...crop, opaque: read(0, 1).layout === 'bgrx' }, read);
}

/** Paints any part of the crop. */
function flattener(
  original: readonly PlacedBitmap[],
  { reshapes, crop, outline, annotations }: SnipDocument,
  patches: readonly PlacedBitmap[],
): (area: Rect) => Bitmap {
  const source = canvasOf(original, reshapes);
  if (annotations.length === 0 && !outline) {
    return (area) =>
      source.find((piece) => sameRect(placedBounds(piece), area))?.bitmap ?? compose(source, area);
  }
  const ready = sampled(source, { crop, outline, annotations });
  return (area) => {
    const ground = paintGround(source, area, ready, litRects(annotations).length > 0);
    for (const { origin, bitmap } of patches) blendOver(ground, { origin, bitmap: toRgba(bitmap) });
    if (outline) clearOutside(ground, outline, crop);
    return ground.bitmap;
  };
}
