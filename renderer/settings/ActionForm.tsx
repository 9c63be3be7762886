import { useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import * as v from 'valibot';
import { messageOf } from '../../core/errors.ts';
import { ARGUMENT_FIELDS, usesField, windowsProblem } from '../../core/settings/program-arguments.ts';
import { MAX_ACTION_NAME_LENGTH, ownActionSchema, type OwnAction } from '../../core/settings/schema.ts';
import { Choices, type Choice } from '../shared/Choices.tsx';
import { request } from '../shared/ipc.ts';
import { Modal } from '../shared/Modal.tsx';
import { Problem } from '../shared/Problem.tsx';

type Afterwards = 'wait' | 'copyOutput' | 'staysOpen';

const AFTERWARDS: readonly Choice<Afterwards>[] = [
  { value: 'wait', label: 'Wait for it' },
  { value: 'copyOutput', label: 'Copy what it prints' },
  { value: 'staysOpen', label: 'Leave it open' },
];

const BLANK: OwnAction = {
  name: '',
  program: '',
  arguments: ['{file}'],
  copyOutput: false,
  staysOpen: false,
  hotkeys: [],
};

interface Props {
  /** Absent for a new one. */
  readonly action?: OwnAction;
  readonly others: readonly OwnAction[];
  readonly onSave: (action: OwnAction) => void;
  readonly onClose: () => void;
}

const argumentsIn = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

export function ActionForm({ action, others, onSave, onClose }: Props): ReactNode {
  const before = action ?? BLANK;
  const [draft, setDraft] = useState(before);
  const [problem, setProblem] = useState<string | null>(null);
  const lines = useRef<HTMLTextAreaElement>(null);
  const title = action ? 'Change the action' : 'New action';
  function edit(part: Partial<OwnAction>): void {
    setDraft((now) => ({ ...now, ...part }));
    setProblem(null);
  }
  function insert(field: string): void {
    const input = lines.current!;
    input.setRangeText(`{${field}}`, input.selectionStart, input.selectionEnd, 'end');
    input.focus();
    edit({ arguments: argumentsIn(input.value) });
  }
  function browse(): void {
    request('settings:chooseProgram', undefined).then(
      (program) => program && edit({ program }),
      (error: unknown) => setProblem(messageOf(error)),
    );
  }
  function save(event: SyntheticEvent): void {
    event.preventDefault();
    const result = v.safeParse(ownActionSchema, draft);
    if (!result.success) return setProblem(`${result.issues[0].message}.`);
    const { name, program } = result.output;
    if (others.some((other) => other.name === name)) return setProblem('Another action has that name.');
    const refusal = navigator.userAgent.includes('Windows') && windowsProblem(program, draft.arguments);
    if (refusal) return setProblem(refusal);
    onSave(result.output);
    onClose();
  }
  const hint = usesField(draft.arguments, 'file')
    ? 'One on each line, with no quotes around it. No shell reads them.'
    : 'One on each line. Without {file}, the program gets the picture as its input.';
  return (
    <Modal label={title} className="action-form" onClose={onClose} ignoresOutside>
      <form onSubmit={save}>
        <h2>{title}</h2>
        <label htmlFor="action-name">Name</label>
        <input
          id="action-name"
          className="field"
          type="text"
          maxLength={MAX_ACTION_NAME_LENGTH}
          placeholder="Upload"
          value={draft.name}
          onChange={({ target }) => edit({ name: target.value })}
        />
        <label htmlFor="action-program">Program</label>
        <div className="with-button">
          <input
            id="action-program"
            className="field"
            type="text"
            placeholder="curl"
            value={draft.program}
            onChange={({ target }) => edit({ program: target.value })}
          />
          <button type="button" className="button" onClick={browse}>
            Browse…
          </button>
        </div>
        <label htmlFor="action-arguments">Arguments</label>
        <div className="arguments">
          <textarea
            ref={lines}
            id="action-arguments"
            className="field patterns"
            wrap="off"
            defaultValue={before.arguments.join('\n')}
            onChange={({ target }) => edit({ arguments: argumentsIn(target.value) })}
          />
          <p className="muted">{hint}</p>
          <div className="name-fields" role="group" aria-label="Insert a field">
            {ARGUMENT_FIELDS.map((field) => (
              <button key={field} type="button" onClick={() => insert(field)}>
                {field}
              </button>
            ))}
          </div>
        </div>
        <span className="label">Then</span>
        <Choices
          label="Then"
          look="segments"
          choices={AFTERWARDS}
          value={draft.copyOutput ? 'copyOutput' : draft.staysOpen ? 'staysOpen' : 'wait'}
          onChange={(chosen) =>
            edit({ copyOutput: chosen === 'copyOutput', staysOpen: chosen === 'staysOpen' })
          }
        />
        {problem && <Problem>{problem}</Problem>}
        <div className="answers">
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button className="button primary">Save</button>
        </div>
      </form>
    </Modal>
  );
}
