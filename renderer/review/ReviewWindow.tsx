import { Pause } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { formatTime } from '../../core/recording/clip.ts';
import type { Command } from '../shared/command.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { WindowKeys } from '../shared/KeyList.tsx';
import { Problem } from '../shared/Problem.tsx';
import { Question } from '../shared/Question.tsx';
import { CUTS, LISTED_COMMANDS, MUTE, PLAY, REDACT, SNIP_FRAME, STEPS } from './commands.ts';
import { closeNow, saveAndClose } from './delivering.ts';
import { OutputBar } from './OutputBar.tsx';
import { Stage } from './Stage.tsx';
import { useReview } from './store.ts';
import { Timeline } from './Timeline.tsx';
import './review.css';

const NOTES = [
  { label: 'Move a box or a cut', keys: ['Arrows'] },
  { label: 'Resize a box', keys: ['Shift+Arrows'] },
  { label: 'Remove a box', keys: ['Delete'] },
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
  const now = useReview(({ time, edit }) => formatTime(Math.max(0, time - edit.start), true));
  const length = useReview(({ edit }) => formatTime(edit.end - edit.start, true));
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
  return (
    <div className="review-tools" role="toolbar" aria-label="Recording">
      <span className="play">
        <CommandButton
          command={isPlaying ? { ...PLAY, label: 'Pause', icon: Pause } : { ...PLAY, label: 'Play' }}
        />
      </span>
      <Time />
      <p className="advice muted">{isRedacting && 'Drag over what to hide. A box covers the whole clip.'}</p>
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
      <WindowKeys commands={LISTED_COMMANDS} notes={NOTES} />
    </div>
  );
}

function ClosingQuestion(): ReactNode {
  const isKept = useReview((state) => state.kept !== null);
  const isDelivering = useReview((state) => state.isDelivering);
  return (
    <Question
      title="Save this recording before closing?"
      onClose={() => useReview.setState({ isAskingToClose: false })}
    >
      <p className="muted">
        {isDelivering
          ? 'Its file is still being made.'
          : isKept
            ? 'What you changed since it was last saved or copied would be lost.'
            : 'It has not been saved or copied, and would be lost.'}
      </p>
      <div className="answers">
        {!isDelivering && (
          <button className="button primary" onClick={saveAndClose}>
            Save
          </button>
        )}
        <button className="button" onClick={closeNow}>
          Discard
        </button>
        <button className={isDelivering ? 'button primary' : 'button'}>Keep editing</button>
      </div>
    </Question>
  );
}

export function ReviewWindow(): ReactNode {
  const notice = useReview((state) => state.notice);
  const failure = useReview((state) => state.failure);
  const isAskingToClose = useReview((state) => state.isAskingToClose);
  return (
    <div className="review" onMouseDown={keepFocus} onClick={releaseChoice}>
      <main>
        <h1 className="visually-hidden">Review the recording</h1>
        <div className="screen">
          {notice && <Problem>{notice}</Problem>}
          {failure && <Problem>{failure}</Problem>}
          <Stage />
        </div>
        <Tools />
        <Timeline />
      </main>
      <OutputBar />
      {isAskingToClose && <ClosingQuestion />}
    </div>
  );
}
