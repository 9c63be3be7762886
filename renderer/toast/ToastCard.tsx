import { CircleCheck, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Toast } from '../../core/ipc/shell.ts';
import { request } from '../shared/ipc.ts';
import { closeWindow, fitWindowTo } from '../shared/window.ts';
import './toast.css';

export function ToastCard({ toast }: { toast: Toast }): ReactNode {
  const { tone, title, detail } = toast;
  return (
    <main
      ref={fitWindowTo}
      className={`toast ${tone}`}
      onPointerMove={() => void request('toast:hover', true)}
      onPointerLeave={() => void request('toast:hover', false)}
    >
      {tone === 'done' ? <CircleCheck size={22} /> : <TriangleAlert size={22} />}
      <div className="toast-text" role={tone === 'done' ? 'status' : 'alert'}>
        <h1>{title}</h1>
        {detail && <p className="muted">{detail}</p>}
      </div>
      {(['otherAction', 'action'] as const).map(
        (answer) =>
          toast[answer] && (
            <button key={answer} className="button" onClick={() => void request('toast:answer', answer)}>
              {toast[answer]}
            </button>
          ),
      )}
      <button className="icon-button muted" aria-label="Dismiss" onClick={closeWindow}>
        <X size={16} />
      </button>
    </main>
  );
}
