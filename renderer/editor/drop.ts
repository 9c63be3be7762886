import type { Side } from '../../core/document/combine.ts';
import { hasEditableName } from '../../core/formats/editable-file.ts';
import { notifyFailure } from '../overlay-and-editor/store.ts';
import { sendDropped } from '../shared/dropped.ts';
import { request } from '../shared/ipc.ts';
import { addBeside } from './adding.ts';

/** Beside the picture, or in a window of its own. */
export type DropZone = Side | 'window';

/** A drop never replaces work in this window. */
export function takeDroppedFiles(files: readonly File[], zone: DropZone): Promise<void> {
  // So that they read in their order on those sides too.
  const ordered = zone === 'left' || zone === 'above' ? files.toReversed() : files;
  return sendDropped(
    ordered,
    async (dropped, { name, type }) => {
      if (zone === 'window' || hasEditableName(name) || type.startsWith('video/'))
        await request('editor:openDropped', dropped);
      else addBeside(await request('editor:readDropped', dropped), zone);
    },
    notifyFailure,
  );
}
