import { basename } from 'node:path';
import { thumbnailOf } from '../../../../core/history/thumbnail.ts';
import { msg, verbatim } from '../../../../core/language/message.ts';
import { done } from '../../../../core/result.ts';
import { encodeCompactPng } from '../../../files/encode.ts';
import type { Action, Actions } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';
import { dragFileOut } from '../../shell/drag.ts';
import { runBeforeQuitting } from '../../shell/lifecycle.ts';
import { markWhileCardShows } from './card-marker.ts';
import { Cards } from './cards.ts';
import { Outgoing } from './outgoing.ts';
import { OwnActions } from './own-actions.ts';

/** The ways to hand a snip to another program as a file, and the card that offers them. */
export function shareActions(
  services: Needs<'clipboard' | 'delivery' | 'history' | 'log' | 'saving' | 'settings' | 'toasts'>,
): Pick<Actions, 'copyFile' | 'drag' | 'own'> {
  const { clipboard, delivery } = services;
  const outgoing = new Outgoing(services);

  const drag: Action = async (flat, { window }) => {
    if (!window) throw new Error('A snip cannot be dragged out of this window.');
    const [file, icon] = await Promise.all([
      outgoing.shared(flat),
      encodeCompactPng(thumbnailOf(flat.picture)),
    ]);
    dragFileOut(window, file, icon);
    return done({});
  };
  const cards = new Cards(services, drag);
  const own = new OwnActions(services, outgoing, cards);
  delivery.makeCardsWith((toast, flat, savedAs) => cards.add(toast, flat, savedAs));
  markWhileCardShows(services);
  runBeforeQuitting(() => own.cancelAll());

  return {
    drag,
    own: (name) => own.named(name),
    async copyFile(flat) {
      const file = await outgoing.shared(flat);
      await clipboard.writeFile(file);
      return done({
        toast: { tone: 'done', title: msg('toast.copiedFile'), detail: verbatim(basename(file)) },
      });
    },
  };
}
