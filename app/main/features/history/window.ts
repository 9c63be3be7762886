import { deferred } from '../../../../core/deferred.ts';
import { reasonOf } from '../../../../core/errors.ts';
import { isSnip } from '../../../../core/history/entry.ts';
import { msg } from '../../../../core/language/message.ts';
import type { ActionId } from '../../../../core/tables/actions.ts';
import type { AppCommands } from '../../services/commands.ts';
import { hostIn } from '../../services/delivery/action.ts';
import { loadEditable, loadThumbnail } from '../../services/history/content.ts';
import type { Needs } from '../../services/index.ts';
import { releasedEntry, type Released } from '../../services/release/gate.ts';
import { Page } from '../../shell/page.ts';
import { joinEntries } from './join.ts';

/** Resolves once the page has been sent its first entries, so that a key finds one selected. */
export async function openHistory(
  services: Needs<'delivery' | 'history' | 'settings'>,
  commands: AppCommands,
): Promise<Page> {
  const { delivery, history, settings } = services;
  const { folder, inTurn } = history;

  /** Read in turn with the writes, so that a picture that is being replaced cannot leave after it. */
  async function deliver(id: string, action: ActionId, savedAs?: string): Promise<void> {
    if (action === 'edit' && isSnip(folder.entry(id) ?? {}))
      return delivery.edit(await inTurn(() => loadEditable(folder, id)));
    return delivery.deliverAgain(await inTurn(() => releasedEntry(folder, id)), action, {
      ...hostIn(page.window),
      savedAs,
    });
  }

  async function* releasesOf(ids: readonly string[]): AsyncGenerator<Released> {
    for (const id of ids) yield await inTurn(() => releasedEntry(folder, id));
  }

  const page: Page = new Page(
    'history',
    { title: msg('title.history'), width: 980, height: 640, minWidth: 620, minHeight: 380 },
    {
      'history:thumbnail': (id) => loadThumbnail(folder, id),
      'history:deliver': ({ id, action }) => deliver(id, action),
      'history:deliverSeveral': ({ ids, action }) =>
        delivery.deliverSeveral(releasesOf(ids), action, hostIn(page.window)),
      'history:label': ({ ids, labels }) => history.label(ids, labels),
      'history:join': async ({ ids, side }) =>
        delivery.edit(await inTurn(() => joinEntries(folder, ids, side))),
      'history:guide': (ids) => commands.makeGuide(ids),
      'history:reveal': (id) => deliver(id, 'reveal', folder.entry(id)?.savedAs),
      'history:drag': (id) => deliver(id, 'drag'),
      'settings:sendTo': () => settings.now.ownActions.map(({ name }) => name),
      'history:delete': (ids) => history.delete(ids),
      'history:readText': () => settings.change({ historyText: true }),
      'history:showSettings': () => commands.showSettings('history'),
    },
  );
  const sendLimits = (): void =>
    page.send('history:limits', {
      enabled: settings.now.history,
      limitBytes: history.limitBytes,
      readsText: settings.now.historyText,
    });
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
