import type { Annotation, TimeSpan } from './document.ts';

export const ALWAYS: TimeSpan = { start: 0, end: Infinity };

export const lastsThrough = (outer = ALWAYS, inner = ALWAYS): boolean =>
  outer.start <= inner.start && outer.end >= inner.end;

export const overlap = (a: TimeSpan, b: TimeSpan): boolean => a.start < b.end && a.end > b.start;

/** Those that show at any moment of `span`, so that a box covers each frame that it touches. */
export const annotationsDuring = (annotations: readonly Annotation[], span: TimeSpan): Annotation[] =>
  annotations.filter(({ during = ALWAYS }) => overlap(during, span));

/** `span`, cut wherever an annotation comes or goes. */
export function splitAtChanges(annotations: readonly Annotation[], span: TimeSpan): TimeSpan[] {
  const changes = annotations
    .flatMap(({ during }) => (during ? [during.start, during.end] : []))
    .filter((time) => time > span.start && time < span.end);
  const starts = [span.start, ...new Set(changes)].sort((a, b) => a - b);
  return starts.map((start, index) => ({ start, end: starts[index + 1] ?? span.end }));
}
