import { shell } from 'electron';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { deferred } from '../../../../core/deferred.ts';
import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import type { ActionId } from '../../../../core/tables/actions.ts';
import type { AppCommands } from '../../services/commands.ts';
import { hostIn } from '../../services/delivery/action.ts';
import { loadEditable, loadPicture, loadThumbnail } from '../../services/history/content.ts';
import { readVideo } from '../../services/entries/entry-file.ts';
import type { Needs } from '../../services/index.ts';
import { askDestination } from '../../services/save-dialog.ts';
import { dragFileOut } from '../../shell/drag.ts';
import { Page } from '../../shell/page.ts';
import { joinEntries } from './join.ts';

/** Resolves once the page has been sent its first entries, so that a key finds one selected. */
export async function openHistory(
  services: Needs<'clipboard' | 'delivery' | 'history' | 'saving' | 'settings' | 'state'>,
  commands: AppCommands,
  reviewRecording: (id: string) => Promise<void>,
): Promise<Page> {
  const { clipboard, delivery, history, saving, settings } = services;
  const { folder, inTurn } = history;

  /** In turn with the writes, so that a picture that is being replaced cannot be exported after it. */
  function exportEntry(id: string): Promise<string> {
    return inTurn(async () => {
      const snip = await loadPicture(folder, id);
      if (folder.entry(id)?.clip)
        return folder.writeOutgoing(
          id,
          basename(saving.proposedName(snip, 'mp4')),
          readVideo(folder.pathOf(id)),
        );
      const bytes = await saving.encode(snip.picture, saving.sharedFormat);
      return folder.writeOutgoing(id, basename(saving.sharedName(snip)), bytes);
    });
  }

  async function deliverRecording(id: string, action: ActionId): Promise<void> {
    if (action === 'edit') return reviewRecording(id);
    if (action === 'copy') return clipboard.writeFile(await exportEntry(id));
    if (action !== 'saveAs') throw new ExplainedError(msg('historyStore.recordingActions'));
    const poster = await inTurn(() => loadPicture(folder, id));
    const filters = [{ name: 'MP4', extensions: ['mp4'] }];
    const chosen = await askDestination(
      services,
      poster,
      hostIn(page.window),
      filters,
      msg('dialog.saveRecording'),
    );
    if (chosen) await inTurn(() => chosen.write(readVideo(folder.pathOf(id))));
  }

  async function deliver(id: string, action: ActionId): Promise<void> {
    if (folder.entry(id)?.clip) return deliverRecording(id, action);
    if (action === 'edit') return delivery.edit(await inTurn(() => loadEditable(folder, id)));
    return delivery.deliverAgain(await inTurn(() => loadPicture(folder, id)), action, hostIn(page.window));
  }

  const page: Page = new Page(
    'history',
    { title: msg('title.history'), width: 980, height: 640, minWidth: 620, minHeight: 380 },
    {
      'history:thumbnail': (id) => loadThumbnail(folder, id),
      'history:deliver': ({ id, action }) => deliver(id, action),
      'history:join': async ({ ids, side }) =>
        delivery.edit(await inTurn(() => joinEntries(folder, ids, side))),
      async 'history:reveal'(id) {
        const savedAs = folder.entry(id)?.savedAs;
        shell.showItemInFolder(savedAs && existsSync(savedAs) ? savedAs : await exportEntry(id));
      },
      async 'history:drag'(id) {
        dragFileOut(page.window, await exportEntry(id), await loadThumbnail(folder, id));
      },
      'settings:sendTo': () => settings.now.ownActions.map(({ name }) => name),
      'history:delete': (ids) => history.delete(ids),
      'history:showSettings': () => commands.showSettings('history'),
    },
  );
  const sendLimits = (): void =>
    page.send('history:limits', { enabled: settings.now.history, limitBytes: history.limitBytes });
  sendLimits();
  const closed = new AbortController();
  void page.closed.then(settings.changes.add(sendLimits)).then(() => closed.abort());

  const filled = deferred();
  history
    .follow((update) => {
      page.send('history:update', update);
      if (!update.removed) filled.resolve();
    }, closed.signal)
    .catch((error: unknown) =>
      page.send('history:failure', msg('historyStore.unreadable', { reason: reasonOf(error) })),
    )
    .finally(filled.resolve);
  await filled.promise;
  return page;
}
