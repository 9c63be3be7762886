import { ShieldAlert, X } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { FoundSecret } from '../../../core/ipc/recognition.ts';
import { t } from '../../../core/language/translate.ts';
import { countByKind } from '../../../core/recognition/summary.ts';
import { Modal } from '../../shared/Modal.tsx';
import { UnsearchedQuestion } from '../../shared/UnsearchedQuestion.tsx';
import { Codes } from './Codes.tsx';
import { Progress } from './Progress.tsx';
import { cancelReading, dismissFindings, useRecognition, type Reading } from './store.ts';
import { useWords } from './words.ts';
import { ColumnOffer, FindBar } from './WordsInView.tsx';

const focusPanel = (dialog: HTMLDialogElement): void =>
  dialog.querySelector<HTMLElement>('.reading')?.focus();

/** Modal on every monitor, so that no key or click can export the snip before its secrets are covered. */
function Working({ reading }: { reading: Reading }): ReactNode {
  const [pressed, setPressed] = useState(false);
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') {
      event.preventDefault();
      cancelReading();
    } else if (event.key === 'Enter' || event.ctrlKey) setPressed(true);
  }
  const note = pressed ? t('reading.nothingSent') : t('common.nothingLeaves');
  return (
    <Modal
      label={t(reading.title)}
      className="working"
      onClose={() => undefined}
      onKeyDown={onKeyDown}
      place={focusPanel}
    >
      <Progress title={t(reading.title)} note={note} onCancel={cancelReading} />
    </Modal>
  );
}

function SecretsReport({ secrets }: { secrets: readonly FoundSecret[] }): ReactNode {
  return (
    <div className="notice panel secrets-report" role="status">
      <ShieldAlert size={18} />
      <div>
        <strong>
          {secrets.length > 0 ? t('secrets.added', { count: secrets.length }) : t('secrets.none')}
        </strong>
        {countByKind(secrets).map(([label, count], index) => (
          <span key={index} className="kind">
            {t(label)} × {count}
          </span>
        ))}
        <p>{t('secrets.caution')}</p>
      </div>
      <button className="icon-button" aria-label={t('common.dismiss')} onClick={dismissFindings}>
        <X size={16} />
      </button>
    </div>
  );
}

/** `quiet` gives the report's place to a notice. */
export function Recognition({ quiet }: { quiet: boolean }): ReactNode {
  const { reading, codes, secrets, question } = useRecognition();
  const isFinding = useWords((state) => state.isFinding);
  const hasColumn = useWords((state) => state.column !== null);
  if (isFinding) return <FindBar />;
  if (reading) return <Working reading={reading} />;
  if (question) {
    // Its answer may have put a reading in its place by then.
    const close = (): void => useRecognition.setState({ question: null });
    return (
      <UnsearchedQuestion
        detail={t('unsearched.snip')}
        onSearch={question.search}
        onSkip={question.skip}
        onClose={close}
      />
    );
  }
  if (codes) return <Codes codes={codes} />;
  if (hasColumn && !quiet) return <ColumnOffer />;
  return secrets && !quiet && <SecretsReport secrets={secrets} />;
}
