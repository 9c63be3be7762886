import type { KeyboardEvent, ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { KeyCaps } from './KeyCaps.tsx';
import { chordOf } from './keys.ts';
import { Question } from './Question.tsx';

interface Props {
  readonly detail: string;
  readonly onSearch: () => void;
  readonly onSkip: () => void;
  readonly onClose: () => void;
}

/** The only way past a search that is owed. Enter never takes it. */
export function UnsearchedQuestion({ detail, onSearch, onSkip, onClose }: Props): ReactNode {
  function onKeyDown(event: KeyboardEvent): void {
    if (chordOf(event) !== 'U') return;
    onSkip();
    onClose();
  }
  return (
    <Question title={t('unsearched.title')} onClose={onClose}>
      <p className="muted">{detail}</p>
      <div className="answers" onKeyDown={onKeyDown}>
        <button className="button" aria-label={t('unsearched.skip')} aria-keyshortcuts="U" onClick={onSkip}>
          {t('unsearched.skip')} <KeyCaps chord="U" />
        </button>
        <button className="button">{t('common.keepEditing')}</button>
        <button className="button primary" onClick={onSearch}>
          {t('unsearched.search')}
        </button>
      </div>
    </Question>
  );
}
