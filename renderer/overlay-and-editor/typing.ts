import type { Writing } from '../../core/document/annotations.ts';
import { measured } from './paint/shapes/text.ts';
import { withAnnotation, withoutAnnotation } from './tools/tool.ts';
import { commit, editing, useEditing } from './store.ts';

export function setTyping(writing: Writing): void {
  const typing = measured(writing);
  useEditing.setState(({ steps }) => ({
    typing,
    selectedId: null,
    preview: withAnnotation(steps.present, typing),
  }));
}

/** Text that was emptied is deleted, and text that was left as it stood is no undo step. */
export function finishTyping(): void {
  const { typing, steps } = editing();
  if (!typing) return;
  useEditing.setState({ typing: null, preview: null });
  const before = steps.present.annotations.find(({ id }) => id === typing.id);
  if (typing.text.trim() === '') {
    if (before) commit(withoutAnnotation(steps.present, before));
  } else if (JSON.stringify(before) !== JSON.stringify(typing)) commit(withAnnotation(steps.present, typing));
}
