import { DOCUMENT_VERSION, type SnipDocument } from '../../core/document.ts';
import { messageOf } from '../../core/errors.ts';
import type { SnipAction } from '../../core/snip-actions.ts';
import { request } from '../ipc.ts';
import { paintPatches } from '../paint/painter.ts';
import { settle } from './gestures.ts';
import { selectMonitor } from './selection.ts';
import { editing, notify, notifyFailure, useEditing } from './store.ts';

/** The snip as it stands. With nothing selected, that is the monitor under the pointer. */
function currentDocument(): SnipDocument {
  settle();
  if (!editing().steps.present.crop) selectMonitor();
  const { steps, limits } = editing();
  const { crop, annotations } = steps.present;
  return { version: DOCUMENT_VERSION, crop: crop ?? limits, annotations };
}

export function finish(action: SnipAction): void {
  notify(null);
  const document = currentDocument();
  useEditing.setState(({ steps }) => ({ finished: steps.present }));
  request('snip:finish', { action, painted: { document, patches: paintPatches(document) } }).catch(
    (error: unknown) =>
      notify({
        tone: 'problem',
        text: `${messageOf(error)}\nYour snip is still here: try again, or keep it another way.`,
      }),
  );
}

export function moveToEditor(): void {
  request('snip:edit', currentDocument()).catch(notifyFailure);
}
