import { shallow } from 'zustand/shallow';
import type { Annotation } from '../../core/document/document.ts';
import type { PaintMarks } from '../../core/document/sampling.ts';
import type { Message } from '../../core/language/message.ts';
import { intersect, type Point, type Rect } from '../../core/pixels/geometry.ts';
import type { Styles } from '../../core/document/styles.ts';

export type Canvas2D = OffscreenCanvasRenderingContext2D;

/** A square of the picture, with all that decides its pixels. */
export interface Tile {
  readonly rect: Rect;
  readonly annotations: readonly Annotation[];
  /** Some of it lies outside every spotlight. */
  readonly dimmed: boolean;
}

/** A point of a selected annotation that can be dragged. */
export interface Grip<A extends Annotation> {
  readonly at: Point;
  readonly cursor: string;
  drag(dx: number, dy: number, constrain: boolean): A;
}

/** The fields of annotations that the style controls change. */
export type Style = Partial<
  Pick<Styles, 'colour' | 'width' | 'size' | 'fill' | 'look' | 'dashed' | 'bend' | 'zoom' | 'round'>
>;

/** All that is known about one kind of annotation. */
export interface Shape<A extends Annotation> {
  readonly name: Message;
  /** Its style fields, and which remembered style each starts from. */
  readonly styles: { readonly [Field in keyof Style]?: keyof Styles };
  /** Holds every pixel that `paint` may touch. */
  bounds(annotation: A): Rect;
  /** Spares the tiles within `bounds` that a thin or hollow shape leaves alone. */
  misses?(annotation: A, area: Rect): boolean;
  /**
   * Whether two states of it paint `area` alike, so that a drag repaints only where something changed.
   * `roughly` allows the antialiasing to differ.
   */
  alike?(before: A, after: A, area: Rect, roughly: boolean): boolean;
  /** The outline that shows it selected. Without one, its grips do. */
  frame?(annotation: A): Rect;
  hit(annotation: A, point: Point, reach: number): boolean;
  /** The keyboard resizes by the first. */
  grips(annotation: A): Grip<A>[];
  /** Draws on the tile's clear layer of marks, in image coordinates. The context is restored afterwards. */
  paint(context: Canvas2D, annotation: A, tile: Tile, paintMarks: PaintMarks): void;
}

/** The two differ in nothing but the parts of their boxes that lie outside `area`. */
export function sameBoxWithin<A extends { readonly rect: Rect }>(before: A, after: A, area: Rect): boolean {
  const within = ({ rect, ...rest }: A): object => ({ ...rest, ...intersect(rect, area) });
  return shallow(within(before), within(after));
}
