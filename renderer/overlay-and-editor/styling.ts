import type { Writing } from '../../core/document/annotations.ts';
import type { Annotation, AnnotationKind } from '../../core/document/document.ts';
import { DEFAULT_STYLES, type Styles } from '../../core/document/styles.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import { request } from '../shared/ipc.ts';
import type { Style } from '../paint/shape.ts';
import { SHAPES } from '../paint/shapes/index.ts';
import { fontSize } from '../paint/shapes/text.ts';
import { measured } from '../paint/wrapping.ts';
import { changeSelected } from './arrange.ts';
import { fitText } from './fit-text.ts';
import { eyedropperTool } from './tools/eyedropper.ts';
import { withEach } from './tools/tool.ts';
import { allSelectedIn, editing, notifyFailure, useEditing, type EditingState } from './store.ts';
import { setTyping } from './typing.ts';

const MAX_WIDTH = 200;
/** Annotations of different kinds offer these and what they all have. Every control at once would not fit in a row. */
const BASIC_FIELDS = ['colour', 'width', 'size'];

/** What the style controls act on: the text being typed, else the selected annotations, else with none the tool. */
const styledAnnotations = (state: EditingState): Annotation[] =>
  state.typing ? [state.typing] : allSelectedIn(state);

const toolKind = ({ tool, lastTool }: EditingState): AnnotationKind | undefined =>
  (tool === eyedropperTool ? lastTool : tool).kind;

export function styledKinds(state: EditingState): AnnotationKind[] {
  const kinds = styledAnnotations(state).map(({ kind }) => kind);
  return kinds.length > 0 ? kinds : [toolKind(state) ?? []].flat();
}

function styleOf(kind: AnnotationKind, valueOf: (field: string, slot: keyof Styles) => unknown): Style {
  return Object.fromEntries(
    Object.entries(SHAPES[kind].styles).map(([field, slot]) => [field, valueOf(field, slot)]),
  );
}

const ownStyle = (annotation: Annotation): Style =>
  styleOf(
    annotation.kind,
    (field, slot) => (annotation as Record<string, unknown>)[field] ?? DEFAULT_STYLES[slot],
  );

/** The fields that apply now, with their values. Among several annotations, the topmost that has a field gives its value. */
export function currentStyle(state: EditingState): Style {
  const [styles, kind] = [styledAnnotations(state).map(ownStyle), toolKind(state)];
  if (styles.length === 0) return kind ? styleOf(kind, (_field, slot) => state.styles[slot]) : {};
  const topmost = styles.reduce((all, each) => ({ ...all, ...each }));
  const isOffered = (field: string): boolean =>
    BASIC_FIELDS.includes(field) || styles.every((each) => field in each);
  return Object.fromEntries(Object.entries(topmost).filter(([field]) => isOffered(field)));
}

const relaid = (writing: Writing, { steps, limits }: EditingState): Writing =>
  writing.breaks ? fitText(writing, writing, steps.present.crop ?? limits, limits) : measured(writing);

/** Gives each annotation in hand that has `field` what `valueFor` makes of its own value, and remembers that for the next. */
function restyle<Field extends keyof Style>(
  field: Field,
  valueFor: (own: Style[Field]) => Style[Field],
  mergeKey?: string,
): void {
  const state = editing();
  const slot = styledKinds(state)
    .map((kind) => SHAPES[kind].styles[field])
    .findLast(Boolean);
  const styles = { ...state.styles, [slot ?? field]: valueFor(currentStyle(state)[field]) };
  useEditing.setState({ styles });
  request('snip:rememberStyles', styles).catch(notifyFailure);

  function restyled<Kind extends Annotation>(annotation: Kind): Kind {
    const own = ownStyle(annotation)[field];
    return own === undefined || own === valueFor(own)
      ? annotation
      : { ...annotation, [field]: valueFor(own) };
  }
  function fitted(annotation: Annotation): Annotation {
    const result = restyled(annotation);
    return result !== annotation && field === 'size' && 'text' in result ? relaid(result, state) : result;
  }
  if (state.typing) setTyping(restyled(state.typing));
  else if (!state.active)
    changeSelected((selected, working) => withEach(working, selected, fitted), mergeKey);
}

/** Changes with one `mergeKey` are one undo step. */
export function setStyle<Field extends keyof Style>(
  field: Field,
  value: Style[Field],
  mergeKey?: string,
): void {
  restyle(field, () => value, mergeKey);
}

/** One notch thicker or larger, or with -1, thinner or smaller. */
export function stepThickness(direction: number): void {
  const { width, size } = currentStyle(editing());
  const stepped = (value = 0): number => value + direction * Math.max(1, Math.round(value / 10));
  if (width !== undefined) restyle('width', (own) => clamp(stepped(own), 1, MAX_WIDTH), 'thickness');
  if (size !== undefined) restyle('size', (own) => fontSize(stepped(own)), 'thickness');
}
