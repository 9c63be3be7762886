import type { LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import * as v from 'valibot';
import type { Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { reasonOfIssue } from '../../core/settings/issues.ts';
import { SETTING_SCHEMAS } from '../../core/settings/schema.ts';
import { Problem } from '../shared/Problem.tsx';
import { change } from './store.ts';

interface RowProps {
  readonly label: string;
  readonly hint?: string;
}

export function Row({
  label,
  hint,
  children,
  below,
}: RowProps & { children: ReactNode; below?: ReactNode }): ReactNode {
  return (
    <div className="row">
      <div className="row-text">
        <p className="row-label">{label}</p>
        {hint && <p className="muted">{hint}</p>}
      </div>
      {children}
      {below && <div className="row-below">{below}</div>}
    </div>
  );
}

interface RowButtonProps {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

export function RowButton({ label, icon: Icon, ...button }: RowButtonProps): ReactNode {
  return (
    <button className="icon-button muted" aria-label={label} title={label} {...button}>
      <Icon size={16} />
    </button>
  );
}

interface SwitchProps extends RowProps {
  readonly on: boolean;
  readonly disabled?: boolean;
  readonly onChange: (on: boolean) => void;
}

export function SwitchRow({ on, disabled, onChange, ...row }: SwitchProps): ReactNode {
  return (
    <Row {...row}>
      <input
        className="switch"
        type="checkbox"
        role="switch"
        aria-label={row.label}
        checked={on}
        disabled={disabled}
        onChange={({ target }) => onChange(target.checked)}
      />
    </Row>
  );
}

interface TypedProps extends RowProps {
  readonly name: 'counter' | 'historyLimitMb' | 'folder' | 'languageFolder';
  readonly value: string | number;
  readonly children?: ReactNode;
  /** In place of the plain change. */
  readonly onCommit?: (value: number) => void;
}

/** Applies on Enter or on leaving the field: a half-typed number or path must have no effect. */
export function TypedRow({ name, value, children, onCommit, ...row }: TypedProps): ReactNode {
  const [entered, setEntered] = useState<string | null>(null);
  const [problem, setProblem] = useState<Message | null>(null);
  function commit(): void {
    if (entered === null) return;
    const result = v.safeParse(SETTING_SCHEMAS[name], entered);
    setProblem(result.success ? null : reasonOfIssue(result.issues[0]));
    if (!result.success) return;
    setEntered(null);
    if (onCommit) onCommit(Number(result.output));
    else change({ [name]: result.output });
  }
  return (
    <Row {...row} below={problem && <Problem>{t(problem)}</Problem>}>
      <div className="typed">
        <input
          className={typeof value === 'number' ? 'field number' : 'field path'}
          type="text"
          aria-label={row.label}
          aria-invalid={problem !== null}
          value={entered ?? value}
          onChange={({ target }) => setEntered(target.value)}
          onBlur={commit}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            // Or the same press would answer a question that the change brings up.
            event.preventDefault();
            commit();
          }}
        />
        {children}
      </div>
    </Row>
  );
}
