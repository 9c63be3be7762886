import { lineCount, NO_TEXT } from '../../../core/recognition/summary.ts';
import { readablePicture } from '../../../core/recognition/visible.ts';
import type { Snip } from '../output/snip.ts';
import { openPage } from '../windows/page.ts';
import { showProblem, showToast } from '../windows/toast.ts';
import { copyText } from './engine.ts';

const WINDOW = { title: 'Blitsnip is reading', width: 400, height: 124, frame: false, resizable: false };

/** Copies the text of a snip whose overlay has closed, with a small window for the progress. */
export async function copySnipText({ source, document }: Snip): Promise<void> {
  const job = new AbortController();
  let progress = 0;
  const page = openPage(
    'reading',
    { ...WINDOW, alwaysOnTop: true, skipTaskbar: true },
    { 'recognition:progress': () => progress, 'recognition:cancel': () => job.abort() },
  );
  page.window.once('ready-to-show', () => page.window.show()).once('closed', () => job.abort());
  try {
    const onProgress = (done: number): void => void (progress = done);
    const lines = await copyText(readablePicture(source, document), { signal: job.signal, onProgress });
    if (lines === 0) throw new Error(NO_TEXT);
    showToast({ tone: 'done', title: 'Copied to the clipboard', detail: lineCount(lines) });
  } catch (error) {
    if (!job.signal.aborted) showProblem('No text was copied', error);
  } finally {
    page.close();
  }
}
