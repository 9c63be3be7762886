import { askDestination } from '../output/save-dialog.ts';
import { confirmSaved } from '../output/save.ts';
import { STAYING_HOST, type FlatSnip, type Output, type SnipHost } from '../output/snip.ts';
import { changeSettings } from '../settings/store.ts';
import { showToast } from '../windows/toast.ts';
import { Sheets } from './sheets.ts';

/** Null when the user backs out. */
async function writePdf(snip: FlatSnip, host: SnipHost, sheets: Sheets): Promise<string | null> {
  const destination = await askDestination(snip, host, [{ name: 'PDF', extensions: ['pdf'] }]);
  return destination && destination.write(await sheets.toPdf());
}

export const savePdf: Output = async (snip, host) => {
  const sheets = new Sheets(snip);
  try {
    const path = await writePdf(snip, host, sheets);
    return path === null ? null : { savedAs: path, confirm: () => confirmSaved(path) };
  } finally {
    sheets.page.close();
  }
};

/** Opens the preview, which holds the snip until it is printed, saved or closed. */
export const printSnip: Output = async (snip) => {
  async function send(target: 'printer' | 'pdf'): Promise<void> {
    if (target === 'pdf') {
      const path = await writePdf(snip, STAYING_HOST, sheets);
      if (path === null) return;
      confirmSaved(path);
    } else {
      if (!(await sheets.print())) return;
      showToast({ tone: 'done', title: 'Sent to the printer' });
    }
    sheets.page.close();
  }
  const sheets: Sheets = new Sheets(snip, {
    async 'print:choose'(choice) {
      const saving = changeSettings(choice);
      sheets.layOut();
      await saving;
    },
    'print:send': send,
  });
  await sheets.whenDrawn();
  return { confirm: () => sheets.page.window.show() };
};
