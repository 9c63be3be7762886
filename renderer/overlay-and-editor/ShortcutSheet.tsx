import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { KeyCaps } from '../shared/KeyCaps.tsx';
import { Modal } from '../shared/Modal.tsx';
import type { Section } from './commands.ts';
import { useEditing } from './store.ts';
import './shortcut-sheet.css';

const close = (): void => useEditing.setState({ sheetAt: null });

export function ShortcutSheet({ sections }: { sections: readonly Section[] }): ReactNode {
  return (
    <Modal
      label="Keyboard shortcuts"
      className="sheet"
      onClose={close}
      onKeyDown={({ key }) => key === '?' && close()}
    >
      <header>
        <h2>Keyboard shortcuts</h2>
        <button className="icon-button" aria-label="Close" onClick={close}>
          <X size={18} />
        </button>
      </header>
      <div className="sheet-scroller" role="group" aria-label="Keys" tabIndex={0}>
        <div className="sheet-columns">
          {sections.map(({ title, rows }) => (
            <section key={title}>
              <h3>{title}</h3>
              <dl>
                {rows.map(({ label, keys }) => (
                  <div key={label}>
                    <dt>{label}</dt>
                    <dd>{keys[0] && <KeyCaps chord={keys[0]} />}</dd>
                  </div>
                ))}
              </dl>
            </section>
          ))}
        </div>
      </div>
    </Modal>
  );
}
