import type { LucideIcon } from 'lucide-react';
import type { Writing } from '../../../core/document/annotations.ts';
import type { Annotation, AnnotationKind, Layout, Outline } from '../../../core/document/document.ts';
import type { Element } from '../../../core/elements/elements.ts';
import type { Snap } from '../../../core/elements/snap.ts';
import type { Message } from '../../../core/language/message.ts';
import type { Point, Rect } from '../../../core/pixels/geometry.ts';
import type { ScreenText } from '../../../core/recognition/screen-text.ts';
import type { Styles } from '../../../core/document/styles.ts';

/** A document being worked on. In the overlay the crop is the selection, and there is none at first. */
export interface WorkingDocument extends Omit<Layout, 'crop'> {
  readonly crop: Rect | null;
}

/** How the next selection is made. */
export interface Selecting {
  readonly shape: 'rectangle' | Outline['kind'];
  /** Width over height. */
  readonly ratio: number | null;
  /** An element is taken without its round corners, which a video would show black. */
  readonly wantsSquareCorners?: boolean;
}

/** Tools see image coordinates only. */
export interface PointerInput {
  readonly point: Point;
  readonly shift: boolean;
  readonly ctrl: boolean;
}

export interface ToolContext {
  readonly working: WorkingDocument;
  /** From back to front. */
  readonly selected: readonly Annotation[];
  readonly styles: Styles;
  readonly selecting: Selecting;
  /** Windows and controls that a click selects, topmost first. */
  readonly targets: readonly Rect[];
  /** The element that a click selects instead, while Ctrl is held. */
  readonly element: Element | null;
  readonly snap: Snap;
  /** The edges of the picture. */
  readonly limits: Rect;
  /** The words that show, once they have been read. */
  readonly text?: ScreenText;
  /** How many image pixels away the pointer still hits a handle. */
  readonly reach: number;
}

/** A click or a stroke that is meant for words. `drawn` is what it leaves where there are none. */
export interface TextGesture {
  readonly kind: 'redact' | 'highlighter';
  readonly from: Point;
  readonly to: Point;
  readonly drawn?: WorkingDocument;
}

/** How a gesture ends: as one undo step, in a text field, with a colour picked, on words, or with nothing changed. */
export type Outcome =
  | { readonly commit: WorkingDocument }
  | { readonly type: Writing }
  | { readonly pick: Point }
  | { readonly onText: TextGesture }
  | 'handled'
  | null;

/** From press to release. It changes nothing by itself, so dropping it cancels it. */
export interface Gesture {
  /** What is selected after the latest input. Without this, nothing is. */
  selects?(): { readonly annotations: readonly Annotation[]; readonly band?: Rect };
  /** The path of the pointer matters, not only where it is now. */
  readonly traces?: boolean;
  move(input: PointerInput): WorkingDocument;
  finish(input: PointerInput): Outcome;
}

export interface Tool {
  readonly id: string;
  readonly label: Message;
  readonly key: string;
  readonly icon: LucideIcon;
  /** What it draws, if anything. */
  readonly kind?: AnnotationKind;
  /** With Ctrl it snaps to elements. */
  readonly snaps?: boolean;
  cursor(point: Point, context: ToolContext): string;
  begin(input: PointerInput, context: ToolContext): Gesture;
}

export type ToolFace = Pick<Tool, 'label' | 'key' | 'icon' | 'snaps'>;

export const newId = (): string => crypto.randomUUID();

/** Puts `annotation` in the place of the one with its id, or else on top. */
export function withAnnotation(working: WorkingDocument, annotation: Annotation): WorkingDocument {
  const index = working.annotations.findIndex(({ id }) => id === annotation.id);
  const annotations =
    index < 0 ? [...working.annotations, annotation] : working.annotations.with(index, annotation);
  return { ...working, annotations };
}

/** Each of `some` gives way to what `change` makes of it. The same document comes back if none changes. */
export function withEach(
  working: WorkingDocument,
  some: readonly Annotation[],
  change: (annotation: Annotation) => Annotation,
): WorkingDocument {
  const ids = new Set(some.map(({ id }) => id));
  const annotations = working.annotations.map((each) => (ids.has(each.id) ? change(each) : each));
  return annotations.some((each, index) => each !== working.annotations[index])
    ? { ...working, annotations }
    : working;
}

export function withoutAnnotation(working: WorkingDocument, { id }: Annotation): WorkingDocument {
  return { ...working, annotations: working.annotations.filter((other) => other.id !== id) };
}
