import { useEffect, useRef, type ReactNode } from 'react';
import { clipPainter } from '../paint/clip-painter.ts';
import { readPixels, TILE_CONTEXT, toImageData } from '../shared/image-data.ts';
import { frameSeconds } from './playback.ts';
import { useReview } from './store.ts';

/** Lies over the video, and shows each of its frames as the file will have it. */
export function Painted(): ReactNode {
  const edit = useReview((state) => state.edit);
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const { crop } = edit;
    const video = canvas.current!.parentElement!.querySelector('video')!;
    const shown = canvas.current!.getContext('2d')!;
    const frame = new OffscreenCanvas(crop.width, crop.height).getContext('2d', TILE_CONTEXT)!;
    const paint = clipPainter(edit);
    let next = 0;
    function show(): void {
      next = video.requestVideoFrameCallback(show);
      frame.drawImage(video, 0, 0);
      const during = { start: video.currentTime, end: video.currentTime + frameSeconds() / 2 };
      shown.putImageData(toImageData(paint(readPixels(frame, crop).bitmap, during)), 0, 0);
    }
    show();
    return () => video.cancelVideoFrameCallback(next);
  }, [edit]);
  return <canvas ref={canvas} width={edit.crop.width} height={edit.crop.height} aria-hidden />;
}
