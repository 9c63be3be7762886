import { checkAddedSizes, MAX_JOINED } from '../../../../core/document/combine.ts';
import { checkPastedSize } from '../../../../core/document/embedded.ts';
import { joined, markedPicture, type Marked } from '../../../../core/document/joined-snips.ts';
import { ExplainedError } from '../../../../core/errors.ts';
import type { HistoryEntry } from '../../../../core/history/entry.ts';
import { msg } from '../../../../core/language/message.ts';
import { readPicture } from '../../services/entries/entry-file.ts';
import type { EntryFolder } from '../../services/entries/folder.ts';
import { loadSnip } from '../../services/history/content.ts';
import { newSnip, type Snip } from '../../services/capture/snip.ts';

function joinable(folder: EntryFolder, id: string): HistoryEntry {
  const entry = folder.entry(id);
  if (!entry) throw new ExplainedError(msg('historyStore.joinGone'));
  if (entry.guide) throw new ExplainedError(msg('guide.snipsOnly'));
  if (entry.clip) throw new ExplainedError(msg('historyStore.joinRecording'));
  return entry;
}

async function markedEntry(folder: EntryFolder, id: string): Promise<Marked> {
  const { source, document } = await loadSnip(folder, id);
  return (
    markedPicture(source[0]!.bitmap, document) ?? {
      picture: (await readPicture(folder.pathOf(id))).picture,
      marks: [],
    }
  );
}

/** A new snip of the entries and their marks, which hold nothing that was hidden. The entries stay as they are. */
export async function joinEntries(
  folder: EntryFolder,
  ids: readonly string[],
  side: 'right' | 'below',
): Promise<Snip> {
  if (ids.length > MAX_JOINED)
    throw new ExplainedError(msg('historyStore.joinTooMany', { most: MAX_JOINED }));
  // By the headers, before any picture is read.
  const entries = ids.map((id) => joinable(folder, id));
  entries.slice(1).forEach(checkPastedSize);
  checkAddedSizes(entries.slice(1));

  const pictures: Marked[] = [];
  for (const id of ids) pictures.push(await markedEntry(folder, id));
  const [first, ...others] = pictures;
  return newSnip([{ origin: { x: 0, y: 0 }, bitmap: first!.picture }], joined([first!, ...others], side), {
    takenAt: new Date(),
    onDesktop: false,
    screenScale: entries[0]!.screenScale,
  }).asReleased();
}
