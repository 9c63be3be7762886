import { msg } from '../../core/language/message.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import { preview, review, showFailure, useReview } from './store.ts';

let video: HTMLVideoElement;

/** The start of the frame nearest to `time`. */
const onFrame = (time: number): number => Math.round(time * review().facts.fps) / review().facts.fps;

export const frameSeconds = (): number => 1 / review().facts.fps;

/** Shows the frame at `time`, within the trimmed part. */
export function seek(time: number): void {
  const { start, end } = review().edit.trim;
  const shown = onFrame(clamp(time, start, end - frameSeconds()));
  useReview.setState({ time: shown });
  // Its middle, since a time that is rounded down would show the frame before.
  video.currentTime = shown + frameSeconds() / 2;
}

export const pause = (): void => video.pause();

export function togglePlaying(): void {
  const { time } = review();
  const { start, end } = review().edit.trim;
  if (!video.paused) return pause();
  if (time < start || time > end - 1.5 * frameSeconds()) seek(start);
  // A pause that follows at once rejects it too.
  video.play().catch((error: Error) => error.name === 'AbortError' || showFailure(error));
}

/** Previews a cut, and shows the frame that would be kept at it. */
export function moveCut(cut: 'start' | 'end', time: number): void {
  const { facts } = review();
  const { trim } = review().edit;
  const [least, most] =
    cut === 'start' ? [0, trim.end - frameSeconds()] : [trim.start + frameSeconds(), facts.duration];
  pause();
  preview({ trim: { ...trim, [cut]: onFrame(clamp(time, least, most)) } });
  seek(review().edit.trim[cut]);
}

function follow(): void {
  if (video.paused) return;
  const { end } = review().edit.trim;
  if (video.currentTime >= end - frameSeconds() / 2) {
    pause();
    return seek(end);
  }
  useReview.setState({ time: onFrame(Math.max(0, video.currentTime - frameSeconds() / 2)) });
  requestAnimationFrame(follow);
}

/** The ref of the one video that the window plays. */
export function attachVideo(element: HTMLVideoElement | null): void {
  if (!element) return;
  video = element;
  video.onplay = video.onpause = () => {
    useReview.setState({ isPlaying: !video.paused });
    follow();
  };
  video.onended = () => seek(review().edit.trim.end);
  video.onerror = () =>
    useReview.setState({ failure: msg('review.cannotPlay', { cause: video.error?.message ?? '' }) });
  seek(review().time);
}
