import type { PrintToPDFOptions } from 'electron';
import { ExplainedError } from '../../../../core/errors.ts';
import type { GuideExportTask } from '../../../../core/ipc/guide-export.ts';
import { msg } from '../../../../core/language/message.ts';
import { Page } from '../../shell/page.ts';

/** The page that sets a guide's text in the system's fonts. It never shows, and an abort closes it. */
export class ExportPage {
  private readonly page: Page;
  private waiting: { resolve(parts: Uint8Array[]): void; reject(error: Error): void } | undefined;

  constructor(private readonly signal?: AbortSignal) {
    signal?.throwIfAborted();
    this.page = new Page(
      'guide-export',
      {
        title: 'Blitsnip export',
        width: 64,
        height: 64,
        // Paper is white in a dark theme too.
        backgroundColor: '#ffffff',
        webPreferences: { backgroundThrottling: false },
      },
      {
        'guideExport:done': (parts) => this.waiting?.resolve(parts),
        'guideExport:failed': (reason) => this.waiting?.reject(new Error(reason)),
      },
    );
    signal?.addEventListener('abort', this.page.close);
    void this.page.closed.then(() => this.waiting?.reject(new ExplainedError(msg('problem.pagesNotDrawn'))));
  }

  /** Gives what the task adds to the file. */
  run(task: GuideExportTask): Promise<Uint8Array[]> {
    return this.whileOpen(() => this.page.send('guideExport:task', task));
  }

  print(options: PrintToPDFOptions): Promise<Uint8Array[]> {
    return this.whileOpen(() => {
      this.page.window.webContents.printToPDF(options).then(
        (pdf) => this.waiting?.resolve([pdf]),
        (cause: unknown) => this.waiting?.reject(new ExplainedError(msg('problem.pagesNotDrawn'), { cause })),
      );
    });
  }

  close(): void {
    this.signal?.removeEventListener('abort', this.page.close);
    this.page.close();
  }

  private whileOpen(start: () => void): Promise<Uint8Array[]> {
    return new Promise((resolve, reject) => {
      if (!this.page.isOpen) throw new ExplainedError(msg('problem.pagesNotDrawn'));
      this.waiting = { resolve, reject };
      start();
    });
  }
}
