import type { Writing } from '../../core/document/annotations.ts';
import type { Annotation, AnnotationKind } from '../../core/document/document.ts';
import { DEFAULT_STYLES } from '../../core/document/styles.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import { request } from '../shared/ipc.ts';
import type { Style } from '../paint/shape.ts';
import { SHAPES } from '../paint/shapes/index.ts';
import { fontSize } from '../paint/shapes/text.ts';
import { measured } from '../paint/wrapping.ts';
import { fitText } from './fit-text.ts';
import { eyedropperTool } from './tools/eyedropper.ts';
import { withAnnotation } from './tools/tool.ts';
import { commit, editing, notifyFailure, selectedIn, useEditing, type EditingState } from './store.ts';
import { setTyping } from './typing.ts';

const MAX_WIDTH = 200;

const styledAnnotation = (state: EditingState): Annotation | undefined => state.typing ?? selectedIn(state);

/** What the style controls act on: the text being typed, else the selected annotation, else the tool. */
export function styledKind(state: EditingState): AnnotationKind | undefined {
  return styledAnnotation(state)?.kind ?? (state.tool === eyedropperTool ? state.lastTool : state.tool).kind;
}

/** The fields that apply now, with their values. */
export function currentStyle(state: EditingState): Style {
  const kind = styledKind(state);
  const own: Record<string, unknown> | undefined = styledAnnotation(state);
  const slots = kind ? Object.entries(SHAPES[kind].styles) : [];
  return Object.fromEntries(
    slots.map(([field, slot]) => [field, own ? (own[field] ?? DEFAULT_STYLES[slot]) : state.styles[slot]]),
  );
}

const relaid = (writing: Writing, { steps, limits }: EditingState): Writing =>
  writing.breaks ? fitText(writing, writing, steps.present.crop ?? limits, limits) : measured(writing);

/** Restyles the annotation in hand, and is remembered for the next. Changes with one `mergeKey` are one undo step. */
export function setStyle<Field extends keyof Style>(
  field: Field,
  value: Style[Field],
  mergeKey?: string,
): void {
  const state = editing();
  const kind = styledKind(state);
  const slot = kind && SHAPES[kind].styles[field];
  const styles = { ...state.styles, [slot ?? field]: value };
  useEditing.setState({ styles });
  request('snip:rememberStyles', styles).catch(notifyFailure);

  const selected = selectedIn(state);
  if (!slot || currentStyle(state)[field] === value) return;
  if (state.typing) setTyping({ ...state.typing, [field]: value });
  else if (selected && !state.active) {
    const restyled: Annotation = { ...selected, [field]: value };
    const resized = field === 'size' && 'text' in restyled;
    const working = withAnnotation(state.steps.present, resized ? relaid(restyled, state) : restyled);
    commit(working, mergeKey && `${mergeKey} ${selected.id}`);
  }
}

/** One notch thicker or larger, or with -1, thinner or smaller. */
export function stepThickness(direction: number): void {
  const { width, size } = currentStyle(editing());
  const stepped = (value: number): number => value + direction * Math.max(1, Math.round(value / 10));
  if (width !== undefined) setStyle('width', clamp(stepped(width), 1, MAX_WIDTH), 'thickness');
  if (size !== undefined) setStyle('size', fontSize(stepped(size)), 'thickness');
}
