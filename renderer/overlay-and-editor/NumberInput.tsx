import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { msg } from '../../core/language/message.ts';
import { currentLanguage } from '../../core/language/translate.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import { notify } from './store.ts';

interface Props {
  readonly label: string;
  /** The label is for screen readers alone. */
  readonly unlabelled?: boolean;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly fractional?: boolean;
  readonly onChange: (value: number) => void;
}

const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

/** With the language's point or comma, and nothing else that could not be typed back. */
const withDecimalSign = (value: number): string =>
  value.toLocaleString(currentLanguage().locale, { useGrouping: false, numberingSystem: 'latn' });

/** Applies as it is typed, and says what is wrong when it is left with something else than a number in its range. */
export function NumberInput({ label, unlabelled, value, min, max, fractional, onChange }: Props): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);

  function numberIn(text: string): number | null {
    const number = Number(text.replace(',', '.'));
    const isNumber = (fractional ? /^\s*\d+([.,]\d*)?\s*$/ : /^\s*\d+\s*$/).test(text);
    return isNumber && number >= min && number <= max ? number : null;
  }
  const isWrong = typed !== null && numberIn(typed) === null;

  function change(text: string): void {
    setTyped(text);
    const number = numberIn(text);
    if (number !== null) onChange(number);
  }

  function complain(): void {
    const text = fractional
      ? msg('editor.typeNumber', { min, max })
      : msg('editor.typeWholeNumber', { min, max });
    notify({ tone: 'problem', text });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (event.key === 'Escape') setTyped(null);
    else if (step) change(String(clamp(Math.round(value) + step, min, max)));
    else if (event.key === 'Enter' && isWrong) complain();
    if (step || (event.key === 'Enter' && isWrong)) event.preventDefault();
  }

  return (
    <label className="number-field">
      {!unlabelled && <span aria-hidden>{label}</span>}
      <input
        aria-label={label}
        aria-invalid={isWrong}
        inputMode={fractional ? 'decimal' : 'numeric'}
        value={typed ?? (fractional ? withDecimalSign(value) : value)}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => change(target.value)}
        onBlur={() => {
          if (isWrong) complain();
          setTyped(null);
        }}
        onKeyDown={onKeyDown}
      />
    </label>
  );
}
