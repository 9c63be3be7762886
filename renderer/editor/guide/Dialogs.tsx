import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { MAX_CAPTION } from '../../../core/guide/document.ts';
import { fileNameOf, type HistoryEntry } from '../../../core/history/entry.ts';
import type { Message } from '../../../core/language/message.ts';
import { currentLanguage, t } from '../../../core/language/translate.ts';
import { notifyFailure } from '../../overlay-and-editor/store.ts';
import { request } from '../../shared/ipc.ts';
import { KeyCaps } from '../../shared/KeyCaps.tsx';
import { Modal } from '../../shared/Modal.tsx';
import { Question } from '../../shared/Question.tsx';
import { UnsearchedQuestion } from '../../shared/UnsearchedQuestion.tsx';
import { addStep, hideEverywhere } from './changes.ts';
import { closeNow, saveAndClose } from './delivering.ts';
import { guideState, showDialog, useGuide, type GuideDialog } from './store.ts';
import { Thumbnail } from './Thumbnail.tsx';

/** Its answer may have put another in its place by then. */
const closing = (dialog: GuideDialog) => (): void =>
  void (guideState().dialog === dialog && showDialog(null));

const cancel = (): void => void request('guide:cancel', undefined);

const focusPanel = (dialog: HTMLDialogElement): void =>
  dialog.querySelector<HTMLElement>('.reading')?.focus();

function Working({ title }: { title: Message }): ReactNode {
  const share = useGuide((state) => state.share);
  return (
    <Modal label={t(title)} className="working late" onClose={cancel} place={focusPanel} ignoresOutside>
      <div className="reading" tabIndex={-1}>
        <h2>{t('reading.ongoing', { title })}</h2>
        <progress aria-label={t(title)} value={share} />
        <p className="muted">{t('common.nothingLeaves')}</p>
        <button className="button" onClick={cancel}>
          {t('common.cancel')} <KeyCaps chord="Esc" />
        </button>
      </div>
    </Modal>
  );
}

function ClosingQuestion(): ReactNode {
  const isKept = useGuide(({ kept }) => kept !== null);
  return (
    <Question title={t('guide.closing.title')} onClose={closing('closing')}>
      <p className="muted">{t(isKept ? 'review.closing.changed' : 'guide.closing.unsaved')}</p>
      <div className="answers">
        <button className="button primary" onClick={saveAndClose}>
          {t('action.save')}
        </button>
        <button className="button" onClick={closeNow}>
          {t('common.discard')}
        </button>
        <button className="button">{t('common.keepEditing')}</button>
      </div>
    </Question>
  );
}

function WordQuestion(): ReactNode {
  const [word, setWord] = useState('');
  return (
    <Question title={t('guide.hideWord')} onClose={closing('word')}>
      <p className="muted">{t('guide.hideWord.detail')}</p>
      <input
        className="field"
        data-answer
        dir="auto"
        aria-label={t('guide.hideWord.field')}
        placeholder={t('guide.hideWord.field')}
        maxLength={MAX_CAPTION}
        value={word}
        onChange={({ target }) => setWord(target.value)}
      />
      <div className="answers">
        <button type="button" className="button" onClick={closing('word')}>
          {t('common.cancel')}
        </button>
        <button
          className="button primary"
          disabled={!word.trim()}
          onClick={() => void hideEverywhere(word.trim())}
        >
          {t('words.hideAll')}
        </button>
      </div>
    </Question>
  );
}

function SnipButton({ entry }: { entry: HistoryEntry }): ReactNode {
  const load = useMemo(() => () => request('history:thumbnail', entry.id), [entry.id]);
  const when = new Date(entry.takenAt).toLocaleString(currentLanguage().locale, {
    dateStyle: 'short',
    timeStyle: 'short',
  });
  return (
    <button onClick={() => void addStep({ entry: entry.id })}>
      <Thumbnail load={load} />
      <bdi>{entry.name || entry.windowTitle || fileNameOf(entry) || when}</bdi>
    </button>
  );
}

const focusFirst = (dialog: HTMLDialogElement): void => dialog.querySelector('button')?.focus();

function HistoryPicker(): ReactNode {
  const [entries, setEntries] = useState<readonly HistoryEntry[]>();
  useEffect(() => {
    request('guide:snips', undefined).then(
      setEntries,
      (error: unknown) => (showDialog(null), notifyFailure(error)),
    );
  }, []);
  return (
    entries && (
      <Modal
        label={t('guide.add.history')}
        className="snip-picker"
        onClose={closing('history')}
        place={focusFirst}
      >
        <h2>{t('guide.pickSnip')}</h2>
        <div className="snips">
          {entries.map((entry) => (
            <SnipButton key={entry.id} entry={entry} />
          ))}
          {entries.length === 0 && <p className="muted">{t('history.empty')}</p>}
        </div>
        <button className="button" onClick={closing('history')}>
          {t('common.cancel')}
        </button>
      </Modal>
    )
  );
}

const DIALOGS = { closing: ClosingQuestion, word: WordQuestion, history: HistoryPicker };

export function Dialogs(): ReactNode {
  const { busyWith, dialog, unsearched } = useGuide();
  if (busyWith) return <Working title={busyWith} />;
  if (unsearched)
    return (
      <UnsearchedQuestion
        detail={t('unsearched.guide')}
        onSearch={() => unsearched('search')}
        onSkip={() => unsearched('skip')}
        onClose={() => unsearched('stay')}
      />
    );
  const Dialog = dialog && DIALOGS[dialog];
  return Dialog && <Dialog />;
}
