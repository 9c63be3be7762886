import { Copy, ExternalLink } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../core/errors.ts';
import type { ShownCode } from '../../../core/ipc/recognition.ts';
import { request } from '../../shared/ipc.ts';
import { Modal } from '../../shared/Modal.tsx';
import { dismissFindings } from './store.ts';

function Code({ code: { format, text, link }, index }: { code: ShownCode; index: number }): ReactNode {
  const [outcome, setOutcome] = useState('');
  const report = (work: Promise<void>, success: string): void =>
    void work.then(() => success, messageOf).then(setOutcome);
  return (
    <li>
      <p className="muted">{format.replace(/(?<=[a-z])(?=[A-Z\d])|(?<=QR)(?=C)/g, ' ')}</p>
      <p className="code-content">{text}</p>
      {link && link !== text && <p className="muted">Opens {link}</p>}
      <div className="code-actions">
        <span className="muted" role="status">
          {outcome}
        </span>
        <button className="button" onClick={() => report(request('recognition:copyCode', index), 'Copied')}>
          <Copy size={16} /> Copy content
        </button>
        {link && (
          <button
            className="button"
            onClick={() => report(request('recognition:openCode', index), 'Sent to your browser')}
          >
            <ExternalLink size={16} /> Open link
          </button>
        )}
      </div>
    </li>
  );
}

export function Codes({ codes }: { codes: readonly ShownCode[] }): ReactNode {
  return (
    <Modal label="Codes" className="codes" onClose={dismissFindings}>
      <h2>{codes.length === 1 ? '1 code' : `${codes.length} codes`} in the selection</h2>
      <ul>
        {codes.map((code, index) => (
          <Code key={index} code={code} index={index} />
        ))}
      </ul>
      <button className="button" onClick={dismissFindings}>
        Close
      </button>
    </Modal>
  );
}
