import { useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import * as v from 'valibot';
import { reasonOf } from '../../core/errors.ts';
import { msg, type Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { reasonOfIssue } from '../../core/settings/issues.ts';
import { ARGUMENT_FIELDS, usesField, windowsProblem } from '../../core/settings/program-arguments.ts';
import { MAX_ACTION_NAME_LENGTH, ownActionSchema, type OwnAction } from '../../core/settings/schema.ts';
import { Choices, type Choice } from '../shared/Choices.tsx';
import { request } from '../shared/ipc.ts';
import { Modal } from '../shared/Modal.tsx';
import { Problem } from '../shared/Problem.tsx';

const EXAMPLE_PROGRAM = 'curl';

type Afterwards = 'wait' | 'copyOutput' | 'staysOpen';

const afterwardsChoices = (): Choice<Afterwards>[] => [
  { value: 'wait', label: t('settings.actionForm.wait') },
  { value: 'copyOutput', label: t('settings.actionForm.copyOutput') },
  { value: 'staysOpen', label: t('settings.actionForm.staysOpen') },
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
  const [entered, setEntered] = useState(before);
  const [problem, setProblem] = useState<Message | null>(null);
  const lines = useRef<HTMLTextAreaElement>(null);
  const title = action ? t('settings.actionForm.changeTitle') : t('settings.actionForm.newTitle');
  function edit(part: Partial<OwnAction>): void {
    setEntered((now) => ({ ...now, ...part }));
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
      (error: unknown) => setProblem(reasonOf(error)),
    );
  }
  function save(event: SyntheticEvent): void {
    event.preventDefault();
    const result = v.safeParse(ownActionSchema, entered);
    if (!result.success) return setProblem(reasonOfIssue(result.issues[0]));
    const { name, program } = result.output;
    if (others.some((other) => other.name === name)) return setProblem(msg('settings.actionForm.nameTaken'));
    const refusal = navigator.userAgent.includes('Windows') && windowsProblem(program, entered.arguments);
    if (refusal) return setProblem(refusal);
    onSave(result.output);
    onClose();
  }
  const hint = usesField(entered.arguments, 'file')
    ? t('settings.actionForm.arguments.hint')
    : t('settings.actionForm.arguments.inputHint', { field: '{file}' });
  return (
    <Modal label={title} className="action-form" onClose={onClose} ignoresOutside>
      <form onSubmit={save}>
        <h2>{title}</h2>
        <label htmlFor="action-name">{t('settings.actionForm.name')}</label>
        <input
          id="action-name"
          className="field"
          type="text"
          maxLength={MAX_ACTION_NAME_LENGTH}
          placeholder={t('settings.actionForm.name.example')}
          value={entered.name}
          onChange={({ target }) => edit({ name: target.value })}
        />
        <label htmlFor="action-program">{t('settings.actionForm.program')}</label>
        <div className="with-button">
          <input
            id="action-program"
            className="field"
            type="text"
            placeholder={EXAMPLE_PROGRAM}
            value={entered.program}
            onChange={({ target }) => edit({ program: target.value })}
          />
          <button type="button" className="button" onClick={browse}>
            {t('settings.browse')}
          </button>
        </div>
        <label htmlFor="action-arguments">{t('settings.actionForm.arguments')}</label>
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
          <div className="name-fields" role="group" aria-label={t('settings.insertField')}>
            {ARGUMENT_FIELDS.map((field) => (
              <button key={field} type="button" onClick={() => insert(field)}>
                {field}
              </button>
            ))}
          </div>
        </div>
        <span className="label">{t('settings.actionForm.then')}</span>
        <Choices
          label={t('settings.actionForm.then')}
          look="segments"
          choices={afterwardsChoices()}
          value={entered.copyOutput ? 'copyOutput' : entered.staysOpen ? 'staysOpen' : 'wait'}
          onChange={(chosen) =>
            edit({ copyOutput: chosen === 'copyOutput', staysOpen: chosen === 'staysOpen' })
          }
        />
        {problem && <Problem>{t(problem)}</Problem>}
        <div className="answers">
          <button type="button" className="button" onClick={onClose}>
            {t('common.cancel')}
          </button>
          <button className="button primary">{t('action.save')}</button>
        </div>
      </form>
    </Modal>
  );
}
