import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import type { Row } from '../../../../core/recognition/types.ts';
import type { Needs } from '../../services/index.ts';
import type { Page } from '../../shell/page.ts';
import type { PinMarks } from './marks.ts';

/** Lets a drag on a pin select its text, and words be found in it. That is read once. */
export class PinWords {
  private rows: readonly Row[] | undefined;
  private selecting: AbortController | undefined;

  constructor(
    private readonly services: Needs<'clipboard' | 'recognition' | 'state' | 'toasts'>,
    private readonly page: Page,
    private readonly picture: Bitmap,
    private readonly marks: PinMarks,
  ) {
    marks.changes.add(() => this.stop());
    void page.closed.then(() => this.stop());
  }

  /** False when it was not on. */
  stop(): boolean {
    const { selecting } = this;
    this.selecting = undefined;
    selecting?.abort();
    this.page.send('pin:words', null);
    return selecting !== undefined;
  }

  /** With `isFinding`, a field for a word to find shows too. */
  async start(isFinding: boolean): Promise<void> {
    this.selecting?.abort();
    const { recognition, state, toasts } = this.services;
    const { signal } = (this.selecting = new AbortController());
    const show = (): void => {
      const [{ annotations }, { styles }] = [this.marks, state.now];
      this.page.send('pin:words', { rows: this.rows, isFinding, annotations, styles });
    };
    // What is typed next must reach the field, and not the pin's keys.
    if (isFinding) show();
    const endWait =
      this.rows || isFinding ? undefined : toasts.keep({ tone: 'busy', title: msg('common.readingText') });
    try {
      this.rows ??= await recognition.words(this.picture, { signal, isAlone: true });
      if (this.rows.length === 0) throw new ExplainedError(msg('recognition.noText'));
      show();
    } catch (error) {
      if (signal.aborted) return;
      this.stop();
      throw error;
    } finally {
      endWait?.();
    }
  }

  async copy(text: string, lines: number): Promise<void> {
    await this.services.clipboard.writeText(text);
    this.services.toasts.show({ tone: 'done', title: msg('reading.copied', { lines }) });
  }
}
