import { CircleCheck, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Toast } from '../../core/ipc/shell.ts';
import { request } from '../ipc.ts';
import './toast.css';

function reportHeight(card: HTMLElement | null): void {
  if (card) void request('toast:measured', card.offsetHeight);
}

export function ToastCard({ toast: { tone, title, detail, action } }: { toast: Toast }): ReactNode {
  return (
    <main ref={reportHeight} className={`toast ${tone}`}>
      {tone === 'done' ? <CircleCheck size={22} /> : <TriangleAlert size={22} />}
      <div className="toast-text" role={tone === 'done' ? 'status' : 'alert'}>
        <h1>{title}</h1>
        {detail && <p className="muted">{detail}</p>}
      </div>
      {action && (
        <button className="button" onClick={() => void request('toast:answer', 'action')}>
          {action}
        </button>
      )}
      <button
        className="icon-button muted"
        aria-label="Dismiss"
        onClick={() => void request('toast:answer', 'dismiss')}
      >
        <X size={16} />
      </button>
    </main>
  );
}
