import { msg } from '../../../../core/language/message.ts';
import { CANCELLED, done, type Result } from '../../../../core/result.ts';
import { hostIn, type Actions, type Delivered, type Host } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';
import { askDestination } from '../../services/save-dialog.ts';
import { savedToast } from '../../services/saving.ts';
import type { ReleasedPicture } from '../../services/release/gate.ts';
import { Sheets } from './sheets.ts';

async function printOut(sheets: Sheets): Promise<Result<Delivered>> {
  return (await sheets.print()) ? done({ toast: { tone: 'done', title: msg('toast.printed') } }) : CANCELLED;
}

export function printActions(
  services: Needs<'log' | 'saving' | 'settings' | 'state'>,
): Pick<Actions, 'print' | 'savePdf'> {
  const { log, settings } = services;

  async function writePdf(snip: ReleasedPicture, host: Host, sheets: Sheets): Promise<Result<Delivered>> {
    const destination = await askDestination(services, snip, host, [{ name: 'PDF', extensions: ['pdf'] }]);
    if (!destination) return CANCELLED;
    const path = await destination.write(await sheets.toPdf());
    return done({ savedAs: path, toast: savedToast(path) });
  }

  return {
    async savePdf(snip, host) {
      const sheets = new Sheets(snip, settings);
      try {
        return await writePdf(snip, host, sheets);
      } finally {
        sheets.page.close();
      }
    },

    /** The preview is a dialog: only printing or saving from it delivers the snip. */
    async print(snip, host) {
      let result: Result<Delivered> = CANCELLED;
      const sheets: Sheets = new Sheets(snip, settings, host.makeWayForDialog(), {
        async 'print:choose'(choice) {
          const saving = settings.change(choice);
          sheets.layOut();
          await saving;
        },
        async 'print:send'(target) {
          const sending =
            target === 'pdf' ? writePdf(snip, hostIn(sheets.page.window), sheets) : printOut(sheets);
          sending.catch((error: unknown) => log(`Printing to ${target} failed`, error));
          result = await sending;
          if (result.outcome === 'done') sheets.page.close();
        },
      });
      await sheets.whenDrawn();
      await sheets.page.show();
      await sheets.page.closed;
      return result;
    },
  };
}
