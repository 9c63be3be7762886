import type { Side } from '../../core/document/combine.ts';
import { notify, notifyFailure } from '../overlay-and-editor/store.ts';
import { request } from '../shared/ipc.ts';
import { addBeside } from './adding.ts';

/** Beside the picture, or in a window of its own. */
export type DropZone = Side | 'window';

const MAX_FILES = 10;
const MAX_BYTES = 2 ** 30;

async function takeDropped(file: File, zone: DropZone): Promise<void> {
  if (file.size > MAX_BYTES) throw new Error(`${file.name} is larger than 1 GiB.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} is not a file that can be read.`);
  });
  const dropped = { name: file.name, bytes: new Uint8Array(bytes) };
  if (zone === 'window') await request('editor:openDropped', dropped);
  else addBeside(await request('editor:readDropped', dropped), zone);
}

/** A drop never replaces work in this window. */
export async function takeDroppedFiles(files: readonly File[], zone: DropZone): Promise<void> {
  if (files.length > MAX_FILES)
    return notify({ tone: 'problem', text: `Drop at most ${MAX_FILES} pictures at a time.` });
  // So that they read in their order on those sides too.
  const ordered = zone === 'left' || zone === 'above' ? files.toReversed() : files;
  for (const file of ordered) await takeDropped(file, zone).catch(notifyFailure);
}
