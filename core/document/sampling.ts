// An eraser and a magnifier take their pixels from elsewhere in the picture. This file is their only way to it.
import {
  compose,
  createBitmap,
  pixelWords,
  placedBounds,
  toRgba,
  type Bitmap,
  type PlacedBitmap,
} from '../pixels/bitmap.ts';
import {
  containsRect,
  inflate,
  intersect,
  sameRect,
  union,
  type Rect,
  type Size,
} from '../pixels/geometry.ts';
import { hiddenBoxes, isHiding, ofKind } from './annotations.ts';
import type { Annotation, AnnotationOf, Outline } from './document.ts';
import { blendOver, clearPixels, invertPixels } from './effects.ts';
import { pastedPixels } from './embedded.ts';
import { EDGE_DEPTH, edgesAround, type Edges, type ReadStrip } from './eraser-edges.ts';
import { paintErasure } from './eraser-fill.ts';
import { footprint } from './footprint.ts';
import { standsApart } from './lens.ts';
import { clearOutside } from './outline.ts';
import { paintRedaction } from './redaction-look.ts';

interface Cropped {
  readonly crop: Rect;
  readonly outline?: Outline;
  readonly annotations: readonly Annotation[];
}

/** All that decides the picture within some area. */
interface Scene extends Cropped {
  readonly source: readonly PlacedBitmap[];
}

export type SampledEraser = AnnotationOf<'erase'> & { readonly edges?: Edges | null };
export type SampledMagnifier = AnnotationOf<'magnifier'> & { readonly scene?: Scene };

/** Paints the marks and pasted pictures among `annotations` on a clear layer, or gives null when there are none. */
export type PaintMarks = (annotations: readonly Annotation[], area: Rect) => PlacedBitmap | null;

const footprints = new WeakMap<Annotation, Rect>();

function touches(annotation: Annotation, area: Rect): boolean {
  const known = footprints.get(annotation) ?? footprint(annotation);
  footprints.set(annotation, known);
  return intersect(known, area) !== null;
}

function within({ source, crop, outline, annotations }: Scene, area: Rect): Scene {
  return {
    source,
    // An outline is fitted to the whole crop.
    crop: outline ? crop : (intersect(crop, area) ?? { ...area, width: 0, height: 0 }),
    outline,
    annotations: annotations.filter((each) => touches(each, area)),
  };
}

const sameScene = (a: Scene, b: Scene): boolean =>
  a.source === b.source &&
  sameRect(a.crop, b.crop) &&
  a.outline === b.outline &&
  a.annotations.length === b.annotations.length &&
  a.annotations.every((annotation, index) => annotation === b.annotations[index]);

/** Erases, redacts and inverts an RGBA bitmap. Erasing comes first, so that the others act on its fill. */
export function applyAreas(target: PlacedBitmap, annotations: readonly Annotation[]): void {
  const erasers: SampledEraser[] = ofKind(annotations, 'erase');
  for (const { rect, edges } of erasers) paintErasure(target, rect, edges);
  for (const annotation of annotations) {
    if (annotation.kind === 'redact') paintRedaction(target, annotation);
    else if (annotation.kind === 'invert') invertPixels(target, annotation.rect);
  }
}

const sourcePixels = ({ source }: Scene, area: Rect): PlacedBitmap => ({
  origin: area,
  bitmap: toRgba(compose(source, area), { inPlace: true }),
});

function withPasted(scene: Scene, area: Rect): PlacedBitmap {
  const picture = sourcePixels(scene, area);
  for (const image of ofKind(scene.annotations, 'image')) {
    const pixels = pastedPixels(image, area);
    if (pixels) blendOver(picture, pixels);
  }
  return picture;
}

/** A copy of `pixels` that is clear outside the crop and its outline. */
function cropped(pixels: PlacedBitmap, { crop, outline }: Scene, area: Rect): PlacedBitmap {
  const part = intersect(crop, area);
  const kept = part ? [{ origin: part, bitmap: compose([pixels], part) }] : [];
  const result = { origin: area, bitmap: part ? compose(kept, area) : createBitmap(area, 'rgba') };
  if (outline) clearOutside(result, outline, crop);
  return result;
}

function stripReader(scene: Scene): ReadStrip {
  return (strip) => {
    const whole = { origin: strip, bitmap: createBitmap(strip, 'rgba') };
    whole.bitmap.data.fill(1);
    for (const box of hiddenBoxes(scene.annotations)) clearPixels(whole, box);
    const shows = pixelWords(cropped(whole, scene, strip).bitmap);
    const words = pixelWords(withPasted(scene, strip).bitmap);
    return (x, y) => (shows[y * strip.width + x] ? words[y * strip.width + x] : undefined);
  };
}

interface Known<Sampled> {
  readonly area: Rect;
  readonly scene: Scene;
  readonly sampled: Sampled;
}

const knownErasers = new WeakMap<Annotation, Known<SampledEraser>>();
const knownMagnifiers = new WeakMap<Annotation, Known<SampledMagnifier>>();

function stillGood<Sampled>(known: Known<Sampled> | undefined, scene: Scene): Sampled | undefined {
  return known && sameScene(known.scene, within(scene, known.area)) ? known.sampled : undefined;
}

/** Where other boxes hide all around an eraser, it is filled from around those. */
function sampleEraser(eraser: AnnotationOf<'erase'>, whole: Scene, box = eraser.rect): SampledEraser {
  const area = inflate(box, EDGE_DEPTH);
  const scene = within(whole, area);
  const edges = edgesAround(box, stripReader(scene));
  if (!edges) {
    const touching = hiddenBoxes(scene.annotations).flatMap((other) =>
      intersect(other, inflate(box, 1)) ? (intersect(other, whole.crop) ?? []) : [],
    );
    const wider = union([box, ...touching]);
    if (!containsRect(box, wider)) return sampleEraser(eraser, whole, wider);
  }
  const sampled = { ...eraser, edges };
  knownErasers.set(eraser, { area, scene, sampled });
  return sampled;
}

function sampledEraser(eraser: SampledEraser, scene: Scene): SampledEraser {
  if (eraser.edges !== undefined) return eraser;
  // One that the crop has left behind reaches no file, and need not turn blank on the screen.
  const around = intersect(eraser.rect, scene.crop)
    ? scene
    : { ...scene, crop: inflate(eraser.rect, EDGE_DEPTH), outline: undefined };
  return stillGood(knownErasers.get(eraser), around) ?? sampleEraser(eraser, around);
}

/** The fill of an eraser at `rect`, scaled to `size`. It costs the same however large the eraser is, but for its edges. */
export function roughErasure(
  source: readonly PlacedBitmap[],
  document: Cropped,
  rect: Rect,
  size: Size,
): Bitmap {
  const edges = edgesAround(
    rect,
    stripReader(within({ ...document, source }, inflate(rect, EDGE_DEPTH))),
    size,
  );
  const fill = { origin: rect, bitmap: createBitmap(size, 'rgba') };
  paintErasure(fill, placedBounds(fill), edges);
  return fill.bitmap;
}

function sampledMagnifier(magnifier: SampledMagnifier, whole: Scene): SampledMagnifier {
  const known = stillGood(knownMagnifiers.get(magnifier), whole);
  if (known) return known;
  const scene = within(whole, magnifier.rect);
  const sampled = { ...magnifier, scene };
  knownMagnifiers.set(magnifier, { area: magnifier.rect, scene, sampled });
  return sampled;
}

/**
 * The annotations ready to paint: each eraser with the colours around it, and each magnifier with what it looks at.
 * One stays the same object for as long as it looks the same, so that only what changed is painted again.
 */
export function sampled(source: readonly PlacedBitmap[], document: Cropped): readonly Annotation[] {
  const { crop, outline, annotations } = document;
  if (!annotations.some(({ kind }) => kind === 'erase' || kind === 'magnifier')) return annotations;
  const underErasers = annotations.filter((each) => isHiding(each) || each.kind === 'image');
  const erased = annotations.map((each) =>
    each.kind === 'erase' ? sampledEraser(each, { source, crop, outline, annotations: underErasers }) : each,
  );
  return erased.map((each, place) => {
    if (each.kind !== 'magnifier') return each;
    // Marks count too, since people hide things under a filled box. Those drawn on the lens itself do not.
    const end = standsApart(each) ? erased.length : place;
    const seen = erased.filter(
      (other, index) =>
        other.kind !== 'magnifier' && other.kind !== 'spotlight' && (index < end || isHiding(other)),
    );
    return sampledMagnifier(each, { source, crop, outline, annotations: seen });
  });
}

/** `area` of what a magnifier looks at: the picture and its marks, less all that is hidden or cropped. */
export function subjectPixels({ scene }: SampledMagnifier, area: Rect, paintMarks: PaintMarks): PlacedBitmap {
  if (!scene) return { origin: area, bitmap: createBitmap(area, 'rgba') };
  const picture = sourcePixels(scene, area);
  applyAreas(picture, scene.annotations);
  const marks = paintMarks(scene.annotations, area);
  if (marks) blendOver(picture, marks);
  return cropped(picture, scene, area);
}
