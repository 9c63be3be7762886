import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import { lineCount, shortfallOf } from '../../../../core/recognition/summary.ts';
import { readablePicture } from '../../../../core/recognition/visible.ts';
import { done } from '../../../../core/result.ts';
import type { Needs } from '../../services/index.ts';
import type { Snip } from '../../services/capture/snip.ts';
import type { Mode } from '../../services/taking/mode.ts';
import { Page } from '../../shell/page.ts';

const WINDOW = { title: 'Blitsnip is reading', width: 400, height: 124, frame: false, resizable: false };

/** Copies the text of the selection, with a small window for the progress. */
export function textMode({ recognition, toasts }: Needs<'recognition' | 'toasts'>): Mode {
  async function copyText({ source, document }: Snip): Promise<void> {
    const reading = new AbortController();
    let progress = 0;
    const page = new Page(
      'reading',
      { ...WINDOW, alwaysOnTop: true, skipTaskbar: true },
      { 'recognition:progress': () => progress, 'recognition:cancel': () => reading.abort() },
    );
    void page.show();
    void page.closed.then(() => reading.abort());
    try {
      const onProgress = (share: number): void => void (progress = share);
      const copied = await recognition.copyText(readablePicture(source, document), {
        isAlone: true,
        signal: reading.signal,
        onProgress,
      });
      const shortfall = shortfallOf(copied);
      if (shortfall && copied.lines === 0) throw new ExplainedError(shortfall);
      if (shortfall) toasts.warn(msg('toast.copiedSomeText', { lines: copied.lines }), shortfall);
      else toasts.show({ tone: 'done', title: msg('toast.copied'), detail: lineCount(copied.lines) });
    } catch (error) {
      if (!reading.signal.aborted) toasts.problem(msg('problem.noTextCopied'), error);
    } finally {
      page.close();
    }
  }

  return {
    takeFrom(selected) {
      // Reading can take seconds, and the next snip need not wait for it.
      void copyText(selected);
      return Promise.resolve(done(null));
    },
  };
}
