import { ExplainedError } from '../errors.ts';
import { msg } from '../language/message.ts';
import type { Bitmap } from '../pixels/bitmap.ts';
import { clamp, intersect, translate, type Point, type Rect } from '../pixels/geometry.ts';
import { MAX_THICKNESS } from './annotation-schema.ts';
import { moved, ofKind } from './annotations.ts';
import { checkAddedSizes, withPictureBeside } from './combine.ts';
import {
  bareDocument,
  MAX_ANNOTATIONS,
  type Annotation,
  type Layout,
  type SnipDocument,
} from './document.ts';
import { checkLimits, finished, scaledSize } from './finishing.ts';
import { flatten } from './flatten.ts';
import { canGrow } from './reshape-geometry.ts';
import { asHiding } from './reshape.ts';
import { renumbered, shownNumber } from './steps.ts';

/** A picture, and the marks that go on it. */
export interface Marked {
  readonly picture: Bitmap;
  readonly marks: readonly Annotation[];
}

function scaledMark(mark: Annotation, scale: number): Annotation {
  const point = ({ x, y }: Point): Point => ({ x: Math.round(x * scale), y: Math.round(y * scale) });
  const thickness = (value: number): number => clamp(Math.round(value * scale), 1, MAX_THICKNESS);
  // Outwards, so that a box hides no less.
  function rect({ x, y, width, height }: Rect): Rect {
    const [left, top] = [Math.floor(x * scale), Math.floor(y * scale)];
    return {
      x: left,
      y: top,
      width: Math.ceil((x + width) * scale) - left,
      height: Math.ceil((y + height) * scale) - top,
    };
  }
  return {
    ...mark,
    ...('rect' in mark && { rect: rect(mark.rect) }),
    ...('at' in mark && { at: point(mark.at) }),
    ...('tip' in mark && { tip: point(mark.tip) }),
    ...('from' in mark && { from: point(mark.from), to: point(mark.to) }),
    ...('points' in mark && { points: mark.points.map(point) }),
    ...('width' in mark && { width: thickness(mark.width) }),
    ...('size' in mark && { size: thickness(mark.size) }),
    ...('span' in mark && { span: Math.ceil(mark.span * scale) }),
  };
}

/**
 * A stored copy with its scale and frame applied, and its marks to match. Null where those would not look as they did:
 * a scaled ruler gives another length, a spotlight would dim a frame, and a frame goes by the added pictures' shape.
 */
export function markedPicture(bitmap: Bitmap, document: SnipDocument): Marked | null {
  const { crop, scale = 1, frame, annotations, reshapes } = document;
  const has = (kind: Annotation['kind']): boolean => annotations.some((each) => each.kind === kind);
  const lights = ofKind(annotations, 'spotlight');
  if (scale !== 1 && has('ruler')) return null;
  if (frame && (lights.length > 0 || canGrow(reshapes))) return null;
  if (lights.length > 0 && !lights.some(({ rect }) => intersect(rect, crop))) return null;

  const ground = flatten([{ origin: { x: 0, y: 0 }, bitmap }], { ...document, annotations: [] }, []);
  const padding = frame?.padding ?? 0;
  const own = { x: 0, y: 0, ...scaledSize(document) };
  const marks = annotations.flatMap((each) => {
    const atOrigin = moved(each, -crop.x, -crop.y);
    const mark = scale === 1 ? atOrigin : scaledMark(atOrigin, scale);
    // These would otherwise act on the picture beside.
    const isArea = mark.kind === 'spotlight' || mark.kind === 'invert' || asHiding(mark).length > 0;
    if (!isArea || !('rect' in mark)) return moved(mark, padding, padding);
    const rect = intersect(mark.rect, own);
    return rect ? { ...mark, rect: translate(rect, padding, padding) } : [];
  });
  return { picture: finished(ground, document), marks };
}

/** The steps follow `earlier` ones in the sequence, and still show the numbers that they had. */
function withStepsAfter(earlier: number, marks: readonly Annotation[]): Annotation[] {
  return marks.map((mark) => {
    if (mark.kind !== 'step' || earlier === 0) return mark;
    return { ...mark, number: earlier + mark.number, ...(mark.number === 1 && { typed: shownNumber(mark) }) };
  });
}

/** The document for the first picture as the source, with the others following it in order. */
export function joined(
  [first, ...others]: readonly [Marked, ...Marked[]],
  side: 'right' | 'below',
): SnipDocument {
  const bounds = { x: 0, y: 0, width: first.picture.width, height: first.picture.height };
  const bare = bareDocument(bounds);
  const layout = others.reduce<Layout>(
    (sofar, { picture }, index) => withPictureBeside(sofar, `joined-${index + 1}`, picture, side, bounds),
    bare,
  );
  checkLimits(layout);

  const places = [bounds, ...ofKind(layout.annotations, 'image').map(({ rect }) => rect)];
  const isLit = ({ marks }: Marked): boolean => marks.some(({ kind }) => kind === 'spotlight');
  const all = [first, ...others];
  const marks: Annotation[] = [];
  all.forEach((marked, index) => {
    const place = places[index]!;
    const own = withStepsAfter(ofKind(marks, 'step').length, marked.marks).map((mark) =>
      moved(mark, place.x, place.y),
    );
    // One picture's spotlight would dim all the others.
    if (all.some(isLit) && !isLit(marked)) own.unshift({ id: '', kind: 'spotlight', rect: place });
    marks.push(...own.map((mark, at) => ({ ...mark, id: `mark-${index}-${at}` })));
  });
  const annotations = renumbered([...layout.annotations, ...marks]);
  if (annotations.length > MAX_ANNOTATIONS)
    throw new ExplainedError(msg('historyStore.joinTooManyMarks', { most: MAX_ANNOTATIONS }));
  checkAddedSizes(ofKind(annotations, 'image').map(({ picture }) => picture));
  return { ...bare, ...layout, annotations };
}
