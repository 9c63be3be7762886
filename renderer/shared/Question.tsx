import type { ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { Modal } from './Modal.tsx';
import './forms.css';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

const focusAnswer = (dialog: HTMLDialogElement): void =>
  dialog.querySelector<HTMLElement>('[data-answer], .primary')?.focus();

/** A small dialog that any of its buttons closes. */
export function Question({ title, onClose, children }: Props): ReactNode {
  return (
    <Modal label={title} className="question" onClose={onClose} place={focusAnswer}>
      <form method="dialog">
        <h2>{title}</h2>
        {children}
      </form>
    </Modal>
  );
}

interface ConfirmProps extends Props {
  readonly verb: string;
  readonly onConfirm: () => void;
}

export function ConfirmDeletion({ verb, onConfirm, children, ...question }: ConfirmProps): ReactNode {
  return (
    <Question {...question}>
      <p className="muted">{children}</p>
      <div className="answers">
        <button className="button">{t('common.cancel')}</button>
        <button className="button primary danger" onClick={onConfirm}>
          {verb}
        </button>
      </div>
    </Question>
  );
}
