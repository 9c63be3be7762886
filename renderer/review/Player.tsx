import { useLayoutEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import type { Annotation } from '../../core/document/document.ts';
import { t } from '../../core/language/translate.ts';
import { clipPainter } from '../paint/clip-painter.ts';
import { readPixels, TILE_CONTEXT, toImageData } from '../shared/image-data.ts';
import { layoutAt } from './moment.ts';
import { attachVideo } from './playback.ts';
import { frameSeconds, onFrame, review, useReview } from './store.ts';
import { lendPixels, momentAt } from './tools.ts';

/** These take no painter, and so no pass over the frame's pixels. */
const isPlainBox = (mark: Annotation): mark is Annotation & { kind: 'redact' } =>
  mark.kind === 'redact' && mark.look === 'solid';

/** Draws the video's present frame, untouched. Gives the time of that very frame, which the video's clock may have passed. */
function drawFrame(context: CanvasDrawImage, video: HTMLVideoElement): number {
  const frame = new VideoFrame(video);
  const start = frame.timestamp / 1e6;
  frame.close();
  context.drawImage(video, 0, 0);
  // One frame of another program's video may show for long.
  return onFrame(
    Math.abs(video.currentTime - start) < 3 * frameSeconds() ? start : video.currentTime - frameSeconds() / 2,
  );
}

/** Keeps `canvas` showing the video with its boxes and marks. Returns the function that ends this. */
function showOn(canvas: HTMLCanvasElement, video: HTMLVideoElement): () => void {
  const context = canvas.getContext('2d', TILE_CONTEXT)!;
  const whole = { x: 0, y: 0, width: canvas.width, height: canvas.height };
  let paint: ReturnType<typeof clipPainter> | undefined;

  function show(): void {
    const { edit, tracks, isPlaying, hasFrame, time } = review();
    if (video.readyState < video.HAVE_CURRENT_DATA || video.seeking) return;
    const drawnAt = drawFrame(context, video);
    const moment = momentAt(isPlaying ? drawnAt : time);
    if (!isPlaying && !hasFrame) lendPixels(readPixels(context, whole).bitmap);
    const { annotations } = layoutAt(edit, tracks, moment);
    if (annotations.every(isPlainBox)) {
      for (const { rect, colour } of annotations) {
        context.fillStyle = colour;
        context.fillRect(rect.x, rect.y, rect.width, rect.height);
      }
      return;
    }
    paint ??= clipPainter({ document: { ...edit, crop: whole, outline: undefined }, tracks });
    context.putImageData(toImageData(paint(readPixels(context, whole).bitmap, moment)), 0, 0);
  }

  video.onseeked = video.onloadeddata = show;
  return useReview.subscribe((now, before) => {
    const hasChanged = now.edit !== before.edit || now.tracks !== before.tracks;
    if (hasChanged) paint = undefined;
    if (hasChanged || (now.isPlaying && now.time !== before.time)) show();
  });
}

/** The clip as the file will have it. While it stands still, the tools' own tiles lie over it. */
export function Player({ style }: { style: CSSProperties }): ReactNode {
  const url = useReview((state) => state.url);
  const { width, height } = useReview((state) => state.facts);
  const muted = useReview((state) => state.edit.muted);
  const video = useRef<HTMLVideoElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    attachVideo(video.current!);
    return showOn(canvas.current!, video.current!);
  }, []);
  return (
    <div className="player">
      <video ref={video} src={url} muted={muted} aria-hidden disablePictureInPicture />
      <canvas
        ref={canvas}
        className="picture"
        role="img"
        aria-label={t('review.video')}
        width={width}
        height={height}
        style={style}
      />
    </div>
  );
}
