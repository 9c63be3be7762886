import { readdir } from 'node:fs/promises';
import { ENTRY_ID } from '../../../../core/history/entry.ts';

/** Those of the drafts in `folder`, oldest first. */
export async function draftIdsIn(folder: string): Promise<string[]> {
  return (await readdir(folder).catch(() => [])).filter((name) => ENTRY_ID.test(name)).sort();
}
