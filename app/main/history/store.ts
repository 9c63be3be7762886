import { app } from 'electron';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { HistoryUpdate } from '../../../core/ipc/history.ts';
import { userDataFile } from '../paths.ts';
import { chosenSettings, settings } from '../settings/store.ts';
import { createWorkQueue } from '../work-queue.ts';
import { HistoryFolder } from './folder.ts';

/** Few enough for the window to fill at once, and for a hotkey not to wait. */
const LISTING_BATCH = 100;

const inTurn = createWorkQueue();
const listeners = new Set<(update: HistoryUpdate) => void>();
let folder: HistoryFolder | undefined;

export const historyLimitBytes = (): number => settings().historyLimitMb * 1_000_000;

/** For reading. Changes go through `withHistory`. */
export function historyFolder(): HistoryFolder {
  if (folder) return folder;
  const opened = (folder = new HistoryFolder(userDataFile('history')));
  const sweep = (): void => void inTurn(() => opened.sweep()).catch(console.error);
  sweep();
  app.prependOnceListener('will-quit', sweep);
  return opened;
}

export function withHistory<Result>(job: (folder: HistoryFolder) => Promise<Result>): Promise<Result> {
  const opened = historyFolder();
  return inTurn(() => job(opened));
}

export function announce(update: HistoryUpdate): void {
  for (const listener of listeners) listener(update);
}

/** Returns the function that stops listening. */
export function onHistoryChange(listener: (update: HistoryUpdate) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Sends every entry, newest first, and then every change, until `signal` aborts. */
export async function followHistory(
  listener: (update: HistoryUpdate) => void,
  signal: AbortSignal,
): Promise<void> {
  signal.addEventListener('abort', onHistoryChange(listener));
  const ids = await withHistory((history) => history.ids());
  for (let start = 0; start < ids.length && !signal.aborted; start += LISTING_BATCH) {
    await withHistory(async (history) => {
      listener(history.list(ids.slice(start, start + LISTING_BATCH)));
      await nextTurn();
    });
  }
  listener({ complete: true });
}

export function deleteEntries(ids: readonly string[]): Promise<void> {
  return withHistory(async (history) => {
    const removed: string[] = [];
    try {
      for (const id of ids) {
        await history.remove(id);
        removed.push(id);
      }
    } finally {
      announce({ removed });
    }
  });
}

/**
 * Call within `withHistory`. A limit that nobody chose only stops the history from growing past `bytesBefore`:
 * a typo in the settings file must not wipe out what a larger limit has kept.
 */
export async function applyLimit(bytesBefore: number, spared?: string): Promise<void> {
  const floor = chosenSettings().historyLimitMb === undefined ? bytesBefore : 0;
  announce({ removed: await historyFolder().trim(Math.max(historyLimitBytes(), floor), spared) });
}
