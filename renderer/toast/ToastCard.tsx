import { CircleCheck, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ToastView } from '../../core/ipc/toast.ts';
import { request } from '../shared/ipc.ts';
import { closeWindow, fitWindowTo } from '../shared/window.ts';
import './toast.css';

export function ToastCard({ toast }: { toast: ToastView }): ReactNode {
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
      {toast.buttons.map((label, index) => (
        <button key={index} className="button" onClick={() => void request('toast:press', index)}>
          {label}
        </button>
      ))}
      <button className="icon-button muted" aria-label="Dismiss" onClick={closeWindow}>
        <X size={16} />
      </button>
    </main>
  );
}
