import { ExplainedError } from '../errors.ts';
import { msg } from '../language/message.ts';
import {
  centre,
  containsRect,
  distance,
  intersect,
  keepInside,
  type Point,
  type Rect,
} from '../pixels/geometry.ts';
import { isHiding, LINE_HEIGHT, moved, textBox, type Writing } from './annotations.ts';
import type { Reshape, ReshapeOf } from './canvas-schema.ts';
import {
  DOCUMENT_VERSION,
  type Annotation,
  type AnnotationOf,
  type Layout,
  type Outline,
  type SnipDocument,
} from './document.ts';
import { checkPastedSize, embed, pastedPixels } from './embedded.ts';
import { withSubjectsHidden } from './lens.ts';
import { linesOf, withLines } from './lines.ts';
import { keptOf } from './outline.ts';
import { visibleAnnotations } from './redaction.ts';
import {
  cornerAfter,
  hasArea,
  isCutAway,
  pixelAfter,
  placeOfJoin,
  rectAfter,
  SIDE_ALONG,
} from './reshape-geometry.ts';
import { reshapePixels } from './reshape-pixels.ts';

// A reshape moves the source's pixels. These move the crop and the annotations with them.

type Image = AnnotationOf<'image'>;
type Move = Exclude<Reshape, { kind: 'keep' }>;

const UNIT = { x: 0, y: 0, width: 1, height: 1 };

/** People hide things under a filled box too. */
export function asHiding(annotation: Annotation): Annotation[] {
  if (annotation.kind === 'rectangle' && annotation.fill === 'solid')
    return [{ ...annotation, kind: 'erase' }];
  return isHiding(annotation) ? [annotation] : [];
}

/** What shows of the annotation at `index`, by the rules of the history's copy. */
function whatShows(layout: Layout, index: number, { redactions = true } = {}): Annotation[] {
  const annotation = layout.annotations[index]!;
  const above = redactions ? layout.annotations.slice(index + 1).flatMap(asHiding) : [];
  // Shortened lines are for `withoutShortenedLines` to judge.
  const lines = 'text' in annotation ? linesOf(annotation).map(({ text }) => text) : [];
  const document: SnipDocument = {
    ...layout,
    version: DOCUMENT_VERSION,
    annotations: [annotation, ...above],
  };
  const shown = visibleAnnotations(document, { [annotation.id]: lines });
  return shown.filter(({ kind, id }) => kind === annotation.kind && id === annotation.id).slice(0, 1);
}

/** Text without each line that the crop shortens by part of a letter or more, since the rest would come into view. */
function withoutShortenedLines(annotation: Annotation, layout: Layout): Annotation[] {
  if (!('text' in annotation)) return [annotation];
  const { at, size, span } = annotation;
  const slack = Math.min(size / 4, (span - 1) / 2);
  const all = linesOf(annotation);
  const lines = all.map((line, index) => {
    const y = Math.floor(at.y + (index + 0.5) * size * LINE_HEIGHT);
    const middle = { x: Math.round(at.x + slack), y, width: Math.ceil(span - 2 * slack), height: 1 };
    return keptOf(middle, layout.crop, layout.outline) === 'all' ? line : { ...line, text: '' };
  });
  const kept = lines.every((line, index) => line === all[index]) ? annotation : withLines(annotation, lines);
  return kept.kind === 'text' && kept.text.trim() === '' ? [] : [kept];
}

function imageAfter(move: Move, image: Image, { crop, outline, annotations }: Layout): Annotation[] {
  const rect = rectAfter(move, image.rect);
  if (!hasArea(rect)) return [];
  if (move.kind === 'cut' && rect.width === image.rect.width && rect.height === image.rect.height)
    return [{ ...image, rect }];
  // Resampled anew, a hidden pixel could slip out past an edge. So only a picture that shows whole keeps its detail.
  const showsWhole =
    move.kind !== 'cut' &&
    !outline &&
    containsRect(crop, image.rect) &&
    !annotations.some((other) => isHiding(other) && intersect(other.rect, image.rect));
  const { width, height } = showsWhole ? image.picture : image.rect;
  checkPastedSize({ width, height });
  const place = { ...image.rect, width, height };
  const { bitmap } = reshapePixels(pastedPixels({ ...image, rect: place }, place)!, [move]);
  return [{ ...image, rect, picture: embed(bitmap) }];
}

/** Without the lines that a strip takes out. */
function linesLeft(cut: ReshapeOf<'cut'>, writing: Writing): Writing | null {
  const box = textBox(writing);
  if (cut.axis === 'x') return hasArea(rectAfter(cut, box)) ? writing : null;
  const middleOf = (line: number): Point => ({
    x: box.x,
    y: box.y + (line + 0.5) * writing.size * LINE_HEIGHT,
  });
  const all = linesOf(writing);
  const lines = all.filter((_, index) => !isCutAway(cut, middleOf(index)));
  if (lines.length === all.length) return writing;
  if (lines.length === 0) return null;
  const first = all.indexOf(lines[0]!);
  return {
    ...withLines(writing, lines),
    at: { x: box.x, y: box.y + Math.round(first * writing.size * LINE_HEIGHT) },
  };
}

/** Text stays upright and readable. Its middle follows the picture, and what was within the crop stays so. */
function writingAfter(move: Move, whole: Writing, crop: Rect): Annotation[] {
  const writing = move.kind === 'cut' ? linesLeft(move, whole) : whole;
  if (!writing) return [];
  const box = textBox(writing);
  const middle = cornerAfter(move, { x: box.x + box.width / 2, y: box.y + box.height / 2 });
  const followed =
    move.kind === 'cut'
      ? cornerAfter(move, box)
      : { x: Math.floor(middle.x - box.width / 2), y: Math.floor(middle.y - box.height / 2) };
  const { x, y } = containsRect(crop, box)
    ? keepInside({ ...box, ...followed }, rectAfter(move, crop))
    : followed;
  const placed = moved(writing, x - box.x, y - box.y);
  return [
    writing.kind === 'callout'
      ? { ...(placed as typeof writing), tip: pixelAfter(move, writing.tip) }
      : placed,
  ];
}

function annotationAfter(move: Move, annotation: Annotation, layout: Layout): Annotation[] {
  const isGone = (point: Point): boolean => move.kind === 'cut' && isCutAway(move, point);
  if (annotation.kind === 'image') return imageAfter(move, annotation, layout);
  if ('text' in annotation) return writingAfter(move, annotation, layout.crop);
  if ('rect' in annotation) {
    const rect = rectAfter(move, annotation.rect);
    if (!hasArea(rect)) return [];
    if (annotation.kind !== 'magnifier') return [{ ...annotation, rect }];
    const isOnSubject = distance(annotation.at, centre(annotation.rect)) === 0;
    return [{ ...annotation, rect, at: isOnSubject ? centre(rect) : cornerAfter(move, annotation.at) }];
  }
  if ('points' in annotation) {
    // Of a run within the strip only the ends stay, at the seam.
    const points = annotation.points
      .filter((_, index, all) => !all.slice(Math.max(0, index - 1), index + 2).every(isGone))
      .map((point) => pixelAfter(move, point));
    return points.length > 0 ? [{ ...annotation, points }] : [];
  }
  if ('from' in annotation) {
    const { from, to } = annotation;
    if (isGone(from) && isGone(to)) return [];
    // In a mirror, left and right change places.
    const bent =
      move.kind === 'flip' && 'bend' in annotation && annotation.bend ? { bend: -annotation.bend } : {};
    return [{ ...annotation, ...bent, from: pixelAfter(move, from), to: pixelAfter(move, to) }];
  }
  return isGone(annotation.at) ? [] : [{ ...annotation, at: pixelAfter(move, annotation.at) }];
}

function outlineAfter(move: Move, outline: Outline | undefined): Outline | undefined {
  if (outline?.kind !== 'freeform') return outline;
  return { ...outline, points: outline.points.map((point) => cornerAfter({ ...move, rect: UNIT }, point)) };
}

/** A join is final after a turn, and after a cut near it: moving it could bring back a copy of what was cut. */
function joinsAfter(move: Move, { joins, reshapes }: Layout): Layout['joins'] {
  if (move.kind !== 'cut') return undefined;
  const { axis, rect } = move;
  const kept = joins?.filter((join) => {
    const at = placeOfJoin(join, reshapes);
    return (
      join.axis === axis &&
      (rect[axis] > at + join.reach || rect[axis] + rect[SIDE_ALONG[axis]] < at - join.reach)
    );
  });
  return kept?.length ? kept : undefined;
}

/** Makes the crop and its outline final. What they leave out is gone, but for the `spared` annotations. */
export function withCropKept(layout: Layout, spared: readonly Annotation[] = []): Layout {
  const { reshapes = [], crop, outline } = layout;
  const annotations = layout.annotations.flatMap((annotation, index): Annotation[] => {
    if (spared.includes(annotation)) return [annotation];
    if (annotation.kind === 'image' && !outline && containsRect(crop, annotation.rect)) return [annotation];
    if (!isHiding(annotation) && annotation.kind !== 'invert')
      return whatShows(layout, index, { redactions: false }).flatMap((shown) =>
        withoutShortenedLines(shown, layout),
      );
    // It would otherwise cover a picture that is added beside the crop.
    const rect = intersect(annotation.rect, crop);
    return rect ? [{ ...annotation, rect }] : [];
  });
  return {
    ...layout,
    reshapes: [...reshapes, { kind: 'keep', rect: crop, outline }],
    joins: undefined,
    outline: undefined,
    annotations,
  };
}

/** The document after a cut, a quarter turn or a flip. Throws when a cut would leave nothing. */
export function reshaped(before: Layout, move: Move): Layout {
  const crop = rectAfter(move, before.crop);
  if (!hasArea(crop)) throw new ExplainedError(msg('document.nothingLeft'));
  // Fitted to a shorter crop, an outline would take in pixels that it had left out.
  const kept = move.kind === 'cut' && before.outline ? withCropKept(before) : before;
  // What a lens shows can shift under a box that is drawn on it.
  const layout = { ...kept, annotations: withSubjectsHidden(kept.annotations) };
  // Letters never follow the pixels exactly, nor do strokes across a cut, so hidden ones could come out of hiding.
  const canSlip = (annotation: Annotation): boolean =>
    !('rect' in annotation) && (move.kind === 'cut' || 'at' in annotation);
  const annotations = layout.annotations
    .flatMap((annotation, index) => (canSlip(annotation) ? whatShows(layout, index) : [annotation]))
    .flatMap((annotation) => (move.kind === 'cut' ? [annotation] : withoutShortenedLines(annotation, layout)))
    .flatMap((annotation) => annotationAfter(move, annotation, layout));
  return {
    ...layout,
    reshapes: [...(layout.reshapes ?? []), move],
    joins: joinsAfter(move, layout),
    crop,
    outline: outlineAfter(move, layout.outline),
    annotations,
  };
}
