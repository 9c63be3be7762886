import { create } from 'zustand';
import { ofKind, type Writing } from '../../core/document/annotations.ts';
import { msg, type Message } from '../../core/language/message.ts';
import { placedBounds, type PlacedBitmap } from '../../core/pixels/bitmap.ts';
import { MAX_ANNOTATIONS, type Annotation, type SnipDocument } from '../../core/document/document.ts';
import { reasonOf } from '../../core/errors.ts';
import { union, type Point, type Rect } from '../../core/pixels/geometry.ts';
import { renumbered } from '../../core/document/steps.ts';
import { DEFAULT_STYLES, type Styles } from '../../core/document/styles.ts';
import { pushStep, startUndo, type UndoStack } from '../../core/document/undo.ts';
import type { Row } from '../../core/recognition/types.ts';
import { cropTool } from './tools/crop.ts';
import type { WorkingDocument, Gesture, Selecting, Tool } from './tools/tool.ts';

export interface Notice {
  readonly tone: 'done' | 'problem';
  readonly text: Message;
}

export interface EditingState {
  /** Tells this snip from the next, and stays the same through every edit. */
  readonly snip: symbol;
  /** The untouched pixels: one piece for each monitor. In the editor window, as cuts and turns have left them. */
  readonly source: readonly PlacedBitmap[];
  /** Below this row, which is at the edge of a tile, the source's pixels are still on their way. */
  readonly arrivedTo: number;
  /** The overlay takes input before its pixels have come. */
  readonly awaitsPixels: boolean;
  readonly limits: Rect;
  readonly steps: UndoStack<WorkingDocument>;
  /** Has the last word on each step, and throws to refuse it. The editor window grows its canvas here. */
  readonly adjust: (before: WorkingDocument, after: WorkingDocument) => WorkingDocument;
  /** What shows while a gesture or some typing has not been committed. */
  readonly preview: WorkingDocument | null;
  readonly active: { readonly gesture: Gesture; readonly tool: Tool } | null;
  /** Clicks in a row that changed nothing. Two quick drags or pen dots are no double click. */
  readonly idleClicks: number;
  readonly typing: Writing | null;
  /** The annotation that is selected alone. It has grips, and can be typed in. */
  readonly selectedId: string | null;
  /** Or else the ids of two or more. */
  readonly selectedTogether: readonly string[];
  /** The rectangle that is being dragged around annotations. */
  readonly band: Rect | null;
  /** The selected step shows a field for its number. */
  readonly isTypingNumber: boolean;
  /** What an action last succeeded with. */
  readonly delivered: WorkingDocument | null;
  readonly tool: Tool;
  /** The tool that the eyedropper hands back to. */
  readonly lastTool: Tool;
  readonly styles: Styles;
  readonly selecting: Selecting;
  readonly targets: readonly Rect[];
  /** While Ctrl is held: since when, and the element that the highlight was stepped out to. */
  readonly ctrl: { readonly since: number; readonly steppedTo?: Rect } | null;
  /** The field for the selection's width is to take the keyboard as soon as it shows. */
  readonly wantsSizeField: boolean;
  /** What the editor window shows of the picture. Null in the overlay, which shows it all. */
  readonly sight: Rect | null;
  /** The shortcut sheet is open, on the monitor that holds this point. */
  readonly sheetAt: Point | null;
  readonly pointer: Point;
  readonly notice: Notice | null;
  /** The rows of text that were last read, and the document that they were read in. */
  readonly read: { readonly rows: readonly Row[]; readonly of: SnipDocument } | null;
}

/** The part of the state in which just these are selected. */
export function selectionOf(
  ids: readonly string[],
): Pick<EditingState, 'selectedId' | 'selectedTogether' | 'isTypingNumber'> {
  return {
    selectedId: ids.length === 1 ? ids[0]! : null,
    selectedTogether: ids.length > 1 ? ids : [],
    isTypingNumber: false,
  };
}

function freshState(
  source: readonly PlacedBitmap[],
  working: WorkingDocument,
  pointer: Point,
): Omit<EditingState, 'styles'> {
  return {
    snip: Symbol(),
    source,
    arrivedTo: Infinity,
    awaitsPixels: false,
    limits: union(source.map(placedBounds)),
    steps: startUndo(working),
    adjust: (_before, after) => after,
    preview: null,
    active: null,
    idleClicks: 0,
    typing: null,
    ...selectionOf([]),
    band: null,
    delivered: null,
    tool: cropTool,
    lastTool: cropTool,
    selecting: { shape: working.outline?.kind ?? 'rectangle', ratio: null },
    targets: [],
    ctrl: null,
    wantsSizeField: false,
    sight: null,
    sheetAt: null,
    pointer,
    notice: null,
    read: null,
  };
}

const NO_SNIP = freshState([], { crop: null, annotations: [] }, { x: 0, y: 0 });

export const useEditing = create<EditingState>(() => ({
  ...NO_SNIP,
  styles: DEFAULT_STYLES,
}));

export const editing = (): EditingState => useEditing.getState();

export const shownDocument = (state: EditingState): WorkingDocument => state.preview ?? state.steps.present;

export const selectedIn = (state: EditingState): Annotation | undefined =>
  state.selectedId === null
    ? undefined
    : shownDocument(state).annotations.find(({ id }) => id === state.selectedId);

export const selectedIdsIn = ({ selectedId, selectedTogether }: EditingState): Set<string> =>
  new Set(selectedId === null ? selectedTogether : [selectedId]);

/** From back to front. */
export function allSelectedIn(state: EditingState): Annotation[] {
  const ids = selectedIdsIn(state);
  return ids.size === 0 ? [] : shownDocument(state).annotations.filter(({ id }) => ids.has(id));
}

export function startEditing(
  source: readonly PlacedBitmap[],
  working: WorkingDocument,
  pointer: Point,
  styles: Styles,
): void {
  useEditing.setState({ ...freshState(source, working, pointer), styles });
}

export function stopEditing(): void {
  useEditing.setState(NO_SNIP);
}

/** Makes `working` one undo step. The first selection is where undo stops, not a step. */
export function commit(working: WorkingDocument, mergeKey?: string): void {
  if (working.annotations.length > MAX_ANNOTATIONS) {
    return notify({ tone: 'problem', text: msg('annotation.tooMany', { max: MAX_ANNOTATIONS }) });
  }
  const { steps, adjust } = editing();
  const stepCount = ({ annotations }: WorkingDocument): number => ofKind(annotations, 'step').length;
  let next =
    stepCount(working) === stepCount(steps.present)
      ? working
      : { ...working, annotations: renumbered(working.annotations, steps.present.annotations) };
  try {
    next = adjust(steps.present, next);
  } catch (error) {
    return notifyFailure(error);
  }
  useEditing.setState({
    steps: steps.present.crop ? pushStep(steps, next, mergeKey) : startUndo(next),
    preview: null,
  });
}

export function notify(notice: Notice | null): void {
  useEditing.setState({ notice });
}

export function notifyFailure(error: unknown): void {
  notify({ tone: 'problem', text: reasonOf(error) });
}
