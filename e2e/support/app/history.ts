import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeImage } from '../../../app/files/encode.ts';
import { packEntry } from '../../../app/main/services/entries/entry-file.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { newEntryId, type EntryHeader } from '../../../core/history/entry.ts';
import { userDataOf } from './app.ts';
import type { Desktop } from '../desktops/desktop.ts';

export const historyFolderOf = (desktop: Desktop): string => join(userDataOf(desktop), 'history');

/** Oldest first. */
export function historyFiles(desktop: Desktop): string[] {
  try {
    const names = readdirSync(historyFolderOf(desktop)).filter((name) => name.endsWith('.snip'));
    return names.sort().map((name) => join(historyFolderOf(desktop), name));
  } catch {
    return [];
  }
}

const PARTS = ['thumbnail', 'picture', 'document', 'source'] as const;

type Entry = { header: EntryHeader } & Record<(typeof PARTS)[number], Buffer>;

/** Reads an entry as the manual describes it, with none of the app's code. */
export function readEntry(path: string): Entry {
  const file = readFileSync(path);
  let at = file.indexOf('\n') + 1;
  const header = JSON.parse(file.toString('utf8', 0, at)) as EntryHeader;
  const parts = PARTS.map((name) => [name, file.subarray(at, (at += header.parts[name]))]);
  return { header, ...Object.fromEntries(parts) } as Entry;
}

/** One entry for each hour from the start of 2024, all of one picture. */
export async function fillHistory(desktop: Desktop, count: number, picture: Bitmap): Promise<void> {
  const folder = historyFolderOf(desktop);
  mkdirSync(folder, { recursive: true });
  const { width, height } = picture;
  const png = await encodeImage(picture, 'png');
  const document = Buffer.from(
    JSON.stringify({ version: 1, crop: { x: 0, y: 0, width, height }, annotations: [] }),
  );
  const parts = { thumbnail: png, picture: png, document, source: Buffer.alloc(0) };
  for (let index = 0; index < count; index++) {
    const time = new Date(2024, 0, 1, index);
    const words = { windowTitle: `<b>Window</b> no${index}.`, texts: { annotations: `Café${index}.` } };
    const entry = packEntry({ takenAt: time.toISOString(), width, height, ...words }, parts);
    writeFileSync(join(folder, `${newEntryId(time)}.snip`), entry);
  }
}
