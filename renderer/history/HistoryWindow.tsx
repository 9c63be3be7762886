import { Images, ScanText, Search, SearchX } from 'lucide-react';
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { fileSize } from '../../core/formats/file-size.ts';
import { isSnip } from '../../core/history/entry.ts';
import { msg } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import type { Command } from '../shared/command.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { request } from '../shared/ipc.ts';
import { WindowKeys } from '../shared/KeyList.tsx';
import { ConfirmDeletion } from '../shared/Question.tsx';
import { Problem } from '../shared/Problem.tsx';
import { CLOSE_WINDOW } from '../shared/window.ts';
import { titleOf } from './Card.tsx';
import {
  askToDelete,
  DELETE_AT_ONCE,
  DELETE_SHOWN,
  deleteNow,
  ENTRY_ACTIONS,
  ENTRY_COMMANDS,
  JOIN_COMMANDS,
  RENAME,
  SHOW_SETTINGS,
  starCommand,
  TICKED_COMMANDS,
} from './commands.ts';
import { EntryMenu } from './EntryMenu.tsx';
import { Grid } from './Grid.tsx';
import { NameQuestion } from './NameQuestion.tsx';
import { SendTo } from './SendTo.tsx';
import { attempt, historyState, search, useHistory } from './store.ts';
import { whenTaken } from './when-taken.ts';
import './history.css';

const NOTES = [
  { label: msg('history.keys.choose'), keys: ['Arrows'] },
  { label: msg('history.keys.tick'), keys: ['Space'] },
  { label: msg('history.keys.drag'), keys: ['Drag'] },
];

function Summary(): ReactNode {
  const { entries, shown, limits } = useHistory();
  const bytes = entries.reduce((sum, entry) => sum + entry.bytes, 0);
  const room = limits?.enabled
    ? t('history.room', { used: fileSize(bytes), limit: fileSize(limits.limitBytes) })
    : t('history.off');
  return (
    <p className="summary muted" role="status">
      {shown === entries
        ? `${t('history.count', { count: entries.length })} · ${room}`
        : t('history.countShown', { shown: shown.length, count: entries.length })}
    </p>
  );
}

function Problems(): ReactNode {
  const { damaged, failure } = useHistory();
  const deleteDamaged = (
    <button className="button" onClick={() => askToDelete(damaged)}>
      {t('history.damaged.delete', { count: damaged.length })}
    </button>
  );
  return (
    <>
      {damaged.length > 0 && (
        <Problem action={deleteDamaged}>{t('history.damaged', { count: damaged.length })}</Problem>
      )}
      {failure && <Problem>{t(failure)}</Problem>}
    </>
  );
}

/** Offers to search the pictures' own text, and then shows how far the reading has come. */
function TextSearch(): ReactNode {
  const { entries, limits } = useHistory();
  const pictures = entries.filter(isSnip);
  const read = pictures.filter(({ texts }) => 'recognised' in texts).length;
  if (read === pictures.length) return null;
  if (!limits?.readsText)
    return (
      <button className="button primary" onClick={() => attempt(request('history:readText', undefined))}>
        <ScanText size={16} /> {t('history.readText')}
      </button>
    );
  const label = t('history.readSoFar', { read, count: pictures.length });
  return (
    <>
      <progress value={read} max={pictures.length} aria-label={label} />
      <p className="muted">{label}</p>
    </>
  );
}

function Emptiness(): ReactNode {
  const { entries, limits } = useHistory();
  const [title, hint] =
    entries.length > 0
      ? [t('history.noMatch'), t('history.noMatch.hint')]
      : limits?.enabled
        ? [t('history.empty'), t('history.empty.hint')]
        : [t('history.off'), t('history.off.hint')];
  return (
    <div className="emptiness">
      {entries.length > 0 ? <SearchX size={28} /> : <Images size={28} />}
      <h2>{title}</h2>
      <p className="muted">{hint}</p>
      {entries.length > 0 && <TextSearch />}
    </div>
  );
}

function SelectionBar(): ReactNode {
  const entry = useHistory(({ shown, selected }) => shown[selected]);
  if (!entry) return null;
  return (
    <footer className="history-bar">
      <div className="selection">
        <p className="card-title">{titleOf(entry)}</p>
        <p className="muted">
          {[whenTaken(entry), `${entry.width} × ${entry.height}`, entry.savedAs].filter(Boolean).join(' · ')}
        </p>
      </div>
      {[...ENTRY_ACTIONS.button, ...ENTRY_COMMANDS].map((command) => (
        <CommandButton key={command.id} command={command} disabled={command.enabled?.() === false} />
      ))}
      <SendTo id={entry.id} />
      {ENTRY_ACTIONS.main.map((command) => (
        <CommandButton key={command.id} command={command} primary />
      ))}
    </footer>
  );
}

function TickedBar({ count }: { count: number }): ReactNode {
  return (
    <footer className="history-bar">
      <div className="selection ticked" role="status">
        <p className="card-title">{t('history.ticked', { count })}</p>
        <p className="muted">{count === 1 ? t('history.ticked.oneHint') : t('history.ticked.orderHint')}</p>
      </div>
      <div className="ticked-buttons">
        {TICKED_COMMANDS.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
        {JOIN_COMMANDS.map((command) => (
          <CommandButton key={command.id} command={command} disabled={count < 2} primary />
        ))}
      </div>
    </footer>
  );
}

export function HistoryWindow(): ReactNode {
  const { entries, query, shown, complete, doomed, naming, ticked } = useHistory();
  const doomedStars = doomed ? entries.filter(({ id, starred }) => starred && doomed.includes(id)).length : 0;
  const field = useRef<HTMLInputElement>(null);
  const grid = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => grid.current?.focus(), []);

  const searching: Command[] = [
    { id: 'search', label: msg('history.search'), keys: ['Ctrl+F', '/'], run: () => field.current?.select() },
    {
      id: 'clearSearch',
      label: msg('history.search.clear'),
      keys: ['Esc'],
      enabled: () => historyState().query !== '',
      run: () => search(''),
    },
  ];
  function leaveField(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || !['ArrowDown', 'Enter'].includes(event.key)) return;
    event.preventDefault();
    grid.current?.focus();
  }

  return (
    <div className="history">
      <header className="history-bar">
        <h1>{t('common.history')}</h1>
        <div className="search">
          <Search size={16} className="muted" />
          <input
            ref={field}
            className="field"
            type="search"
            aria-label={t('history.search')}
            placeholder={t('history.search.placeholder')}
            value={query}
            onChange={({ target }) => search(target.value)}
            onKeyDown={leaveField}
          />
        </div>
        <Summary />
        <CommandButton command={DELETE_SHOWN} disabled={shown.length === 0} />
        <CommandButton command={SHOW_SETTINGS} />
        <WindowKeys
          commands={[
            ...ENTRY_ACTIONS.all,
            RENAME,
            starCommand(),
            ...ENTRY_COMMANDS,
            DELETE_AT_ONCE,
            DELETE_SHOWN,
            ...JOIN_COMMANDS,
            ...TICKED_COMMANDS,
            ...searching,
            SHOW_SETTINGS,
            CLOSE_WINDOW,
          ]}
          notes={NOTES}
        />
      </header>
      <main>
        <Problems />
        <div className="snips">
          <Grid scroller={grid} />
          {complete && shown.length === 0 && <Emptiness />}
        </div>
      </main>
      {ticked.length > 0 ? <TickedBar count={ticked.length} /> : <SelectionBar />}
      <EntryMenu />
      {naming && <NameQuestion entry={naming} />}
      {doomed && (
        <ConfirmDeletion
          title={t('history.delete.title', { count: doomed.length })}
          verb={t('common.delete')}
          onConfirm={() => deleteNow(doomed)}
          onClose={() => useHistory.setState({ doomed: null })}
        >
          {doomedStars > 0 && (
            <strong className="starred-warning">{t('history.delete.starred', { count: doomedStars })}</strong>
          )}
          {t('history.delete.detail')}
        </ConfirmDeletion>
      )}
    </div>
  );
}
