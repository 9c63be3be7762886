import { msg } from '../../core/language/message.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import { holds, keptSpans, rateAt } from '../../core/recording/timeline.ts';
import { settle } from '../overlay-and-editor/gestures.ts';
import { frameSeconds, onFrame, review, showFailure, useReview } from './store.ts';

let video: HTMLVideoElement;
let following = 0;

/** Shows the frame at `time`, within the trimmed part. */
export function seek(time: number): void {
  const { start, end } = review().edit.trim;
  const shown = onFrame(clamp(time, start, end - frameSeconds()));
  settle();
  useReview.setState({ time: shown, hasFrame: false });
  // Its middle, since a time that is rounded down would show the frame before.
  video.currentTime = shown + frameSeconds() / 2;
}

export function pause(): void {
  if (!review().isPlaying) return;
  video.pause();
  useReview.setState({ isPlaying: false });
  seek(review().time);
}

export function pauseAt(time: number): void {
  pause();
  seek(time);
}

/** Plays what the file will have: over the cuts, and at each span's speed. */
function follow(): void {
  const { edit, isPlaying } = review();
  if (!isPlaying) return;
  const now = video.currentTime;
  const kept = keptSpans(edit).find(({ end }) => end - frameSeconds() / 4 > now);
  if (!kept || video.ended) return pauseAt(keptSpans(edit).at(-1)!.end - frameSeconds());
  if (!holds(kept, now + frameSeconds() / 2)) seek(kept.start);
  else useReview.setState({ time: onFrame(Math.max(kept.start, now - frameSeconds() / 2)) });
  video.playbackRate = rateAt(edit, now);
  following = requestAnimationFrame(follow);
}

export function togglePlaying(): void {
  const { time, edit, isPlaying } = review();
  if (isPlaying) return pause();
  settle();
  if (time > keptSpans(edit).at(-1)!.end - 1.5 * frameSeconds()) seek(0);
  useReview.setState({ isPlaying: true, hasFrame: false });
  // A pause that follows at once rejects it too.
  video.play().catch((error: Error) => error.name === 'AbortError' || showFailure(error));
  cancelAnimationFrame(following);
  follow();
}

/** The one video that the window plays. */
export function attachVideo(element: HTMLVideoElement): void {
  video = element;
  video.onerror = () => {
    pause();
    useReview.setState({ failure: msg('review.cannotPlay', { cause: video.error?.message ?? '' }) });
  };
  seek(review().time);
}
