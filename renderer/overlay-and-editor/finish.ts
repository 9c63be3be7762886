import { DOCUMENT_VERSION, type SnipDocument } from '../../core/document/document.ts';
import { reasonOf } from '../../core/errors.ts';
import type { Painted } from '../../core/ipc/snip.ts';
import { joined, msg } from '../../core/language/message.ts';
import type { ActionId } from '../../core/tables/actions.ts';
import { request } from '../shared/ipc.ts';
import { paintPatches } from '../paint/painter.ts';
import { settle } from './gestures.ts';
import { selectUnderPointer } from './selection.ts';
import { editing, notify, useEditing } from './store.ts';

/** The snip as it stands. */
export function currentDocument(): SnipDocument {
  settle();
  if (!editing().steps.present.crop) selectUnderPointer();
  const { steps, limits } = editing();
  return { version: DOCUMENT_VERSION, ...steps.present, crop: steps.present.crop ?? limits };
}

export function paintedNow(): Painted {
  const document = currentDocument();
  return { document, patches: paintPatches(editing().source, document) };
}

let mayFinish: (() => boolean) | null = null;

/** While `check` answers false, the snip stays. */
export function checkBeforeFinishing(check: (() => boolean) | null): void {
  mayFinish = check;
}

/** `send` resolves to whether the snip was delivered. */
export function finishBy(send: (painted: Painted) => Promise<boolean>): void {
  if (mayFinish?.() === false) return;
  notify(null);
  const painted = paintedNow();
  const { snip, steps } = editing();
  // The overlay is cleared before its answer comes. The store must not hold on to that snip, or tell the next of it.
  const isStillOpen = (): boolean => editing().snip === snip;
  send(painted).then(
    (wasDelivered) => {
      if (wasDelivered && isStillOpen()) useEditing.setState({ delivered: steps.present });
    },
    (error: unknown) => {
      if (isStillOpen())
        notify({ tone: 'problem', text: joined([reasonOf(error), msg('editor.notDelivered')], 'lines') });
    },
  );
}

export const finish = (action: ActionId): void =>
  finishBy((painted) => request('snip:finish', { action, painted }));
