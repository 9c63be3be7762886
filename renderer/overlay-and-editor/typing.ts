import type { Writing } from '../../core/document/annotations.ts';
import type { Point } from '../../core/pixels/geometry.ts';
import { fitText } from './fit-text.ts';
import { withAnnotation, withoutAnnotation } from './tools/tool.ts';
import { commit, editing, selectionOf, useEditing } from './store.ts';

/** Where the text stood when the typing began, and the size asked for. It returns to both as it gets shorter. */
let begun: Writing | undefined;

/** The text may move as it grows, but its field stays on the monitor that holds this point. */
export const typingBeganAt = (typing: Writing): Point => (begun ?? typing).at;

function laidOut(writing: Writing): Writing {
  const { typing, steps, limits } = editing();
  if (!begun || typing?.id !== writing.id) {
    begun = writing;
    // Opening a text is no change to it.
    if (writing.text !== '') return writing;
  } else if (writing.size !== typing.size) begun = { ...begun, size: writing.size };
  else if (writing.text === typing.text) return writing;
  return fitText({ ...writing, size: begun.size }, begun, steps.present.crop ?? limits, limits);
}

export function setTyping(writing: Writing): void {
  const typing = laidOut(writing);
  useEditing.setState(({ steps }) => ({
    typing,
    ...selectionOf([]),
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
