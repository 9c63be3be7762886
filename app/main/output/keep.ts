import { setTimeout as sleep } from 'node:timers/promises';
import { formatBytes } from '../../../core/formats/file-size.ts';
import { messageOf } from '../../../core/errors.ts';
import { newEntryId } from '../../../core/history/entry.ts';
import { contentOf } from '../history/content.ts';
import { packEntry } from '../history/entry-file.ts';
import type { HistoryFolder } from '../history/folder.ts';
import { announce, applyLimit, historyLimitBytes, withHistory } from '../history/store.ts';
import { updateTextIndex } from '../history/text-index.ts';
import { settings } from '../settings/store.ts';
import { showProblem } from '../windows/toast.ts';
import type { Snip } from './snip.ts';

/** Lets the overlay close and the confirmation show before the work starts. */
const HEAD_START_MS = 120;

/** An editor that finishes its snip several times has one entry. They share the object for their time. */
const entryIds = new WeakMap<Date, string>();

async function store(history: HistoryFolder, id: string, snip: Snip, savedAs?: string): Promise<void> {
  const earlier = history.entry(id);
  // Switched off, the history takes nothing new, but a later redaction must still reach what it has.
  if (!earlier && !settings().history) return;
  const { facts, parts } = await contentOf(snip);
  const place = facts.place ?? earlier?.place;
  // The name that it was saved under may hold the title that has now gone.
  const earlierName = earlier?.windowTitle && !facts.windowTitle ? undefined : earlier?.savedAs;
  const bytes = packEntry({ ...facts, place, savedAs: savedAs ?? earlierName }, parts);
  if (!earlier && bytes.length > historyLimitBytes()) {
    const sizes = `${formatBytes(bytes.length)}, and the history is limited to ${formatBytes(historyLimitBytes())}`;
    throw new Error(`It takes ${sizes}.`);
  }
  const bytesBefore = await history.totalBytes();
  await history.write(id, bytes);
  announce(history.list([id]));
  await applyLimit(bytesBefore, id);
  if (settings().historyText) updateTextIndex();
}

/** Returns at once. The entry is written in the background, and before the app quits. */
export function keepInHistory(snip: Snip, savedAs?: string): void {
  const knownId = snip.origin.historyId ?? entryIds.get(snip.origin.takenAt);
  if (!knownId && !settings().history) return;
  const id = knownId ?? newEntryId(new Date());
  entryIds.set(snip.origin.takenAt, id);
  const started = sleep(HEAD_START_MS);
  void withHistory(async (history) => {
    await started;
    await store(history, id, snip, savedAs).catch((error: unknown) => {
      const warning = knownId && history.entry(id) ? '\nThe history still holds its earlier version.' : '';
      showProblem('The snip is done, but not kept in the history', messageOf(error) + warning);
    });
  });
}
