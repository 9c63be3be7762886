import { useId, type ReactNode } from 'react';
import './forms.css';

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly detail?: string;
  /** Shown at the far end of its row. */
  readonly aside?: string;
}

interface Props<Value> {
  readonly label: string;
  readonly look: 'segments' | 'rows';
  readonly choices: readonly Choice<Value>[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly autoFocus?: boolean;
}

/** Radio buttons: side by side as one bar, or as rows with room to explain each. */
export function Choices<Value extends string>(props: Props<Value>): ReactNode {
  const name = useId();
  return (
    <div className={`choice-${props.look}`} role="radiogroup" aria-label={props.label}>
      {props.choices.map(({ value, label, detail, aside }) => (
        <label key={value}>
          <input
            type="radio"
            name={name}
            checked={value === props.value}
            autoFocus={props.autoFocus && value === props.value}
            onChange={() => props.onChange(value)}
          />
          <span className="choice-name">{label}</span>
          {detail && <span className="choice-detail muted">{detail}</span>}
          {aside && <span className="muted">{aside}</span>}
        </label>
      ))}
    </div>
  );
}
