import { useEffect, useRef, type ReactNode } from 'react';
import { hiddenBoxes } from '../../core/document/annotations.ts';
import { placeOfBox } from './Mark.tsx';
import { review, useReview } from './store.ts';

const HEIGHT = 44;
const USUAL_WIDTH = 880;
const COUNT = { least: 6, most: 24 };

/** Paints each canvas with the frame in the middle of its share of the clip, until `signal` aborts. */
function paintFrames(canvases: readonly HTMLCanvasElement[], signal: AbortSignal): void {
  const { url, facts } = review();
  const video = Object.assign(document.createElement('video'), { src: url, muted: true });
  let index = 0;
  const release = (): void => {
    video.removeAttribute('src');
    video.load();
  };
  const next = (): void => {
    if (index < canvases.length) video.currentTime = ((index + 0.5) / canvases.length) * facts.duration;
    else release();
  };
  const paint = (): void => {
    const canvas = canvases[index++]!;
    const context = canvas.getContext('2d')!;
    context.imageSmoothingQuality = 'high';
    context.drawImage(video, 0, 0, facts.width, facts.height, 0, 0, canvas.width, canvas.height);
    next();
  };
  video.addEventListener('loadeddata', next, { signal, once: true });
  video.addEventListener('seeked', paint, { signal });
  signal.addEventListener('abort', release);
}

export function Filmstrip(): ReactNode {
  const { width, height } = useReview((state) => state.facts);
  const boxes = hiddenBoxes(useReview((state) => state.edit.annotations));
  const strip = useRef<HTMLDivElement>(null);
  const count = Math.max(
    COUNT.least,
    Math.min(COUNT.most, Math.round((USUAL_WIDTH * height) / (HEIGHT * width))),
  );
  useEffect(() => {
    const gone = new AbortController();
    paintFrames([...strip.current!.querySelectorAll('canvas')], gone.signal);
    return () => gone.abort();
  }, []);
  return (
    <div ref={strip} className="filmstrip" aria-hidden>
      {Array.from({ length: count }, (_, index) => (
        <div key={index}>
          <canvas width={Math.round((2 * USUAL_WIDTH) / count)} height={2 * HEIGHT} />
          {boxes.map((box, number) => (
            <span key={number} style={placeOfBox(box)} />
          ))}
        </div>
      ))}
    </div>
  );
}
