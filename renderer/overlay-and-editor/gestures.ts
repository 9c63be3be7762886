import { Listeners } from '../../core/listeners.ts';
import { distance, type Point } from '../../core/pixels/geometry.ts';
import { handleAt } from '../paint/handles.ts';
import { cropTool } from './tools/crop.ts';
import { eyedropperTool } from './tools/eyedropper.ts';
import { annotationAt, gripAt, selectTool } from './tools/select.ts';
import type { Gesture, Outcome, PointerInput, TextGesture, Tool, ToolContext } from './tools/tool.ts';
import { pickColour } from './colour.ts';
import { highlightedElement } from './elements/highlight.ts';
import { sideNear } from './elements/lookup.ts';
import { shownText } from './recognition/shown-text.ts';
import { allSelectedIn, commit, editing, selectionOf, useEditing, type EditingState } from './store.ts';
import { finishTyping, setTyping } from './typing.ts';

/** How far an edge snaps, in handle reaches. */
const SNAP_SHARE = 0.75;

/** Tells of each gesture that is meant for words. */
export const textGestures = new Listeners<TextGesture>();

export function toolContext(reach: number): ToolContext {
  const state = editing();
  const { steps, styles, limits, selecting, targets } = state;
  return {
    working: steps.present,
    selected: allSelectedIn(state),
    styles,
    selecting,
    targets,
    element: highlightedElement(state),
    snap: (edge) => sideNear(state, edge, Math.max(1, reach * SNAP_SHARE)),
    limits,
    reach,
    text: shownText(state),
  };
}

/** In the overlay the selection's handles work whatever tool is chosen. */
export const cropHandlesWork = ({ sight, tool }: EditingState): boolean => !sight || tool === cropTool;

/** The first drag selects. After that, Ctrl or a selected annotation takes the pointer from the chosen tool. */
function toolAt(point: Point, context: ToolContext, ctrl: boolean): Tool {
  const { working, selected, reach } = context;
  const { tool } = editing();
  if (tool === eyedropperTool) return tool;
  if (!working.crop) return cropTool;
  if (selected.length > 0 && (gripAt(point, context) || selected.includes(annotationAt(point, context)!)))
    return selectTool;
  if (cropHandlesWork(editing()) && handleAt(working.crop, point, reach)) return cropTool;
  if (!ctrl) return tool;
  // A tool that snaps keeps the pointer, unless that is on a mark. A ruler often starts where another ends.
  const mark = annotationAt(point, context);
  return tool.snaps && (!mark || mark.kind === tool.kind) ? tool : selectTool;
}

export function cursorAt(point: Point, reach: number): string {
  const context = toolContext(reach);
  return (editing().active?.tool ?? toolAt(point, context, false)).cursor(point, context);
}

/** Nothing for a gesture that does not select. */
function selectedBy(gesture: Gesture | undefined): Partial<EditingState> {
  const { annotations, band = null } = gesture?.selects?.() ?? {};
  return annotations ? { ...selectionOf(annotations.map(({ id }) => id)), band } : {};
}

const ctrlAfter = (isHeld: boolean): EditingState['ctrl'] =>
  isHeld ? (editing().ctrl ?? { since: performance.now() }) : null;

let lastInput: PointerInput | null = null;

/** Ctrl changes the highlight and a drag at once, with no move of the pointer. */
export function holdCtrl(ctrl: boolean): void {
  const { active, ctrl: before } = editing();
  if (ctrl === (before !== null)) return;
  useEditing.setState({ ctrl: ctrlAfter(ctrl) });
  if (active && lastInput && !active.gesture.traces) movePointer({ ...lastInput, ctrl });
}

export function pressPointer(input: PointerInput, reach: number): void {
  const wasTyping = editing().typing !== null;
  finishTyping();
  lastInput = input;
  useEditing.setState({ pointer: input.point, ctrl: ctrlAfter(input.ctrl) });
  const context = toolContext(reach);
  const tool = toolAt(input.point, context, input.ctrl);
  // The click that ends a callout would otherwise start another.
  if (wasTyping && tool.kind === 'callout') return;
  const gesture = tool.begin(input, context);
  useEditing.setState({
    active: { gesture, tool },
    preview: gesture.move(input),
    ...(tool !== eyedropperTool && selectionOf([])),
    ...selectedBy(gesture),
  });
}

let lastMousePoint: Point | null = null;

export function movePointer(input: PointerInput): void {
  const { active, preview } = editing();
  // Chromium replays the last position that it saw when a window shows, however old that is.
  if (!active && lastMousePoint && distance(lastMousePoint, input.point) === 0) return;
  lastMousePoint = input.point;
  lastInput = input;
  useEditing.setState({
    ctrl: ctrlAfter(input.ctrl),
    pointer: input.point,
    preview: active ? active.gesture.move(input) : preview,
    ...selectedBy(active?.gesture),
  });
}

export function applyOutcome(outcome: Outcome): void {
  if (!outcome || outcome === 'handled') return;
  if ('onText' in outcome) textGestures.tell(outcome.onText);
  else if ('commit' in outcome) commit(outcome.commit);
  else if ('type' in outcome) setTyping(outcome.type);
  else pickColour(outcome.pick);
}

export function releasePointer(input: PointerInput): void {
  const gesture = editing().active?.gesture;
  const outcome = gesture?.finish(input) ?? null;
  useEditing.setState(selectedBy(gesture));
  cancelGesture();
  useEditing.setState(({ idleClicks }) => ({ idleClicks: outcome ? 0 : idleClicks + 1 }));
  applyOutcome(outcome);
}

export function cancelGesture(): void {
  if (editing().active) useEditing.setState({ active: null, preview: null, band: null });
}

/** Brings any typing or gesture to an end, so that a command sees a settled document. */
export function settle(): void {
  finishTyping();
  cancelGesture();
}

export const settled = (run: () => void) => (): void => {
  settle();
  run();
};

export function chooseTool(tool: Tool): void {
  useEditing.setState((state) => ({
    tool,
    lastTool: state.tool === eyedropperTool ? state.lastTool : state.tool,
    ...(tool !== eyedropperTool && tool !== selectTool && selectionOf([])),
  }));
}
