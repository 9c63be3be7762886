import type { LucideIcon } from 'lucide-react';
import type { Annotation, AnnotationOf } from '../../core/document.ts';
import type { Point, Rect } from '../../core/geometry.ts';

/** A document being worked on. In the overlay the crop is the selection, and there is none at first. */
export interface Draft {
  readonly crop: Rect | null;
  readonly annotations: readonly Annotation[];
}

export interface Style {
  readonly colour: string;
  readonly width: number;
}

/** Tools see image coordinates only. */
export interface PointerInput {
  readonly point: Point;
  readonly shift: boolean;
}

export interface ToolContext {
  readonly draft: Draft;
  readonly style: Style;
  /** The edges of the picture. */
  readonly limits: Rect;
  /** How many image pixels away the pointer still hits a handle. */
  readonly reach: number;
}

/** How a gesture ends: as one undo step, in a text field, or with nothing changed. */
export type Outcome = { readonly commit: Draft } | { readonly type: AnnotationOf<'text'> } | null;

/** From press to release. It changes nothing by itself, so dropping it cancels it. */
export interface Gesture {
  move(input: PointerInput): Draft;
  finish(input: PointerInput): Outcome;
}

export interface Tool {
  readonly label: string;
  readonly key: string;
  readonly icon: LucideIcon;
  cursor(point: Point, context: ToolContext): string;
  begin(input: PointerInput, context: ToolContext): Gesture;
}

export const newId = (): string => crypto.randomUUID();

export function withAnnotation(draft: Draft, annotation: Annotation): Draft {
  return { ...draft, annotations: [...draft.annotations, annotation] };
}
