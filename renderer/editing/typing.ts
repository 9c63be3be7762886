import type { AnnotationOf } from '../../core/document.ts';
import { textSize } from '../tools/text.ts';
import { withAnnotation, type Style } from '../tools/tool.ts';
import { commit, editing, useEditing } from './store.ts';

export function setTyping(typing: AnnotationOf<'text'>): void {
  useEditing.setState(({ steps }) => ({ typing, preview: withAnnotation(steps.present, typing) }));
}

export function finishTyping(): void {
  const { typing, preview } = editing();
  if (!typing) return;
  useEditing.setState({ typing: null, preview: null });
  if (preview && typing.text.trim() !== '') commit(preview);
}

/** Applies to what is drawn next, and to the text being typed. */
export function setStyle(change: Partial<Style>): void {
  const { typing } = editing();
  const style = { ...editing().style, ...change };
  useEditing.setState({ style });
  if (typing) setTyping({ ...typing, colour: style.colour, size: textSize(style) });
}
