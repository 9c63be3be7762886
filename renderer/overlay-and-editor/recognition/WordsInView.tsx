import { Columns3, EyeOff, Highlighter, Search, X } from 'lucide-react';
import { useEffect, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { reasonOf } from '../../../core/errors.ts';
import type { Message } from '../../../core/language/message.ts';
import { t } from '../../../core/language/translate.ts';
import { KeyCaps } from '../../shared/KeyCaps.tsx';
import { Modal } from '../../shared/Modal.tsx';
import { useEditing } from '../store.ts';
import type { TextGesture } from '../tools/tool.ts';
import { toCssRect, type View } from '../view.ts';
import { shownText } from './shown-text.ts';
import { letGoOfWords, markWords, readWords, useWords, withWords } from './words.ts';

export function LitWords({ view }: { view: View }): ReactNode {
  const lit = useWords((state) => state.lit);
  return lit.map((box, index) => <div key={index} className="lit-words" style={toCssRect(view, box)} />);
}

export function ColumnOffer(): ReactNode {
  const column = useWords((state) => state.column);
  if (!column) return null;
  return (
    <div className="notice panel column-offer" role="status">
      <Columns3 size={18} />
      <span>{t('words.column', { count: column.cells })}</span>
      <button className="button primary" onClick={column.take}>
        {t('words.column.take')} <KeyCaps chord="Shift+Enter" />
      </button>
    </div>
  );
}

function markMatches(kind: TextGesture['kind']): void {
  const { query } = useWords.getState();
  letGoOfWords();
  withWords((text) => markWords(text.find(query).flat(), kind));
}

const focusField = (dialog: HTMLDialogElement): void => dialog.querySelector('input')?.focus();

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
  event.preventDefault();
  markMatches(event.shiftKey ? 'highlighter' : 'redact');
}

export function FindBar(): ReactNode {
  const query = useWords((state) => state.query);
  const text = useEditing(shownText);
  const [failure, setFailure] = useState<Message | null>(null);
  useEffect(() => void readWords().catch((error: unknown) => setFailure(reasonOf(error))), []);
  const matches = useMemo(() => text?.find(query), [text, query]);
  useEffect(() => useWords.setState({ lit: matches?.flat() ?? [] }), [matches]);
  const count = matches?.length;
  const status =
    count === undefined
      ? t('reading.ongoing', { title: t('common.readingText') })
      : query.trim() && t('words.matches', { count });
  return (
    <Modal label={t('words.find')} className="find-bar" onClose={letGoOfWords} place={focusField}>
      <div>
        <Search size={16} />
        <input
          className="field"
          aria-label={t('words.find')}
          placeholder={t('words.find')}
          value={query}
          onChange={({ target }) => useWords.setState({ query: target.value })}
          onKeyDown={onKeyDown}
        />
        <span className="muted" role="status">
          {failure ? t(failure) : status}
        </span>
        <button
          className="button"
          disabled={count === 0}
          aria-keyshortcuts="Shift+Enter"
          onClick={() => markMatches('highlighter')}
        >
          <Highlighter size={16} /> {t('words.highlightAll')}
        </button>
        <button
          className="button primary"
          disabled={count === 0}
          aria-keyshortcuts="Enter"
          onClick={() => markMatches('redact')}
        >
          <EyeOff size={16} /> {t('words.hideAll')}
        </button>
        <button className="icon-button" aria-label={t('common.close')} onClick={letGoOfWords}>
          <X size={16} />
        </button>
      </div>
    </Modal>
  );
}
