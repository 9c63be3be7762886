import type { KeyboardEvent, ReactNode } from 'react';
import { textBox } from '../../core/document/annotations.ts';
import { MAX_TEXT_LENGTH } from '../../core/document/annotation-schema.ts';
import { clampPoint, contains } from '../../core/pixels/geometry.ts';
import { inkOf, textFont } from './paint/shapes/text.ts';
import { useEditing } from './store.ts';
import { finishTyping, setTyping } from './typing.ts';
import { toCssRect, type View } from './view.ts';

function onKeyDown(event: KeyboardEvent): void {
  const ends = event.key === 'Escape' || (event.key === 'Enter' && (event.ctrlKey || event.metaKey));
  if (!ends || event.nativeEvent.isComposing) return;
  event.preventDefault();
  finishTyping();
}

/** Supplies the caret and the input method. Its own text is invisible: the painter draws it, as it will export it. */
export function TextField({ view }: { view: View }): ReactNode {
  const typing = useEditing((state) => state.typing);
  const limits = useEditing((state) => state.limits);
  const inWindow = useEditing((state) => state.sight !== null);
  if (!typing || !(inWindow || contains(view.area, clampPoint(typing.at, limits)))) return null;
  const box = textBox(typing);
  return (
    <textarea
      key={typing.id}
      className="text-field"
      aria-label="Annotation text"
      autoFocus
      wrap="off"
      spellCheck={false}
      maxLength={MAX_TEXT_LENGTH}
      value={typing.text}
      style={{
        ...toCssRect(view, { ...box, width: box.width + typing.size }),
        font: textFont(typing.size / view.scale),
        caretColor: inkOf(typing),
      }}
      onChange={(event) => setTyping({ ...typing, text: event.target.value })}
      onFocus={({ target }) => target.setSelectionRange(target.value.length, target.value.length)}
      onKeyDown={onKeyDown}
    />
  );
}
