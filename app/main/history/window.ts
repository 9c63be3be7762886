import { nativeImage, shell } from 'electron';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { messageOf } from '../../../core/errors.ts';
import type { EntryCommand } from '../../../core/ipc/history.ts';
import type { AppCommands } from '../commands.ts';
import { openEditor } from '../editor/open.ts';
import { sendSnip } from '../output/deliver.ts';
import { encodeWithSettings } from '../output/encoding.ts';
import { proposedFileName } from '../output/naming.ts';
import { STAYING_HOST } from '../output/snip.ts';
import { onSettingsChange, settings } from '../settings/store.ts';
import { singleWindow } from '../windows/framed.ts';
import { openPage, type Page } from '../windows/page.ts';
import { loadEditable, loadPicture, loadThumbnail } from './content.ts';
import { deleteEntries, followHistory, historyFolder, historyLimitBytes, withHistory } from './store.ts';

const DRAG_ICON_WIDTH = 128;

/** In turn with the writes, so that a picture that is being replaced cannot be exported after it. */
function exportEntry(id: string): Promise<string> {
  return withHistory(async (history) => {
    const snip = await loadPicture(id);
    const bytes = await encodeWithSettings(snip.picture, settings().format);
    return history.writeOutgoing(id, basename(proposedFileName(snip)), bytes);
  });
}

async function reveal(id: string): Promise<void> {
  const savedAs = historyFolder().entry(id)?.savedAs;
  shell.showItemInFolder(savedAs && existsSync(savedAs) ? savedAs : await exportEntry(id));
}

async function dragOut(id: string, { window }: Page): Promise<void> {
  const file = await exportEntry(id);
  const thumbnail = nativeImage.createFromBuffer(Buffer.from(await loadThumbnail(id)));
  const width = Math.min(DRAG_ICON_WIDTH, thumbnail.getSize().width);
  window.webContents.startDrag({ file, icon: thumbnail.resize({ width }) });
}

async function run(id: string, command: EntryCommand, page: Page): Promise<void> {
  if (command === 'reveal') return reveal(id);
  if (command === 'drag') return dragOut(id, page);
  if (command === 'edit') {
    const { source, document, origin } = await withHistory(() => loadEditable(id));
    return void openEditor(source, document, origin);
  }
  (await sendSnip(await withHistory(() => loadPicture(id)), command, STAYING_HOST))?.confirm();
}

export const showHistory = singleWindow((commands: AppCommands) => {
  const page: Page = openPage(
    'history',
    { title: 'Blitsnip history', width: 980, height: 640, minWidth: 620, minHeight: 380 },
    {
      'history:thumbnail': loadThumbnail,
      'history:run': ({ id, command }) => run(id, command, page),
      'history:delete': deleteEntries,
      'history:showSettings': () => commands.showSettings('history'),
    },
  );
  const sendLimits = (): void =>
    page.send('history:limits', { enabled: settings().history, limitBytes: historyLimitBytes() });
  sendLimits();
  const closed = new AbortController();
  page.window.once('closed', onSettingsChange(sendLimits)).once('closed', () => closed.abort());
  followHistory((update) => page.send('history:update', update), closed.signal).catch((error: unknown) =>
    page.send('history:failure', `The history cannot be read: ${messageOf(error)}`),
  );
  return page;
});
