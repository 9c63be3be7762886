import { hiddenBoxes, isHiding, lineBox, moved, type Writing } from './annotations.ts';
import { placedBounds, type Bitmap, type PlacedBitmap } from '../pixels/bitmap.ts';
import type { Annotation, AnnotationOf, SnipDocument } from './document.ts';
import { clearPixels } from './effects.ts';
import { embed, pastedPixels } from './embedded.ts';
import { flatPicture, flatten } from './flatten.ts';
import { footprint } from './footprint.ts';
import { containsRect, intersect, type Rect } from '../pixels/geometry.ts';
import type { Picture } from '../pixels/raster/picture.ts';
import { linesOf, withLines } from './lines.ts';
import { withSubjectsHidden } from './lens.ts';
import { clearOutside, keptOf } from './outline.ts';
import { sampled } from './sampling.ts';

function visiblePicture(
  image: AnnotationOf<'image'>,
  { crop, outline, annotations }: SnipDocument,
): Annotation[] {
  const pixels = pastedPixels(image, crop);
  if (!pixels) return [];
  for (const box of hiddenBoxes(annotations)) clearPixels(pixels, box);
  if (outline) clearOutside(pixels, outline, crop);
  return [{ ...image, rect: placedBounds(pixels), picture: embed(pixels.bitmap) }];
}

/**
 * By a text's id, its lines with only the letters that show. It takes fonts to tell those, so a page works them out.
 * Without them a line that the crop shortens goes whole.
 */
export type ShownLines = Readonly<Record<string, readonly string[]>>;

function visibleLines(
  writing: Writing,
  { crop, outline }: SnipDocument,
  boxes: readonly Rect[],
  shown: readonly string[] = [],
): Annotation[] {
  const all = linesOf(writing);
  const lines = all.map((line, index) => {
    const box = lineBox(writing, index);
    // The whole line goes, since a box may have missed a part of what it was drawn to hide.
    if (boxes.some((hiding) => intersect(hiding, box))) return { ...line, text: '' };
    const text = { all: line.text, some: shown[index] ?? '', none: '' }[keptOf(box, crop, outline)];
    return text === line.text ? line : { ...line, text };
  });
  const kept = lines.every((line, index) => line === all[index]) ? writing : withLines(writing, lines);
  return kept.kind === 'text' && kept.text.trim() === '' ? [] : [kept];
}

export function visibleAnnotations(document: SnipDocument, shownLines: ShownLines = {}): Annotation[] {
  const { crop, outline, annotations } = document;
  return annotations.flatMap((annotation, index) => {
    // From anywhere, a spotlight dims the picture.
    if (annotation.kind === 'spotlight') return [annotation];
    if (annotation.kind === 'image') return visiblePicture(annotation, document);
    const shown = intersect(footprint(annotation), crop);
    if (!shown) return [];
    if (isHiding(annotation)) return [annotation];
    const above = hiddenBoxes(annotations.slice(index + 1));
    if (above.some((box) => containsRect(box, shown))) return [];
    if (outline && keptOf(shown, crop, outline) === 'none') return [];
    return 'text' in annotation
      ? visibleLines(annotation, document, above, shownLines[annotation.id])
      : [annotation];
  });
}

export interface KeptCopy {
  readonly bitmap: Bitmap;
  /** The same pixels, for what needs only a band of them at a time. */
  readonly picture: Picture;
  readonly document: SnipDocument;
}

/** What may be kept of a finished snip: still editable, at 0,0, and with nothing hidden or cropped away in it. */
export function editableCopy(
  source: readonly PlacedBitmap[],
  drawn: SnipDocument,
  shownLines?: ShownLines,
): KeptCopy {
  const document = { ...drawn, annotations: withSubjectsHidden(drawn.annotations) };
  const { x, y, width, height } = document.crop;
  const hidden = (): SnipDocument => ({
    ...document,
    annotations: sampled(source, document).filter(isHiding),
  });
  let bitmap: Bitmap | undefined;
  return {
    // On first use, since a new mark on a long page changes only the document.
    get bitmap() {
      return (bitmap ??= flatten(source, hidden(), []));
    },
    get picture() {
      return flatPicture(source, hidden());
    },
    document: {
      ...document,
      crop: { x: 0, y: 0, width, height },
      annotations: visibleAnnotations(document, shownLines).map((annotation) => moved(annotation, -x, -y)),
    },
  };
}
