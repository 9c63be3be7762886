import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { hiddenBoxes } from '../../core/document/annotations.ts';
import { clamp, project, type Size } from '../../core/pixels/geometry.ts';
import { layoutAt } from './moment.ts';
import { onFrame, review, useReview } from './store.ts';
import { momentAt } from './tools.ts';

const HEIGHT = 44;
const USUAL_WIDTH = 880;
const COUNT = { least: 6, most: 24 };

const timeOf = (index: number, count: number): number =>
  onFrame(((index + 0.5) / count) * review().facts.duration);

/** Gives a small picture of the frame in the middle of each share of the clip, until `signal` aborts. */
function takeFrames(
  count: number,
  size: Size,
  signal: AbortSignal,
  take: (frame: OffscreenCanvas) => void,
): void {
  const { url, facts } = review();
  const video = Object.assign(document.createElement('video'), { src: url, muted: true });
  let index = 0;
  const release = (): void => {
    video.removeAttribute('src');
    video.load();
  };
  const next = (): void => {
    if (index < count) video.currentTime = momentAt(timeOf(index++, count)).end;
    else release();
  };
  const paint = (): void => {
    const context = new OffscreenCanvas(size.width, size.height).getContext('2d')!;
    context.imageSmoothingQuality = 'high';
    context.drawImage(video, 0, 0, facts.width, facts.height, 0, 0, size.width, size.height);
    take(context.canvas);
    next();
  };
  video.addEventListener('loadeddata', next, { signal, once: true });
  video.addEventListener('seeked', paint, { signal });
  signal.addEventListener('abort', release);
}

function Thumbnail({ frame, time, size }: { frame?: OffscreenCanvas; time: number; size: Size }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const edit = useReview(({ steps }) => steps.present);
  const tracks = useReview((state) => state.tracks);
  useEffect(() => {
    if (!frame) return;
    const context = canvas.current!.getContext('2d')!;
    context.drawImage(frame, 0, 0);
    for (const box of hiddenBoxes(layoutAt(edit, tracks, momentAt(time)).annotations)) {
      const { x, y, width, height } = project(box, { ...review().facts, x: 0, y: 0 }, frame);
      context.fillRect(x, y, width, height);
    }
  }, [frame, time, edit, tracks]);
  return <canvas ref={canvas} {...size} />;
}

export function Filmstrip(): ReactNode {
  const { width, height } = useReview((state) => state.facts);
  const [frames, setFrames] = useState<OffscreenCanvas[]>([]);
  const count = clamp(Math.round((USUAL_WIDTH * height) / (HEIGHT * width)), COUNT.least, COUNT.most);
  const size = useMemo(() => ({ width: Math.round((2 * USUAL_WIDTH) / count), height: 2 * HEIGHT }), [count]);
  useEffect(() => {
    const gone = new AbortController();
    takeFrames(count, size, gone.signal, (frame) => setFrames((earlier) => [...earlier, frame]));
    return () => gone.abort();
  }, [count, size]);
  return (
    <div className="filmstrip" aria-hidden>
      {Array.from({ length: count }, (_, index) => (
        <Thumbnail key={index} frame={frames[index]} time={timeOf(index, count)} size={size} />
      ))}
    </div>
  );
}
