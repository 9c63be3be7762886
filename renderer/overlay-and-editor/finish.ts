import { DOCUMENT_VERSION, type SnipDocument } from '../../core/document/document.ts';
import { messageOf } from '../../core/errors.ts';
import type { ActionId } from '../../core/tables/actions.ts';
import { request } from '../shared/ipc.ts';
import { paintPatches } from './paint/painter.ts';
import { settle } from './gestures.ts';
import { selectUnderPointer } from './selection.ts';
import { editing, notify, useEditing } from './store.ts';

/** The snip as it stands. */
export function currentDocument(): SnipDocument {
  settle();
  if (!editing().steps.present.crop) selectUnderPointer();
  const { steps, limits } = editing();
  const { crop, outline, annotations } = steps.present;
  return { version: DOCUMENT_VERSION, crop: crop ?? limits, outline, annotations };
}

export function finish(action: ActionId): void {
  notify(null);
  const document = currentDocument();
  const draft = editing().steps.present;
  request('snip:finish', { action, painted: { document, patches: paintPatches(document) } }).then(
    (wasDelivered) => wasDelivered && useEditing.setState({ delivered: draft }),
    (error: unknown) =>
      notify({
        tone: 'problem',
        text: `${messageOf(error)}\nYour snip is still here: try again, or keep it another way.`,
      }),
  );
}
