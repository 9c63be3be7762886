import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { MAX_TYPED_STEP } from '../../core/document/annotation-schema.ts';
import type { AnnotationOf } from '../../core/document/document.ts';
import { shownNumber, withTypedNumber } from '../../core/document/steps.ts';
import { t } from '../../core/language/translate.ts';
import { clampPoint, contains, translate } from '../../core/pixels/geometry.ts';
import { commit, editing, selectedIn, useEditing } from './store.ts';
import { toCssPoint, type View } from './view.ts';

const close = (): void => useEditing.setState({ isTypingNumber: false });

function onKeyDown(event: KeyboardEvent): void {
  if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
  event.preventDefault();
  close();
}

function Field({ step, view }: { step: AnnotationOf<'step'>; view: View }): ReactNode {
  const [text, setText] = useState(String(shownNumber(step)));
  function change(typed: string): void {
    // An input method may give full-width digits.
    const digits = typed.normalize('NFKC').replace(/\D/g, '');
    setText(digits);
    const { present } = editing().steps;
    const annotations = withTypedNumber(present.annotations, step.id, digits ? Number(digits) : undefined);
    commit({ ...present, annotations }, `number ${step.id}`);
  }
  return (
    <input
      className="step-field"
      aria-label={t('annotation.stepNumber')}
      autoFocus
      inputMode="numeric"
      maxLength={String(MAX_TYPED_STEP).length}
      value={text}
      style={toCssPoint(view, translate(step.at, 0.5, 0.5))}
      onChange={({ target }) => change(target.value)}
      onFocus={({ target }) => target.select()}
      onBlur={close}
      onKeyDown={onKeyDown}
    />
  );
}

/** Lies on the selected step while its number is typed. The steps after it follow at each key. */
export function StepField({ view }: { view: View }): ReactNode {
  const step = useEditing((state) => (state.isTypingNumber ? selectedIn(state) : undefined));
  const limits = useEditing((state) => state.limits);
  const inWindow = useEditing((state) => state.sight !== null);
  if (step?.kind !== 'step' || !(inWindow || contains(view.area, clampPoint(step.at, limits)))) return null;
  return <Field key={step.id} step={step} view={view} />;
}
