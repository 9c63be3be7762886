import { distance, type Point } from '../../core/geometry.ts';
import { cropTool } from '../tools/crop.ts';
import { handleAt } from '../tools/handles.ts';
import type { PointerInput, Tool, ToolContext } from '../tools/tool.ts';
import { commit, editing, useEditing } from './store.ts';
import { finishTyping, setTyping } from './typing.ts';

function toolContext(reach: number): ToolContext {
  const { steps, style, limits } = editing();
  return { draft: steps.present, style, limits, reach };
}

/** Whatever tool is chosen, the first drag selects and the selection's handles work. */
function toolAt(point: Point, { draft: { crop }, reach }: ToolContext): Tool {
  return !crop || handleAt(crop, point, reach) ? cropTool : editing().tool;
}

export function cursorAt(point: Point, reach: number): string {
  const context = toolContext(reach);
  return toolAt(point, context).cursor(point, context);
}

export function pressPointer(input: PointerInput, reach: number): void {
  finishTyping();
  const context = toolContext(reach);
  const tool = toolAt(input.point, context);
  const gesture = tool.begin(input, context);
  useEditing.setState({ active: { gesture, tool }, preview: gesture.move(input), pointer: input.point });
}

let lastMousePoint: Point | null = null;

export function movePointer(input: PointerInput): void {
  const { active, preview } = editing();
  // Chromium replays the last position that it saw when a window shows, however old that is.
  if (!active && lastMousePoint && distance(lastMousePoint, input.point) === 0) return;
  lastMousePoint = input.point;
  useEditing.setState({ pointer: input.point, preview: active ? active.gesture.move(input) : preview });
}

export function releasePointer(input: PointerInput): void {
  const outcome = editing().active?.gesture.finish(input);
  cancelGesture();
  useEditing.setState(({ idleClicks }) => ({ idleClicks: outcome ? 0 : idleClicks + 1 }));
  if (!outcome) return;
  if ('commit' in outcome) commit(outcome.commit);
  else setTyping(outcome.type);
}

export function cancelGesture(): void {
  if (editing().active) useEditing.setState({ active: null, preview: null });
}

/** Brings any typing or gesture to an end, so that a command sees a settled document. */
export function settle(): void {
  finishTyping();
  cancelGesture();
}
