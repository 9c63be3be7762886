import type { Annotation } from '../../core/document.ts';
import { inflate, union, type Point, type Rect } from '../../core/geometry.ts';

export type Canvas2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** All that is known about one kind of annotation. */
export interface Shape<A extends Annotation> {
  /** Holds every pixel that `paint` may touch. */
  bounds(annotation: A): Rect;
  /** The context is set up for image coordinates, and is restored afterwards. */
  paint(context: Canvas2D, annotation: A): void;
}

export function boundsAround(points: readonly Point[], margin: number): Rect {
  const pixels = points.map(({ x, y }) => ({ x: Math.floor(x), y: Math.floor(y), width: 1, height: 1 }));
  return inflate(union(pixels), Math.ceil(margin) + 1);
}
