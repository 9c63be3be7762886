import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { newEntryId } from '../../../../core/history/entry.ts';
import { packEntry, readParts } from './entry-file.ts';
import { EntryFolder } from './folder.ts';

const FACTS = {
  takenAt: '2025-03-04T05:06:07.000Z',
  width: 1,
  height: 1,
  texts: { annotations: 'é\n'.repeat(2000) },
};
const PARTS = {
  thumbnail: Uint8Array.of(1),
  picture: Uint8Array.of(10, 2),
  document: Uint8Array.of(3),
  source: Uint8Array.of(),
};
const ENTRY = Buffer.from(packEntry(FACTS, PARTS));

async function filled() {
  const path = mkdtempSync(join(tmpdir(), 'blitsnip-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  const history = new EntryFolder(path);
  const ids = [1, 2, 3].map((day) => newEntryId(new Date(2025, 0, day)));
  for (const id of ids) await history.write(id, ENTRY);
  return { path, history, ids };
}

test('an entry with a long header reads back', async () => {
  const { history, ids } = await filled();
  expect(await readParts(history.pathOf(ids[0]), Object.keys(PARTS))).toMatchObject({
    header: FACTS,
    ...PARTS,
  });
});

test.each([
  ['empty', Buffer.alloc(0)],
  ['zeroed', Buffer.alloc(ENTRY.length)],
  ['cut short', ENTRY.subarray(0, -1)],
  ['of a later version', String(ENTRY).replace('"version":1', '"version":2')],
  ['claiming a terabyte', String(ENTRY).replace('"picture":2', '"picture":1000000000000')],
])('an entry that is %s costs itself alone, and is left as it is', async (_name, bytes) => {
  const { history, ids } = await filled();
  writeFileSync(history.pathOf(ids[1]), bytes);
  expect(history.list(await history.ids())).toMatchObject({
    entries: [{ id: ids[2] }, { id: ids[0] }],
    damaged: [ids[1]],
  });
  expect(readFileSync(history.pathOf(ids[1]))).toEqual(Buffer.from(bytes));
});

test('trimming takes the oldest with their outgoing files, but not the one just written', async () => {
  const { path, history, ids } = await filled();
  await history.writeOutgoing(ids[1], 'a.bmp', ENTRY);
  expect(await history.trim(2 * ENTRY.length, ids[0])).toEqual([ids[1]]);
  expect(readdirSync(join(path, 'outgoing'))).toEqual([]);
});

test('trimming spares a starred entry, which keeps its parts', async () => {
  const { history, ids } = await filled();
  await history.replaceFacts(ids[0], { starred: true, name: 'Mine\n"' });
  expect(await history.trim(0)).toEqual(ids.slice(1));
  expect(await readParts(history.pathOf(ids[0]), Object.keys(PARTS))).toMatchObject({
    header: { ...FACTS, name: 'Mine\n"' },
    ...PARTS,
  });
});

test('a sweep takes what a crash left, and nothing else', async () => {
  const { path, history, ids } = await filled();
  await history.writeOutgoing(ids[0], 'a.bmp', ENTRY);
  for (const name of ['.blitsnip-abc.tmp', 'notes.txt']) writeFileSync(join(path, name), '');
  await history.sweep();
  expect(readdirSync(path).sort()).toEqual([...ids.map((id) => `${id}.snip`), 'notes.txt']);
});
