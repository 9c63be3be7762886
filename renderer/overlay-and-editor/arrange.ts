import { moved } from '../../core/document/annotations.ts';
import type { Annotation } from '../../core/document/document.ts';
import { lastStep, nextStep } from '../../core/document/steps.ts';
import { shapeOf } from '../paint/shapes/index.ts';
import { newId, withAnnotation, withEach, type WorkingDocument } from './tools/tool.ts';
import { allSelectedIn, commit, editing, selectedIn, selectionOf, useEditing } from './store.ts';
import { setTyping } from './typing.ts';

// What can be done to the selected annotations.

export const COPY_OFFSET = 16;

export const hasSelected = (): boolean => allSelectedIn(editing()).length > 0;

export function selectAnnotations(annotations: readonly Annotation[]): void {
  useEditing.setState(selectionOf(annotations.map(({ id }) => id)));
}

export function selectAnnotation(annotation: Annotation | undefined): void {
  selectAnnotations(annotation ? [annotation] : []);
}

/** One undo step for all of them, or with `mergeKey` for a run of such changes. */
export function changeSelected(
  change: (selected: readonly Annotation[], working: WorkingDocument) => WorkingDocument,
  mergeKey?: string,
): void {
  const selected = allSelectedIn(editing());
  if (selected.length === 0) return;
  const before = editing().steps.present;
  const after = change(selected, before);
  if (after !== before) commit(after, mergeKey && `${mergeKey} ${selected.map(({ id }) => id).join()}`);
}

/** The next annotation, or with -1 the one before, round and round. */
export function selectNeighbour(direction: number): void {
  const { steps, selectedId } = editing();
  const { annotations } = steps.present;
  const index = annotations.findIndex(({ id }) => id === selectedId);
  selectAnnotation(
    annotations.at(index < 0 ? Math.min(0, direction) : (index + direction) % annotations.length),
  );
}

export function moveSelected(dx: number, dy: number): void {
  changeSelected((selected, working) => withEach(working, selected, (each) => moved(each, dx, dy)), 'move');
}

/** Several have no grips. */
export function dragSelectedGrip(index: number, dx: number, dy: number): void {
  changeSelected(([only, ...others], working) => {
    const grip = others.length === 0 && shapeOf(only!).grips(only!)[index];
    return grip ? withAnnotation(working, grip.drag(dx, dy, false)) : working;
  }, 'resize');
}

export function deleteSelected(): void {
  changeSelected((selected, working) => {
    const gone = new Set(selected);
    return { ...working, annotations: working.annotations.filter((each) => !gone.has(each)) };
  });
}

/** Lays copies on top and selects them. Their steps follow the snip's own, in the order that they had. */
export function addCopies(originals: readonly Annotation[], dx: number, dy: number): void {
  const before = editing().steps.present;
  const last = nextStep(before.annotations).number - 1;
  const copies = originals.map((original): Annotation => {
    const copy = { ...moved(original, dx, dy), id: newId() };
    if (copy.kind !== 'step') return copy;
    const { typed, ...rest } = copy;
    return { ...rest, number: last + copy.number };
  });
  commit({ ...before, annotations: [...before.annotations, ...copies] });
  if (editing().steps.present !== before) selectAnnotations(copies);
}

export const duplicateSelected = (): void => addCopies(allSelectedIn(editing()), COPY_OFFSET, COPY_OFFSET);

/** Moves each past `places` of the others, towards the front. Among themselves they keep their order. */
export function reorderSelected(places: number): void {
  changeSelected((selected, working) => {
    const moving = new Set(selected);
    const { length } = working.annotations;
    const by = Math.max(-length, Math.min(length, places));
    let othersBelow = 0;
    const annotations = working.annotations
      .map((each) => ({ each, height: moving.has(each) ? othersBelow + by : othersBelow++ + 0.5 }))
      .sort((a, b) => a.height - b.height)
      .map(({ each }) => each);
    return annotations.every((each, index) => each === working.annotations[index])
      ? working
      : { ...working, annotations };
  });
}

/** The selected step or, with the step tool in hand and nothing selected, the last one. */
export function stepInHand(): Annotation | undefined {
  const state = editing();
  const step =
    state.tool.kind === 'step' && !hasSelected()
      ? lastStep(state.steps.present.annotations)
      : selectedIn(state);
  return step?.kind === 'step' ? step : undefined;
}

/** Opens the text of the selected annotation, or a step's number. */
export function retypeSelected(): void {
  const [selected, step] = [selectedIn(editing()), stepInHand()];
  if (step) useEditing.setState({ ...selectionOf([step.id]), isTypingNumber: true });
  else if (selected && 'text' in selected) setTyping(selected);
}
