import { Pause, ShieldAlert } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { msg } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { formatTime } from '../../core/recording/clip.ts';
import type { Command } from '../shared/command.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { WindowKeys } from '../shared/KeyList.tsx';
import { Problem } from '../shared/Problem.tsx';
import { Question } from '../shared/Question.tsx';
import { UnsearchedQuestion } from '../shared/UnsearchedQuestion.tsx';
import { actionsWith, CUTS, listedCommands, MUTE, PLAY, REDACT, SNIP_FRAME, STEPS } from './commands.ts';
import { closeNow, saveAndClose } from './delivering.ts';
import { OutputBar } from './OutputBar.tsx';
import { Stage } from './Stage.tsx';
import { useReview } from './store.ts';
import { Timeline } from './Timeline.tsx';
import './review.css';

const NOTES = [
  { label: msg('review.keys.move'), keys: ['Arrows'] },
  { label: msg('review.keys.resize'), keys: ['Shift+Arrows'] },
  { label: msg('review.keys.remove'), keys: ['Delete'] },
];

/** A click must not take the focus: Space would then press the button again instead of playing. */
function keepFocus(event: MouseEvent): void {
  const target = event.target as Element;
  if (target.closest('button') && !target.closest('dialog')) event.preventDefault();
}

/** Nor may a format that was clicked keep it, and with it the window's keys. */
function releaseChoice({ target, detail }: MouseEvent): void {
  if (detail > 0 && target instanceof HTMLInputElement) target.blur();
}

function Button({ command, pressed }: { command: Command; pressed?: boolean }): ReactNode {
  const enabled = useReview(() => command.enabled?.() ?? true);
  return <CommandButton command={command} pressed={pressed} disabled={!enabled} />;
}

function Time(): ReactNode {
  const now = useReview(({ time, edit }) => formatTime(Math.max(0, time - edit.trim.start), true));
  const length = useReview(({ edit }) => formatTime(edit.trim.end - edit.trim.start, true));
  return (
    <p className="clock">
      {now} <span className="muted">/ {length}</span>
    </p>
  );
}

function Tools(): ReactNode {
  const isPlaying = useReview((state) => state.isPlaying);
  const isRedacting = useReview((state) => state.isRedacting);
  const muted = useReview((state) => state.edit.muted);
  const confirm = useReview((state) => state.confirm);
  return (
    <div className="review-tools" role="toolbar" aria-label={t('review.toolbar')}>
      <span className="play">
        <CommandButton
          command={
            isPlaying
              ? { ...PLAY, label: msg('review.pause'), icon: Pause }
              : { ...PLAY, label: msg('review.play') }
          }
        />
      </span>
      <Time />
      <p className="advice muted">{isRedacting && t('review.redact.hint')}</p>
      {CUTS.map((command) => (
        <Button key={command.id} command={command} />
      ))}
      <hr />
      <Button command={REDACT} pressed={isRedacting} />
      <Button command={MUTE} pressed={muted} />
      <Button command={SNIP_FRAME} />
      <hr />
      {STEPS.map((command) => (
        <Button key={command.id} command={command} />
      ))}
      <WindowKeys commands={listedCommands(actionsWith(confirm))} notes={NOTES} />
    </div>
  );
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

export function ReviewWindow(): ReactNode {
  const notice = useReview((state) => state.notice);
  const failure = useReview((state) => state.failure);
  const isAskingToClose = useReview((state) => state.isAskingToClose);
  const unsearched = useReview((state) => state.unsearched);
  const found = useReview((state) => state.found);
  return (
    <div className="review" onMouseDown={keepFocus} onClick={releaseChoice}>
      <main>
        <h1 className="visually-hidden">{t('review.title')}</h1>
        <div className="screen">
          {notice && <Problem>{t(notice)}</Problem>}
          {failure && <Problem>{t(failure)}</Problem>}
          {found !== null && (
            <p className="found" role="status">
              <ShieldAlert size={16} /> {t('review.found', { count: found })}
            </p>
          )}
          <Stage />
        </div>
        <Tools />
        <Timeline />
      </main>
      <OutputBar />
      {isAskingToClose && <ClosingQuestion />}
      {unsearched && (
        <UnsearchedQuestion
          detail={t('unsearched.recording')}
          onSkip={() => unsearched(true)}
          onClose={() => unsearched(false)}
        />
      )}
    </div>
  );
}
