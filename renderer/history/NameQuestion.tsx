import { useState, type ReactNode } from 'react';
import { MAX_ENTRY_NAME, type HistoryEntry } from '../../core/history/entry.ts';
import { t } from '../../core/language/translate.ts';
import { Question } from '../shared/Question.tsx';
import { titleOf } from './Card.tsx';
import { label } from './commands.ts';
import { useHistory } from './store.ts';

const close = (): void => useHistory.setState({ naming: null });

export function NameQuestion({ entry }: { entry: HistoryEntry }): ReactNode {
  const [name, setName] = useState(entry.name ?? '');
  return (
    <Question title={t('history.rename')} onClose={close}>
      <input
        className="field"
        type="text"
        data-answer
        aria-label={t('history.name')}
        placeholder={titleOf({ ...entry, name: '' })}
        maxLength={MAX_ENTRY_NAME}
        value={name}
        onChange={({ target }) => setName(target.value)}
        onFocus={({ target }) => target.select()}
      />
      <div className="answers">
        <button className="button" type="button" onClick={close}>
          {t('common.cancel')}
        </button>
        <button className="button primary" onClick={() => label([entry.id], { name })}>
          {t('history.rename')}
        </button>
      </div>
    </Question>
  );
}
