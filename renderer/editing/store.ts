import { create } from 'zustand';
import { placedBounds, type PlacedBitmap } from '../../core/bitmap.ts';
import type { AnnotationOf } from '../../core/document.ts';
import { union, type Point, type Rect } from '../../core/geometry.ts';
import { pushStep, startUndo, type UndoStack } from '../../core/undo.ts';
import { cropTool } from '../tools/crop.ts';
import type { Draft, Gesture, Style, Tool } from '../tools/tool.ts';

export interface Notice {
  readonly tone: 'done' | 'problem';
  readonly text: string;
}

interface EditingState {
  /** The untouched pixels: one piece for each monitor. */
  readonly source: readonly PlacedBitmap[];
  readonly limits: Rect;
  readonly steps: UndoStack<Draft>;
  /** What shows while a gesture or some typing has not been committed. */
  readonly preview: Draft | null;
  readonly active: { readonly gesture: Gesture; readonly tool: Tool } | null;
  /** Clicks in a row that changed nothing. Two quick drags or pen dots are no double click. */
  readonly idleClicks: number;
  readonly typing: AnnotationOf<'text'> | null;
  readonly tool: Tool;
  readonly style: Style;
  readonly pointer: Point;
  readonly notice: Notice | null;
}

function freshState(
  source: readonly PlacedBitmap[],
  draft: Draft,
  pointer: Point,
): Omit<EditingState, 'style'> {
  return {
    source,
    limits: union(source.map(placedBounds)),
    steps: startUndo(draft),
    preview: null,
    active: null,
    idleClicks: 0,
    typing: null,
    tool: cropTool,
    pointer,
    notice: null,
  };
}

const NO_SNIP = freshState([], { crop: null, annotations: [] }, { x: 0, y: 0 });

export const useEditing = create<EditingState>(() => ({
  ...NO_SNIP,
  style: { colour: '#ff3b30', width: 4 },
}));

export const editing = (): EditingState => useEditing.getState();

export const shownDraft = (state: EditingState): Draft => state.preview ?? state.steps.present;

export function startEditing(source: readonly PlacedBitmap[], draft: Draft, pointer: Point): void {
  useEditing.setState(freshState(source, draft, pointer));
}

export function stopEditing(): void {
  useEditing.setState(NO_SNIP);
}

/** Makes `draft` one undo step. The first selection is where undo stops, not a step. */
export function commit(draft: Draft, mergeKey?: string): void {
  useEditing.setState(({ steps }) => ({
    steps: steps.present.crop ? pushStep(steps, draft, mergeKey) : startUndo(draft),
    preview: null,
  }));
}

export function notify(notice: Notice | null): void {
  useEditing.setState({ notice });
}
