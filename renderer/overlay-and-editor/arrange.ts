import { moved } from '../../core/document/annotations.ts';
import type { Annotation } from '../../core/document/document.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import { shapeOf } from '../paint/shapes/index.ts';
import { nextStepNumber } from './tools/step.ts';
import { newId, withAnnotation, withoutAnnotation, type WorkingDocument } from './tools/tool.ts';
import { commit, editing, selectedIn, useEditing } from './store.ts';
import { setTyping } from './typing.ts';

// What can be done to the selected annotation.

const COPY_OFFSET = 16;

export const hasSelected = (): boolean => selectedIn(editing()) !== undefined;

export function selectAnnotation(annotation: Annotation | undefined): void {
  useEditing.setState({ selectedId: annotation?.id ?? null });
}

function changeSelected(
  change: (selected: Annotation, working: WorkingDocument) => WorkingDocument,
  mergeKey?: string,
): void {
  const selected = selectedIn(editing());
  if (!selected) return;
  const before = editing().steps.present;
  const after = change(selected, before);
  if (after !== before) commit(after, mergeKey && `${mergeKey} ${selected.id}`);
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
  changeSelected((selected, working) => withAnnotation(working, moved(selected, dx, dy)), 'move');
}

export function dragSelectedGrip(index: number, dx: number, dy: number): void {
  changeSelected((selected, working) => {
    const grip = shapeOf(selected).grips(selected)[index];
    return grip ? withAnnotation(working, grip.drag(dx, dy, false)) : working;
  }, 'resize');
}

export function deleteSelected(): void {
  changeSelected((selected, working) => withoutAnnotation(working, selected));
}

export function duplicateSelected(): void {
  const id = newId();
  changeSelected((selected, working) => {
    const copy = { ...moved(selected, COPY_OFFSET, COPY_OFFSET), id };
    return withAnnotation(
      working,
      copy.kind === 'step' ? { ...copy, number: nextStepNumber(working) } : copy,
    );
  });
  useEditing.setState({ selectedId: id });
}

/** Moves it `places` towards the front. */
export function reorderSelected(places: number): void {
  changeSelected((selected, working) => {
    const from = working.annotations.indexOf(selected);
    const to = clamp(from + places, 0, working.annotations.length - 1);
    return to === from
      ? working
      : { ...working, annotations: working.annotations.toSpliced(from, 1).toSpliced(to, 0, selected) };
  });
}

export function retypeSelected(): void {
  const selected = selectedIn(editing());
  if (selected && 'text' in selected) setTyping(selected);
}
