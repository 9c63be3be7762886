import { useMemo, type DragEvent, type MouseEvent, type ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { FramePanel } from '../overlay-and-editor/frame/FramePanel.tsx';
import { Notice } from '../overlay-and-editor/NoticeBar.tsx';
import { usePanels } from '../overlay-and-editor/panels.ts';
import { ShortcutSheet } from '../overlay-and-editor/ShortcutSheet.tsx';
import { notifyFailure, useEditing } from '../overlay-and-editor/store.ts';
import { sendDropped } from '../shared/dropped.ts';
import { request } from '../shared/ipc.ts';
import { Problem } from '../shared/Problem.tsx';
import { Question } from '../shared/Question.tsx';
import { UnsearchedQuestion } from '../shared/UnsearchedQuestion.tsx';
import { useWindowKeys } from '../shared/window.ts';
import { ToolBars, TransportBar } from './Bars.tsx';
import { actionsWith, keyedCommands, sectionsOf } from './commands.ts';
import { closeNow, saveAndClose } from './delivering.ts';
import { OutputBar } from './OutputBar.tsx';
import { hideSecrets } from './secrets.ts';
import { SecretsPanel } from './SecretsPanel.tsx';
import { useSizing } from './sizing.ts';
import { Stage } from './Stage.tsx';
import { review, useReview } from './store.ts';
import { Timeline } from './Timeline.tsx';
import '../overlay-and-editor/editing-window.css';
import './review.css';

/** A click must not take the focus: Space would then press the button again instead of playing. */
function keepFocus(event: MouseEvent): void {
  const target = event.target as Element;
  if (target.closest('button') && !target.closest('dialog')) event.preventDefault();
}

/** Nor may a format that was clicked keep it, and with it the window's keys. */
function releaseChoice({ target, detail }: MouseEvent): void {
  if (detail > 0 && target instanceof HTMLInputElement && target.type === 'radio') target.blur();
}

/** Each opens in a window of its own. The file that is being dragged out of this one does not. */
function onDrop(event: DragEvent): void {
  event.preventDefault();
  const files = [...event.dataTransfer.files].filter(({ name }) => name !== review().file?.name);
  void sendDropped(files, (dropped) => request('review:openDropped', dropped), notifyFailure);
}

function ClosingQuestion(): ReactNode {
  const isKept = useReview((state) => state.kept !== null);
  const isDelivering = useReview(({ busyWith }) => busyWith === 'file');
  return (
    <Question
      title={t('review.closing.title')}
      onClose={() => useReview.setState({ isAskingToClose: false })}
    >
      <p className="muted">
        {isDelivering
          ? t('review.closing.busy')
          : isKept
            ? t('review.closing.changed')
            : t('review.closing.unsaved')}
      </p>
      <div className="answers">
        {!isDelivering && (
          <button className="button primary" onClick={saveAndClose}>
            {t('action.save')}
          </button>
        )}
        <button className="button" onClick={closeNow}>
          {t('common.discard')}
        </button>
        <button className={isDelivering ? 'button primary' : 'button'}>{t('common.keepEditing')}</button>
      </div>
    </Question>
  );
}

function Problems(): ReactNode {
  const notice = useReview((state) => state.notice);
  const sizing = useSizing((state) => state.failure);
  const failure = useReview((state) => state.failure) ?? sizing;
  return (
    <>
      {notice && <Problem>{t(notice)}</Problem>}
      {failure && <Problem>{t(failure)}</Problem>}
    </>
  );
}

export function ReviewWindow(): ReactNode {
  const isAskingToClose = useReview((state) => state.isAskingToClose);
  const unsearched = useReview((state) => state.unsearched);
  const listsSecrets = useReview((state) => state.listsSecrets);
  const confirm = useReview((state) => state.confirm);
  const hasFramePanel = usePanels(({ frame }) => frame !== 'closed');
  const hasSheet = useEditing((state) => state.sheetAt !== null);
  const sections = useMemo(() => sectionsOf(actionsWith(confirm)), [confirm]);
  const commands = useMemo(() => keyedCommands(sections), [sections]);
  useWindowKeys(commands);
  return (
    <div
      className="review"
      onMouseDown={keepFocus}
      onClick={releaseChoice}
      onDragOver={(event) => event.dataTransfer.types.includes('Files') && event.preventDefault()}
      onDrop={onDrop}
    >
      <header>
        <h1 className="visually-hidden">{t('review.title')}</h1>
        <ToolBars />
      </header>
      <main>
        <div className="screen">
          <div className="desk">
            <Problems />
            <Stage />
            <Notice />
          </div>
          {hasFramePanel && <FramePanel commands={commands} clearHint={t('review.frame.clear')} />}
          {listsSecrets && !hasFramePanel && <SecretsPanel />}
        </div>
        <TransportBar />
        <Timeline />
      </main>
      <OutputBar />
      {hasSheet && <ShortcutSheet sections={sections} />}
      {isAskingToClose && <ClosingQuestion />}
      {unsearched && (
        <UnsearchedQuestion
          detail={t('unsearched.recording')}
          onSearch={() => void hideSecrets()}
          onSkip={() => unsearched(true)}
          onClose={() => unsearched(false)}
        />
      )}
    </div>
  );
}
