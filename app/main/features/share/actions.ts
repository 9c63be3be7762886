import { shell, type BrowserWindow } from 'electron';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { thumbnailOf } from '../../../../core/history/thumbnail.ts';
import { msg, verbatim } from '../../../../core/language/message.ts';
import { done } from '../../../../core/result.ts';
import { encodeCompactPng } from '../../../files/encode.ts';
import type { Action, Actions, Host } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';
import type { Released } from '../../services/release/gate.ts';
import { dragFilesOut } from '../../shell/drag.ts';
import { runBeforeQuitting } from '../../shell/lifecycle.ts';
import { markWhileCardShows } from './card-marker.ts';
import { Cards } from './cards.ts';
import { Outgoing } from './outgoing.ts';
import { OwnActions } from './own-actions.ts';

function windowOf({ window }: Host): BrowserWindow {
  if (!window) throw new Error('A snip cannot be dragged out of this window.');
  return window;
}

/** The ways to hand a capture to another program as a file, and the card that offers them. */
export function shareActions(
  services: Needs<'clipboard' | 'delivery' | 'history' | 'log' | 'saving' | 'settings' | 'toasts'>,
): Pick<Actions, 'copyFile' | 'drag' | 'reveal' | 'own' | 'copySeveral' | 'dragSeveral'> {
  const { clipboard, delivery } = services;
  const outgoing = new Outgoing(services);

  const fileOf = async (released: Released, { savedAs }: Host): Promise<string> =>
    savedAs && existsSync(savedAs) ? savedAs : outgoing.shared(released);

  const drag: Action = async (released, host) => {
    const [file, icon] = await Promise.all([
      fileOf(released, host),
      encodeCompactPng(thumbnailOf(released.picture)),
    ]);
    dragFilesOut(windowOf(host), [file], icon);
    return done({});
  };
  const cards = new Cards(services, drag);
  const own = new OwnActions(services, outgoing, cards);
  delivery.makeCardsWith((toast, released, savedAs) => cards.add(toast, released, savedAs));
  markWhileCardShows(services);
  runBeforeQuitting(() => own.cancelAll());

  return {
    drag,
    async reveal(released, host) {
      shell.showItemInFolder(await fileOf(released, host));
      return done({});
    },
    own: (name) => own.named(name),
    async dragSeveral(releases, host) {
      dragFilesOut(windowOf(host), await outgoing.sharedTogether(releases));
      return done({});
    },
    async copySeveral(releases) {
      const files = await outgoing.sharedTogether(releases);
      await clipboard.writeFiles(files);
      return done({ toast: { tone: 'done', title: msg('toast.copiedFiles', { count: files.length }) } });
    },
    async copyFile(released) {
      const file = await outgoing.shared(released);
      await clipboard.writeFiles([file]);
      return done({
        toast: { tone: 'done', title: msg('toast.copiedFile'), detail: verbatim(basename(file)) },
      });
    },
  };
}
