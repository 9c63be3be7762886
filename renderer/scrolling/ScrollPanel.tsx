import { MoveDown, MoveRight, Pause, Play, X } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { chordName } from '../../core/language/keys.ts';
import { msg } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { ScrollCommand, ScrollProgress } from '../../core/ipc/capture-aids.ts';
import { request } from '../shared/ipc.ts';
import { toImageData } from '../shared/image-data.ts';
import { rich } from '../shared/translate.ts';
import './scrolling.css';

const HEADINGS = {
  starting: msg('scrolling.starting'),
  scrolling: msg('scrolling.scrolling'),
  following: msg('scrolling.following'),
  lost: msg('scrolling.lost'),
};

const send = (command: ScrollCommand) => (): void => void request('scrolling:command', command);

function Preview({ bitmap }: { bitmap: Bitmap }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => canvas.current!.getContext('2d')!.putImageData(toImageData(bitmap), 0, 0), [bitmap]);
  return (
    <div className="scroll-preview">
      <canvas
        ref={canvas}
        role="img"
        aria-label={t('scrolling.preview')}
        width={bitmap.width}
        height={bitmap.height}
      />
    </div>
  );
}

export function ScrollPanel({ progress }: { progress: ScrollProgress }): ReactNode {
  const { state, canScroll, canTurn, axis, length, uncertainJoins, preview } = progress;
  const toggle = t(state === 'scrolling' || state === 'starting' ? 'scrolling.letMe' : 'scrolling.forMe', {
    key: chordName('Space'),
  });
  const size =
    axis === 'y' ? t('scrolling.height', { height: length }) : t('scrolling.width', { width: length });
  const joins = <strong>{t('scrolling.uncertainJoins', { count: uncertainJoins })}</strong>;
  return (
    <main className={`scroll-panel ${state}`}>
      <Preview bitmap={preview} />
      <div className="scroll-status" role="status">
        <h1>{t(HEADINGS[state])}</h1>
        <p className="muted">{uncertainJoins > 0 ? rich('scrolling.sizeAndJoins', { size, joins }) : size}</p>
      </div>
      {canScroll && (
        <button
          className="button scroll-turn"
          aria-keyshortcuts="Tab"
          disabled={!canTurn}
          onClick={send('turn')}
        >
          {axis === 'y' ? <MoveRight size={16} /> : <MoveDown size={16} />}
          <span>{t(axis === 'y' ? 'scrolling.sideways' : 'scrolling.downwards')}</span>
          <kbd>{t(chordName('Tab'))}</kbd>
        </button>
      )}
      <div className="scroll-buttons">
        {canScroll && (
          <button className="icon-button" aria-label={toggle} title={toggle} onClick={send('toggle')}>
            {state === 'scrolling' ? <Pause size={16} /> : <Play size={16} />}
          </button>
        )}
        <button className="button primary" aria-label={t('scrolling.stop')} onClick={send('stop')}>
          {t('scrolling.stop')} <kbd>{t(chordName('Esc'))}</kbd>
        </button>
        <button
          className="icon-button"
          aria-label={t('common.discard')}
          title={t('common.discard')}
          onClick={send('cancel')}
        >
          <X size={16} />
        </button>
      </div>
    </main>
  );
}
