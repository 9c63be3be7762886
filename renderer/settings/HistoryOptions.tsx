import { useState, type ReactNode } from 'react';
import { formatBytes } from '../../core/formats/file-size.ts';
import type { SettingsView } from '../../core/ipc/settings.ts';
import { request } from '../shared/ipc.ts';
import { ConfirmDeletion } from '../shared/Question.tsx';
import { Row, SwitchRow, TypedRow } from './rows.tsx';
import { attempt, change, runAction } from './store.ts';

export function HistoryOptions({ view: { settings, historyBytes } }: { view: SettingsView }): ReactNode {
  const [clearing, setClearing] = useState(false);
  const [tightLimit, setTightLimit] = useState<number | null>(null);
  function setLimit(historyLimitMb: number): void {
    if (historyLimitMb * 1_000_000 < historyBytes) setTightLimit(historyLimitMb);
    else change({ historyLimitMb });
  }
  return (
    <>
      <div className="group">
        <SwitchRow
          label="Keep a history"
          hint="Every finished snip, with its annotations still editable"
          on={settings.history}
          onChange={(history) => change({ history })}
        />
        <SwitchRow
          label="Search by the text in snips"
          hint="Reads what is left after redaction. Switching it off removes the text"
          on={settings.historyText}
          onChange={(historyText) => change({ historyText })}
        />
        <TypedRow
          label="Size limit"
          hint="Past it, the oldest snips go"
          name="historyLimitMb"
          value={settings.historyLimitMb}
          onCommit={setLimit}
        >
          <span className="muted">MB</span>
        </TypedRow>
        <Row label="Stored now" hint={historyBytes > 0 ? formatBytes(historyBytes) : 'Nothing'}>
          <button className="button" onClick={() => runAction('showHistory')}>
            Open history
          </button>
          <button className="button" disabled={historyBytes === 0} onClick={() => setClearing(true)}>
            Delete all…
          </button>
        </Row>
      </div>
      <div className="afterword">
        <p className="muted">
          The history stays on this computer, in your own account. What you redact or crop away is never
          stored.
        </p>
      </div>
      {clearing && (
        <ConfirmDeletion
          title="Delete the whole history?"
          verb="Delete all"
          onConfirm={() => attempt(request('settings:clearHistory', undefined))}
          onClose={() => setClearing(false)}
        >
          This cannot be undone. Files that you saved stay where they are.
        </ConfirmDeletion>
      )}
      {tightLimit !== null && (
        <ConfirmDeletion
          title={`Limit the history to ${tightLimit} MB?`}
          verb="Delete the oldest"
          onConfirm={() => change({ historyLimitMb: tightLimit })}
          onClose={() => setTightLimit(null)}
        >
          It holds {formatBytes(historyBytes)} now, so the oldest snips will be deleted.
        </ConfirmDeletion>
      )}
    </>
  );
}
