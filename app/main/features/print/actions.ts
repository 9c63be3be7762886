import { msg } from '../../../../core/language/message.ts';
import { CANCELLED, done, type Result } from '../../../../core/result.ts';
import { hostIn, type Actions, type Delivered } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';
import { layoutsOf } from './layout.ts';
import { savePdf, type PdfNeeds } from './pdf.ts';
import { Sheets } from './sheets.ts';

async function printOut(sheets: Sheets): Promise<Result<Delivered>> {
  return (await sheets.print()) ? done({ toast: { tone: 'done', title: msg('toast.printed') } }) : CANCELLED;
}

export function printActions(services: PdfNeeds & Needs<'settings'>): Pick<Actions, 'print' | 'savePdf'> {
  const { log, settings } = services;

  return {
    savePdf: (snip, host) => savePdf(services, snip, host, layoutsOf(snip)(settings.now)),

    /** The preview is a dialog: only printing or saving from it delivers the snip. */
    async print(snip, host) {
      let result: Result<Delivered> = CANCELLED;
      const closing = new AbortController();
      const sheets: Sheets = new Sheets(snip, settings, host.makeWayForDialog(), {
        async 'print:choose'(choice) {
          const saving = settings.change(choice);
          sheets.layOut();
          await saving;
        },
        async 'print:send'(target) {
          const sending =
            target === 'pdf'
              ? savePdf(services, snip, hostIn(sheets.page.window), sheets.layout, closing.signal)
              : printOut(sheets);
          sending.catch((error: unknown) => log(`Printing to ${target} failed`, error));
          result = await sending;
          if (result.outcome === 'done') sheets.page.close();
        },
      });
      await sheets.whenDrawn();
      await sheets.page.show();
      await sheets.page.closed;
      closing.abort();
      return result;
    },
  };
}
