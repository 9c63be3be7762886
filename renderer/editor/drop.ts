import type { Side } from '../../core/document/combine.ts';
import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import { notify, notifyFailure } from '../overlay-and-editor/store.ts';
import { request } from '../shared/ipc.ts';
import { addBeside } from './adding.ts';

/** Beside the picture, or in a window of its own. */
export type DropZone = Side | 'window';

const MAX_FILES = 10;
const MAX_BYTES = 2 ** 30;

async function takeDropped(file: File, zone: DropZone): Promise<void> {
  if (file.size > MAX_BYTES) throw new ExplainedError(msg('editor.drop.tooLarge', { file: file.name }));
  const bytes = await file.arrayBuffer().catch(() => {
    throw new ExplainedError(msg('editor.drop.unreadable', { file: file.name }));
  });
  const dropped = { name: file.name, bytes: new Uint8Array(bytes) };
  if (zone === 'window' || file.type.startsWith('video/')) await request('editor:openDropped', dropped);
  else addBeside(await request('editor:readDropped', dropped), zone);
}

/** A drop never replaces work in this window. */
export async function takeDroppedFiles(files: readonly File[], zone: DropZone): Promise<void> {
  if (files.length > MAX_FILES)
    return notify({ tone: 'problem', text: msg('editor.drop.tooMany', { max: MAX_FILES }) });
  // So that they read in their order on those sides too.
  const ordered = zone === 'left' || zone === 'above' ? files.toReversed() : files;
  for (const file of ordered) await takeDropped(file, zone).catch(notifyFailure);
}
