import { app, type BrowserWindow } from 'electron';
import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import { layOutPrint, paperOfCountry, type PrintLayout } from '../../../../core/layout/print-layout.ts';
import type { SettingsStore } from '../../services/settings/store.ts';
import type { ReleasedPicture } from '../../services/release/gate.ts';
import { askToPrint } from '../../shell/dialogs.ts';
import { scaleAt } from '../../shell/displays.ts';
import { stayingAwake } from '../../shell/event-loop.ts';
import type { Handlers } from '../../shell/ipc.ts';
import { blocking, Page } from '../../shell/page.ts';

/** A snip laid out on sheets of paper, in a page that is both the preview and what is printed. */
export class Sheets {
  readonly page: Page;
  private layout: PrintLayout;
  private drawn = Promise.resolve();
  private onDrawn = (): void => undefined;

  constructor(
    private readonly snip: ReleasedPicture,
    private readonly settings: SettingsStore,
    parent?: BrowserWindow,
    handlers: Handlers = {},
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
    this.layout = this.layOut();
  }

  /** By the settings as they are now. */
  layOut(): PrintLayout {
    const { picture, place } = this.snip;
    const { paper, printScale: scale } = this.settings.now;
    const options = { paper: paper === 'auto' ? paperOfCountry(app.getLocaleCountryCode()) : paper, scale };
    const screenScale = scaleAt(place && { ...place, width: picture.width, height: picture.height });
    const earlier = this.onDrawn;
    this.drawn = new Promise<void>((resolve) => (this.onDrawn = resolve)).then(earlier);
    this.layout = layOutPrint(picture, options, screenScale);
    this.page.send('print:layout', this.layout);
    return this.layout;
  }

  async whenDrawn(): Promise<void> {
    await this.drawn;
    if (!this.page.isOpen) throw new ExplainedError(msg('problem.pagesNotDrawn'));
  }

  async toPdf(): Promise<Uint8Array> {
    await this.whenDrawn();
    const { paper, landscape } = this.layout;
    return stayingAwake(this.page.window.webContents.printToPDF({ pageSize: paper, landscape }));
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
