import type { Annotation, AnnotationKind, AnnotationOf } from './document.ts';
import { inflate, translate, union, type Point, type Rect } from '../pixels/geometry.ts';
import { linesOf } from './lines.ts';

export const LINE_HEIGHT = 1.25;

export type Writing = AnnotationOf<'text' | 'callout'>;

export function ofKind<Kind extends AnnotationKind>(
  annotations: readonly Annotation[],
  kind: Kind,
): AnnotationOf<Kind>[] {
  return annotations.filter((annotation): annotation is AnnotationOf<Kind> => annotation.kind === kind);
}

/** These two hide the picture, every pasted one, and the marks below them. */
export const isHiding = (annotation: Annotation): annotation is AnnotationOf<'redact' | 'erase'> =>
  annotation.kind === 'redact' || annotation.kind === 'erase';

/** These are painted from the pixels around or under them. */
export const readsThePicture = ({ kind }: Annotation): boolean => kind === 'magnifier' || kind === 'erase';

export const hiddenBoxes = (annotations: readonly Annotation[]): Rect[] =>
  annotations.filter(isHiding).map(({ rect }) => rect);

export const redactionOf = (
  id: string,
  rect: Rect,
  { colour = '#000000', look = 'solid' }: Partial<Pick<AnnotationOf<'redact'>, 'colour' | 'look'>> = {},
): AnnotationOf<'redact'> => ({ id, kind: 'redact', rect, colour, look });

export function moved<A extends Annotation>(annotation: A, dx: number, dy: number): A {
  const any: Annotation = annotation;
  const move = <P extends Point>(point: P): P => translate(point, dx, dy);
  if ('rect' in any) return { ...annotation, rect: move(any.rect), ...('at' in any && { at: move(any.at) }) };
  if ('from' in any) return { ...annotation, from: move(any.from), to: move(any.to) };
  if ('points' in any) return { ...annotation, points: any.points.map(move) };
  return { ...annotation, at: move(any.at), ...('tip' in any && { tip: move(any.tip) }) };
}

/** The whole pixels that `points` lie in, and `margin` more all round. */
export function boundsAround(points: readonly Point[], margin = 0): Rect {
  const pixels = points.map(({ x, y }) => ({ x: Math.floor(x), y: Math.floor(y), width: 1, height: 1 }));
  return inflate(union(pixels), Math.ceil(margin));
}

export function textBox(writing: Writing): Rect {
  const { at, size, span } = writing;
  return { ...at, width: span, height: Math.ceil(linesOf(writing).length * size * LINE_HEIGHT) };
}

/** The whole pixels that a line lies in. */
export function lineBox({ at, size, span }: Writing, index: number): Rect {
  const [top, height] = [at.y + index * size * LINE_HEIGHT, size * LINE_HEIGHT];
  const [x, y] = [Math.floor(at.x), Math.floor(top)];
  return { x, y, width: Math.ceil(at.x + span) - x, height: Math.ceil(top + height) - y };
}
