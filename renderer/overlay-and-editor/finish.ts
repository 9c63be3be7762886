import { reasonOf } from '../../core/errors.ts';
import type { FinishOutcome, Painted } from '../../core/ipc/snip.ts';
import { joined, msg } from '../../core/language/message.ts';
import type { ActionId } from '../../core/tables/actions.ts';
import { paintPatches } from '../paint/painter.ts';
import { shownLinesOf } from '../paint/shown-lines.ts';
import { request } from '../shared/ipc.ts';
import { currentDocument, proposeNow } from './proposing.ts';
import { searchBefore } from './recognition/secrets.ts';
import { editing, notify, useEditing } from './store.ts';

export function paintedNow(): Painted {
  const document = currentDocument();
  return { document, patches: paintPatches(editing().source, document), shownLines: shownLinesOf(document) };
}

/** Where the gate wants a search first, this runs it, and goes on only if there is nothing for the user to check. */
export function finishBy(send: (painted: Painted) => Promise<FinishOutcome>): void {
  notify(null);
  const painted = paintedNow();
  const { snip, steps } = editing();
  // The overlay is cleared before its answer comes. The store must not hold on to that snip, or tell the next of it.
  const isStillOpen = (): boolean => editing().snip === snip;
  Promise.all([proposeNow(), send(painted)]).then(
    ([, outcome]) => {
      if (!isStillOpen()) return;
      if (outcome === 'done') useEditing.setState({ delivered: steps.present });
      if (outcome === 'unsearched') searchBefore(() => finishBy(send));
    },
    (error: unknown) => {
      if (isStillOpen())
        notify({ tone: 'problem', text: joined([reasonOf(error), msg('editor.notDelivered')], 'lines') });
    },
  );
}

export const finish = (action: ActionId): void =>
  finishBy((painted) => request('snip:finish', { action, painted }));
