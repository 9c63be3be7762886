import type { KeyboardEvent, ReactNode } from 'react';
import { textBox } from '../../core/document/annotations.ts';
import { MAX_TEXT_LENGTH } from '../../core/document/annotation-schema.ts';
import { t } from '../../core/language/translate.ts';
import { clampPoint, contains } from '../../core/pixels/geometry.ts';
import { inkOf } from '../paint/shapes/text.ts';
import { isWrapped, textFont } from '../paint/wrapping.ts';
import { useEditing } from './store.ts';
import { finishTyping, setTyping, typingBeganAt } from './typing.ts';
import { toCssPoint, type View } from './view.ts';

const CARET_ROOM = 2;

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
  if (!typing || !(inWindow || contains(view.area, clampPoint(typingBeganAt(typing), limits)))) return null;
  const { width, height } = textBox(typing);
  return (
    <textarea
      key={typing.id}
      className="text-layout text-field"
      aria-label={t('annotation.textField')}
      autoFocus
      wrap={isWrapped(typing) ? 'soft' : 'off'}
      spellCheck={false}
      maxLength={MAX_TEXT_LENGTH}
      value={typing.text}
      style={{
        // Laid out at the picture's size and then scaled, so that it wraps alike at every zoom.
        ...toCssPoint(view, typing.at),
        width,
        height,
        transform: `scale(${1 / view.scale}) translateX(-${CARET_ROOM}px)`,
        paddingInline: CARET_ROOM,
        font: textFont(typing.size),
        whiteSpace: isWrapped(typing) ? undefined : 'pre',
        unicodeBidi: typing.breaks ? undefined : 'normal',
        caretColor: inkOf(typing),
      }}
      onChange={(event) => setTyping({ ...typing, text: event.target.value })}
      onFocus={({ target }) => target.setSelectionRange(target.value.length, target.value.length)}
      onKeyDown={onKeyDown}
    />
  );
}
