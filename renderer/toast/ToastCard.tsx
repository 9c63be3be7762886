import { CircleCheck, LoaderCircle, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ToastView } from '../../core/ipc/toast.ts';
import { t } from '../../core/language/translate.ts';
import { request } from '../shared/ipc.ts';
import { closeWindow, fitWindowTo } from '../shared/window.ts';
import { PngOffer } from './PngOffer.tsx';
import { SnipCard } from './SnipCard.tsx';
import './toast.css';

const SIGNS = { done: CircleCheck, busy: LoaderCircle, problem: TriangleAlert };

export function ToastCard({ toast }: { toast: ToastView }): ReactNode {
  const { tone, title, detail, card, pngOffer } = toast;
  const Sign = SIGNS[tone];
  const buttons = toast.buttons.map((label, index) => (
    <button key={index} className="button" onClick={() => void request('toast:press', index)}>
      {t(label)}
    </button>
  ));
  const words = (
    <div className={`toast ${tone}`}>
      <Sign size={card ? 18 : 22} />
      <div className="toast-body">
        <div className="toast-text" role={tone === 'problem' ? 'alert' : 'status'}>
          <h1>{t(title)}</h1>
          {detail && <p className="muted">{t(detail)}</p>}
        </div>
        {!card && buttons.length > 0 && <div className="toast-buttons">{buttons}</div>}
      </div>
      {/* Dismissed, a running program could not be cancelled any more. */}
      {tone !== 'busy' && (
        <button className="icon-button muted" aria-label={t('common.dismiss')} onClick={closeWindow}>
          <X size={16} />
        </button>
      )}
    </div>
  );
  return (
    <main
      ref={fitWindowTo}
      onPointerMove={() => void request('toast:hover', true)}
      onPointerLeave={() => void request('toast:hover', false)}
    >
      {card ? (
        <SnipCard card={card} hasTools={tone !== 'busy'} buttons={buttons}>
          {words}
        </SnipCard>
      ) : (
        words
      )}
      {pngOffer && <PngOffer sizes={pngOffer} />}
    </main>
  );
}
