import { DOCUMENT_VERSION, type SnipDocument } from '../../core/document.ts';
import { messageOf } from '../../core/errors.ts';
import type { Painted } from '../../core/ipc/snip.ts';
import type { SnipAction } from '../../core/snip-actions.ts';
import { request } from '../ipc.ts';
import { paintPatches } from '../paint/patches.ts';
import { settle } from './gestures.ts';
import { selectMonitor } from './selection.ts';
import { editing, notify } from './store.ts';

/** The snip as it stands. With nothing selected, that is the monitor under the pointer. */
function paintSnip(): Painted {
  settle();
  if (!editing().steps.present.crop) selectMonitor();
  const { source, steps, limits } = editing();
  const { crop, annotations } = steps.present;
  const document: SnipDocument = { version: DOCUMENT_VERSION, crop: crop ?? limits, annotations };
  return { document, patches: paintPatches(source, document) };
}

export function finish(action: SnipAction): void {
  notify(null);
  request('snip:finish', { action, painted: paintSnip() }).catch((error: unknown) =>
    notify({
      tone: 'problem',
      text: `${messageOf(error)}\nYour snip is still here: try again, or keep it another way.`,
    }),
  );
}
