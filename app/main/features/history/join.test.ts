import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { newEntryId } from '../../../../core/history/entry.ts';
import { packEntry } from '../../services/entries/entry-file.ts';
import { EntryFolder } from '../../services/entries/folder.ts';
import { joinEntries } from './join.ts';

const path = mkdtempSync(join(tmpdir(), 'blitsnip-join-'));
const folder = new EntryFolder(path);
afterAll(() => rmSync(path, { recursive: true }));

/** It has no pixels, so a refusal for any other cause comes from its header alone. */
async function entry(facts = {}) {
  const id = newEntryId(new Date());
  const none = new Uint8Array();
  const header = { takenAt: new Date().toISOString(), width: 8, height: 8, texts: {}, ...facts };
  await folder.write(id, packEntry(header, { thumbnail: none, picture: none, document: none, source: none }));
  return id;
}

const LARGE = { width: 6000, height: 6000 };

test.each([
  ['A recording cannot be joined', [{}, { clip: { fps: 30, duration: 1, hasSound: false, bytes: 0 } }]],
  ['At most 20 snips', Array(21).fill({})],
  ['40 million pixels', [{}, { width: 7000, height: 6000 }]],
  ['80 million pixels in all', [{}, LARGE, LARGE, LARGE]],
  ['This history entry cannot be read', [{}, {}]],
])('a join is refused: %s', async (cause, entries) => {
  await expect(joinEntries(folder, await Promise.all(entries.map(entry)), 'right')).rejects.toThrow(cause);
});

test('an entry that has been deleted is not passed over in silence', async () => {
  await expect(joinEntries(folder, [await entry(), newEntryId(new Date())], 'below')).rejects.toThrow(
    'no longer in the history',
  );
});
