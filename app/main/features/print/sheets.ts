import type { BrowserWindow } from 'electron';
import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import type { PrintLayout } from '../../../../core/layout/print-layout.ts';
import type { SettingsStore } from '../../services/settings/store.ts';
import type { ReleasedPicture } from '../../services/release/gate.ts';
import { askToPrint } from '../../shell/dialogs.ts';
import type { Handlers } from '../../shell/ipc.ts';
import { blocking, Page } from '../../shell/page.ts';
import { layoutsOf } from './layout.ts';

/** A snip laid out on sheets of paper, in a page that is both the preview and what is printed. */
export class Sheets {
  readonly page: Page;
  layout: PrintLayout;
  private readonly layoutFor: ReturnType<typeof layoutsOf>;
  private drawn = Promise.resolve();
  private onDrawn = (): void => undefined;

  constructor(
    snip: ReleasedPicture,
    private readonly settings: SettingsStore,
    parent: BrowserWindow | undefined,
    handlers: Handlers,
  ) {
    this.page = new Page(
      'print',
      {
        title: msg('title.print'),
        width: 780,
        height: 540,
        minWidth: 600,
        minHeight: 440,
        ...blocking(parent),
      },
      { ...handlers, 'print:drawn': () => this.onDrawn() },
    );
    this.page.window.once('closed', () => this.onDrawn());
    this.page.send('print:picture', snip.picture);
    this.layoutFor = layoutsOf(snip);
    this.layout = this.layOut();
  }

  /** By the settings as they are now. */
  layOut(): PrintLayout {
    const earlier = this.onDrawn;
    this.drawn = new Promise<void>((resolve) => (this.onDrawn = resolve)).then(earlier);
    this.layout = this.layoutFor(this.settings.now);
    this.page.send('print:layout', this.layout);
    return this.layout;
  }

  async whenDrawn(): Promise<void> {
    await this.drawn;
    if (!this.page.isOpen) throw new ExplainedError(msg('problem.pagesNotDrawn'));
  }

  /** Through the system's dialog. False when the user backs out of it. */
  async print(): Promise<boolean> {
    await this.whenDrawn();
    const { paper, landscape } = this.layout;
    const failure = await askToPrint(this.page.window, { pageSize: paper, landscape });
    if (failure === null || /cancel/i.test(failure)) return failure === null;
    if (/enumerate|no printers/i.test(failure)) throw new ExplainedError(msg('problem.noPrinter'));
    throw new ExplainedError(msg('problem.printFailed', { cause: failure }));
  }
}
