import { settle } from '../overlay-and-editor/gestures.ts';
import { request } from '../shared/ipc.ts';
import { pause } from './playback.ts';
import { proposeNow, review, showFailure, useReview, type Work } from './store.ts';

/** Cancel may come before the main process has heard of the work. */
let isCancelled = false;

/** Runs `work` on the edit as it stands, unless other work runs. Gives undefined after a failure, which it shows. */
export async function busy<Value>(busyWith: Work, work: () => Promise<Value>): Promise<Value | undefined> {
  if (review().busyWith) return undefined;
  // The encoder needs the processor.
  pause();
  settle();
  useReview.setState({ busyWith, failure: null });
  isCancelled = false;
  try {
    await proposeNow();
    return isCancelled ? undefined : await work();
  } catch (error) {
    return void showFailure(error);
  } finally {
    useReview.setState({ busyWith: null, progress: null });
  }
}

export const isIdle = (): boolean => review().busyWith === null;

export function cancelWork(): void {
  isCancelled = true;
  void request('review:cancel', undefined);
}
