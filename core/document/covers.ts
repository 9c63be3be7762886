// People hide things under a filled shape, a scribble or a pasted picture too. Whoever gets the marks could move it away.
import {
  createBitmap,
  crop as cropBitmap,
  forEachRow,
  pixelWords,
  placedBounds,
  toRgba,
  type Bitmap,
  type PlacedBitmap,
} from '../pixels/bitmap.ts';
import {
  distance,
  distanceToSegment,
  inflate,
  intersect,
  type Point,
  type Rect,
} from '../pixels/geometry.ts';
import { boundsAround, redactionOf, textBox, type Writing } from './annotations.ts';
import { courseOf } from './curve.ts';
import type { Annotation, AnnotationOf, SnipDocument } from './document.ts';
import { embed, pastedPixels } from './embedded.ts';
import { footprint } from './footprint.ts';
import { withSubjectsHidden } from './lens.ts';
import { linesOf } from './lines.ts';
import { clearOutside } from './outline.ts';
import { paintRedaction } from './redaction-look.ts';
import { visibleAnnotations, type ShownLines } from './redaction.ts';

type Stroke = AnnotationOf<'pen' | 'line'>;
type Cover = Stroke | AnnotationOf<'rectangle' | 'ellipse' | 'image' | 'text'>;

/** Of a line of small print. A thinner mark hides no word. */
const LETTER_HEIGHT = 10;
/** A stroke with this much ink for the box around it is a scribble. A ring or a word has far less. */
const SCRIBBLE_INK = 0.6;

/** Within a pixel or so of the curve that is painted, which goes through the middles between a pen's samples. */
function pathOf(stroke: Stroke): Point[] {
  if (stroke.kind === 'line') return courseOf(stroke);
  const between = (a: Point, b: Point, share = 0.5): Point => ({
    x: a.x + (b.x - a.x) * share,
    y: a.y + (b.y - a.y) * share,
  });
  return stroke.points.flatMap((point, index, { [index - 1]: before, [index + 1]: after }) => {
    if (!before || !after) return point;
    const [from, to] = [between(before, point), between(point, after)];
    return [0.25, 0.5, 0.75, 1].map((share) =>
      between(between(from, point, share), between(point, to, share), share),
    );
  });
}

function blotsOut(stroke: Stroke): boolean {
  if (stroke.width >= LETTER_HEIGHT) return !('dashed' in stroke && stroke.dashed);
  if (stroke.kind === 'line') return false;
  const { points, width } = stroke;
  const box = boundsAround(points, width / 2);
  const length = points.reduce((sum, point, index) => sum + distance(point, points[index - 1] ?? point), 0);
  return (
    Math.min(box.width, box.height) >= LETTER_HEIGHT &&
    length * width >= SCRIBBLE_INK * box.width * box.height
  );
}

export function isCover(mark: Annotation): mark is Cover {
  if (mark.kind === 'pen' || mark.kind === 'line') return blotsOut(mark);
  return mark.kind === 'image' || ('fill' in mark && mark.fill === 'solid');
}

const boundsOfText = (writing: Writing): Rect => ({
  ...textBox(writing),
  x: Math.round(writing.at.x),
  y: Math.round(writing.at.y),
});

export function areaOf(cover: Cover): Rect {
  if (cover.kind === 'image') return cover.rect;
  if ('rect' in cover) return inflate(cover.rect, Math.floor(cover.width / 2));
  if (cover.kind !== 'text') return boundsAround(pathOf(cover), cover.width / 2);
  // Less than its plate, whose corners are round.
  return inflate(boundsOfText(cover), Math.floor(cover.size / 5));
}

const isOpaque = (word: number): boolean => word >>> 24 === 255;

function keepUnderStroke(pixels: PlacedBitmap, stroke: Stroke): void {
  const words = pixelWords(pixels.bitmap);
  const isUnder = new Uint8Array(words.length);
  pathOf(stroke).forEach((to, index, path) => {
    const from = path[index - 1] ?? to;
    forEachRow(pixels, boundsAround([from, to], stroke.width / 2), (start, end, { x, y }) => {
      for (let at = start; at < end; at++)
        isUnder[at] ||= Number(distanceToSegment({ x: x + at - start, y }, from, to) <= stroke.width / 2);
    });
  });
  isUnder.forEach((under, at) => under || (words[at] = 0));
}

/** What the cover paints within `part`. The soft rim of an ellipse is left out. */
function pixelsOf(cover: Cover, part: Rect): PlacedBitmap {
  if (cover.kind === 'image') return pastedPixels(cover, part)!;
  const pixels = { origin: part, bitmap: createBitmap(part, 'rgba') };
  paintRedaction(pixels, redactionOf('', part, cover));
  if (cover.kind === 'ellipse') clearOutside(pixels, { kind: 'ellipse' }, inflate(areaOf(cover), -1));
  if (cover.kind === 'pen' || cover.kind === 'line') keepUnderStroke(pixels, cover);
  return pixels;
}

/** What lies under a mark takes its colour, and what lies under a picture turns clear. */
function wipe(target: PlacedBitmap, cover: Cover): void {
  const part = intersect(areaOf(cover), placedBounds(target));
  if (!part) return;
  const [to, from] = [pixelWords(target.bitmap), pixelWords(pixelsOf(cover, part).bitmap)];
  forEachRow(target, part, (start, end, { y }) => {
    const offset = (y - part.y) * part.width - start;
    for (let at = start; at < end; at++) {
      const word = from[at + offset]!;
      if (isOpaque(word) && to[at] !== 0) to[at] = cover.kind === 'image' ? 0 : word;
    }
  });
}

const boxOf = (cover: Cover): Annotation => redactionOf(cover.id, areaOf(cover));

/** Any letter of a text, or all that it overlaps of another mark. */
function mayHide(cover: Cover, mark: Annotation): boolean {
  const isText = 'text' in mark;
  const part = intersect(areaOf(cover), isText ? boundsOfText(mark) : footprint(mark));
  const words = part && pixelWords(pixelsOf(cover, part).bitmap);
  return words !== null && (isText ? words.some(isOpaque) : words.every(isOpaque));
}

/**
 * Takes a stored copy, and gives one that looks the same but has nothing under its covers: no pixel of the source or
 * of a pasted picture, no line of text and no mark.
 */
export function withNothingCovered(stored: { bitmap: Bitmap; document: SnipDocument }): typeof stored {
  const { document } = stored;
  const { annotations } = document;
  if (!annotations.some(isCover)) return stored;

  const asBoxes = annotations.map((each) => (isCover(each) ? boxOf(each) : each));
  const underLenses = withSubjectsHidden(asBoxes)
    .filter((each) => !asBoxes.includes(each))
    .filter((each) => each.kind === 'redact');

  function wiped(target: PlacedBitmap, by: readonly Annotation[]): Bitmap {
    for (const cover of by.filter(isCover)) wipe(target, cover);
    for (const box of underLenses) paintRedaction(target, box);
    return target.bitmap;
  }

  const kept = annotations.flatMap((mark, index): Annotation[] => {
    const above = annotations.slice(index + 1);
    if (mark.kind === 'image')
      return [{ ...mark, picture: embed(wiped(pastedPixels(mark, mark.rect)!, above)) }];
    const over = above.filter(isCover).flatMap((cover) => (mayHide(cover, mark) ? boxOf(cover) : []));
    if (over.length === 0) return [mark];
    const shown = visibleAnnotations({ ...document, annotations: [mark, ...over] }, linesAsTheyAre(mark));
    return shown.filter((each) => !over.includes(each));
  });
  const origin = { x: 0, y: 0 };
  const copy = toRgba(cropBitmap(stored.bitmap, { ...origin, ...stored.bitmap }), { inPlace: true });
  return {
    bitmap: wiped({ origin, bitmap: copy }, annotations),
    document: { ...document, annotations: kept },
  };
}

/** The stored copy has left only the letters that the crop shows. */
const linesAsTheyAre = (mark: Annotation): ShownLines =>
  'text' in mark ? { [mark.id]: linesOf(mark).map(({ text }) => text) } : {};
