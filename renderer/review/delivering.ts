import { deferred } from '../../core/deferred.ts';
import type { ReviewOrder } from '../../core/ipc/recording.ts';
import { request } from '../shared/ipc.ts';
import { busy } from './busy.ts';
import { isSame, review, showFailure, useReview, type MadeFile } from './store.ts';

/** The last file, unless the clip or the format has changed since. */
export function currentFile({ file, edit, output } = review()): MadeFile | null {
  return file && isSame(file.edit, edit) && isSame(file.output, output) ? file : null;
}

async function goesOnUnsearched(): Promise<boolean> {
  const { promise, resolve } = deferred<boolean>();
  useReview.setState({ unsearched: resolve });
  const goesOn = await promise;
  useReview.setState({ unsearched: null });
  if (goesOn) await request('document:skipSearch', undefined);
  return goesOn;
}

/** Resolves to whether the file was made. */
export async function deliver(order: ReviewOrder): Promise<boolean> {
  const made = await busy('file', async () => {
    const { edit, output } = review();
    const answer = await request('review:deliver', { order, output });
    if (typeof answer === 'object')
      useReview.setState({ file: { ...answer, edit, output, order }, kept: edit });
    return answer;
  });
  // The question may have been about this file alone.
  if (review().isAskingToClose) askToClose();
  if (made === 'unsearched') return (await goesOnUnsearched()) && deliver(order);
  return typeof made === 'object';
}

/** Makes the file first if need be, and then goes on with the drag only if the button is still held. */
export async function dragOut(): Promise<void> {
  const released = new AbortController();
  addEventListener('pointerup', () => released.abort(), { signal: released.signal });
  const isReady = currentFile() !== null || (await deliver('prepare'));
  if (isReady && !released.signal.aborted) request('review:drag', undefined).catch(showFailure);
  released.abort();
}

export const closeNow = (): void => void request('review:close', undefined).catch(showFailure);

export function askToClose(): void {
  const { edit, kept, busyWith } = review();
  if (isSame(edit, kept) && busyWith !== 'file') closeNow();
  else useReview.setState({ isAskingToClose: true });
}

export const saveAndClose = (): void => void deliver('save').then((isSaved) => isSaved && closeNow());
