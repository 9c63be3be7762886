import pLimit from 'p-limit';
import { readsThePicture } from '../../../../core/document/annotations.ts';
import type { SnipDocument } from '../../../../core/document/document.ts';
import { canvasOf } from '../../../../core/document/reshape-pixels.ts';
import { ExplainedError } from '../../../../core/errors.ts';
import type { Painted } from '../../../../core/ipc/snip.ts';
import { msg } from '../../../../core/language/message.ts';
import { compose, type PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import type { Handlers } from '../../shell/ipc.ts';
import type { Page } from '../../shell/page.ts';

type Answer = Omit<Painted, 'document'> | Error;

/** Has a page paint the marks of documents that it does not show. The page gets `handlers`, and is then `use`d. */
export class Painter {
  readonly handlers: Handlers = {
    'painter:painted': (painted) => this.answer?.(painted),
    'painter:failed': (reason) => this.answer?.(new Error(reason)),
  };
  private page!: Page;
  private answer: ((answer: Answer) => void) | undefined;
  private readonly inTurn = pLimit(1);

  use(page: Page): void {
    this.page = page;
    void page.closed.then(() => this.answer?.(gone()));
  }

  paint(source: readonly PlacedBitmap[], document: SnipDocument): Promise<Painted> {
    const { annotations, crop, reshapes } = document;
    if (annotations.length === 0) return Promise.resolve({ document, patches: [] });
    return this.inTurn(async () => {
      if (!this.page.isOpen) throw gone();
      const shown = annotations.some(readsThePicture)
        ? [{ origin: crop, bitmap: compose(canvasOf(source, reshapes), crop) }]
        : [];
      this.page.send('painter:paint', { source: shown, document });
      const answer = await new Promise<Answer>((resolve) => (this.answer = resolve));
      this.answer = undefined;
      if (answer instanceof Error) throw answer;
      return { ...answer, document };
    });
  }
}

const gone = (): Error => new ExplainedError(msg('guide.painterGone'));
