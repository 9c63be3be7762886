import type { KeyboardEvent, ReactNode } from 'react';
import { MAX_CAPTION, MAX_NOTE, numbersOf } from '../../../core/guide/document.ts';
import { t } from '../../../core/language/translate.ts';
import { focusPicture } from '../../overlay-and-editor/panels.ts';
import { chordOf } from '../../shared/keys.ts';
import { TYPING_COMMANDS } from './commands.ts';
import { StepNumber } from './StepList.tsx';
import { editText, editTitle, presentGuide, selectedIndex, selectedStep, useGuide } from './store.ts';

/** The field's own undo would reach across steps, so the guide's takes its place. */
function onKeyDown(event: KeyboardEvent): void {
  if (event.nativeEvent.isComposing || event.getModifierState('AltGraph')) return;
  const chord = chordOf(event);
  const command = TYPING_COMMANDS.find(({ keys }) => keys.includes(chord));
  const leaves = chord === 'Esc' || (chord === 'Enter' && event.target instanceof HTMLInputElement);
  if (!command && !leaves) return;
  event.preventDefault();
  if (!command) focusPicture();
  else if (command.enabled?.() ?? true) command.run();
}

interface FieldProps {
  readonly className: string;
  readonly label: string;
  readonly hint: string;
  readonly value: string;
  readonly hasLines?: boolean;
  readonly onChange: (text: string) => void;
}

function Field({ className, label, hint, value, hasLines, onChange }: FieldProps): ReactNode {
  const Element = hasLines ? 'textarea' : 'input';
  return (
    <Element
      className={`guide-text ${className}`}
      dir="auto"
      aria-label={label}
      placeholder={hint}
      maxLength={hasLines ? MAX_NOTE : MAX_CAPTION}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      onKeyDown={onKeyDown}
    />
  );
}

export function TitleFields(): ReactNode {
  const { title, introduction } = useGuide(presentGuide);
  return (
    <div className="guide-head">
      <Field
        className="guide-title"
        label={t('guide.title')}
        hint={t('guide.untitled')}
        value={title}
        onChange={(text) => editTitle('title', text)}
      />
      <Field
        className="guide-introduction"
        label={t('guide.introduction')}
        hint={t('guide.introduction.hint')}
        value={introduction}
        hasLines
        onChange={(text) => editTitle('introduction', text)}
      />
    </div>
  );
}

export function StepFields(): ReactNode {
  const { caption, note } = useGuide(selectedStep);
  const number = useGuide((state) => numbersOf(presentGuide(state).steps)[selectedIndex(state)] ?? null);
  return (
    <div className="step-head">
      <StepNumber number={number} />
      <Field
        className="step-caption"
        label={t('guide.caption')}
        hint={t('guide.caption.hint')}
        value={caption}
        onChange={(text) => editText('caption', text)}
      />
      <Field
        className="step-note"
        label={t('guide.note')}
        hint={t('guide.note.hint')}
        value={note}
        hasLines
        onChange={(text) => editText('note', text)}
      />
    </div>
  );
}
