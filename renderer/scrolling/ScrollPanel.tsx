import { Pause, Play, X } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { ScrollCommand, ScrollProgress } from '../../core/ipc/capture-aids.ts';
import { request } from '../shared/ipc.ts';
import { toImageData } from '../shared/image-data.ts';
import './scrolling.css';

const HEADINGS = {
  scrolling: 'Scrolling…',
  following: 'Scroll at your own pace',
  lost: 'Too far: scroll back a little',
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
        aria-label="The picture so far"
        width={bitmap.width}
        height={bitmap.height}
      />
    </div>
  );
}

export function ScrollPanel({ progress }: { progress: ScrollProgress }): ReactNode {
  const { state, canScroll, height, uncertainJoins, preview } = progress;
  const toggle = state === 'scrolling' ? 'Let me scroll (Space)' : 'Scroll for me (Space)';
  return (
    <main className={`scroll-panel ${state}`}>
      <Preview bitmap={preview} />
      <div className="scroll-status" role="status">
        <h1>{HEADINGS[state]}</h1>
        <p className="muted">
          {height.toLocaleString('en')} pixels tall
          {uncertainJoins > 0 && (
            <strong>
              , {uncertainJoins} uncertain {uncertainJoins === 1 ? 'join' : 'joins'}
            </strong>
          )}
        </p>
      </div>
      <div className="scroll-buttons">
        {canScroll && (
          <button className="icon-button" aria-label={toggle} title={toggle} onClick={send('toggle')}>
            {state === 'scrolling' ? <Pause size={16} /> : <Play size={16} />}
          </button>
        )}
        <button className="button primary" aria-label="Stop" onClick={send('stop')}>
          Stop <kbd>Esc</kbd>
        </button>
        <button className="icon-button" aria-label="Discard" title="Discard" onClick={send('cancel')}>
          <X size={16} />
        </button>
      </div>
    </main>
  );
}
