import { notify, notifyFailure } from '../overlay-and-editor/store.ts';
import { request } from '../shared/ipc.ts';

const MAX_FILES = 10;
const MAX_BYTES = 2 ** 30;

async function openDropped(file: File): Promise<void> {
  if (file.size > MAX_BYTES) throw new Error(`${file.name} is larger than 1 GiB.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} is not a file that can be read.`);
  });
  await request('editor:openDropped', { name: file.name, bytes: new Uint8Array(bytes) });
}

/** Each dropped picture gets a window of its own, so a drop never replaces work in this one. */
export async function openDroppedFiles(files: readonly File[]): Promise<void> {
  if (files.length > MAX_FILES)
    return notify({ tone: 'problem', text: `Drop at most ${MAX_FILES} pictures at a time.` });
  for (const file of files) await openDropped(file).catch(notifyFailure);
}
