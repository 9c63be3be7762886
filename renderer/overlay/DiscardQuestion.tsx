import type { KeyboardEvent, ReactNode } from 'react';
import { KeyCaps } from '../shared/KeyCaps.tsx';
import { chordOf } from '../shared/keys.ts';
import { Question } from '../shared/Question.tsx';
import { discard, stopAsking } from './cancelling.ts';

function onKeyDown(event: KeyboardEvent): void {
  if (chordOf(event) === 'D') discard();
}

export function DiscardQuestion(): ReactNode {
  return (
    <Question title="Discard this snip?" onClose={stopAsking}>
      <p className="muted">What you drew and typed will be lost.</p>
      <div className="answers" onKeyDown={onKeyDown}>
        <button className="button" aria-label="Discard" aria-keyshortcuts="D" onClick={discard}>
          Discard <KeyCaps chord="D" />
        </button>
        <button className="button primary">Keep editing</button>
      </div>
    </Question>
  );
}
