import { app } from 'electron';
import { existsSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { HistoryEntry } from '../../../core/history/entry.ts';
import { MAX_RECOGNITION_PIXELS, MAX_RECOGNITION_WIDTH, recogniseText } from '../../recognition/index.ts';
import { userDataFile } from '../paths.ts';
import { chosenLanguages } from '../recognition/engine.ts';
import { settings } from '../settings/store.ts';
import { showProblem } from '../windows/toast.ts';
import { loadPicture } from './content.ts';
import { announce, historyFolder, withHistory } from './store.ts';

/** Several screens of small type. It keeps the header within its limit. */
const MAX_INDEXED_TEXT = 50_000;

/** Exists while any entry may hold text, so that a start without the option need not look at them. */
const marker = (): string => userDataFile('history-has-text');

let pass: AbortController | undefined;
let turn = Promise.resolve();

/** From the finished picture, so nothing that was redacted can be in it. */
async function textOf({ id, width, height }: HistoryEntry, signal: AbortSignal): Promise<string | undefined> {
  if (width * height > MAX_RECOGNITION_PIXELS || width > MAX_RECOGNITION_WIDTH) return undefined;
  const snip = await loadPicture(id).catch(() => null);
  if (!snip) return undefined;
  const { text } = await recogniseText(snip.picture, { ...chosenLanguages(), signal });
  return text.slice(0, MAX_INDEXED_TEXT);
}

async function updateEntry(id: string, wanted: boolean, signal: AbortSignal): Promise<void> {
  const entry = await withHistory((history) => Promise.resolve(history.entry(id)));
  if (!entry || 'recognised' in entry.texts === wanted) return;
  const { recognised, ...others } = entry.texts;
  const text = wanted ? await textOf(entry, signal) : undefined;
  if (wanted && text === undefined) return;
  await withHistory(async (history) => {
    // It may have been redacted further, or deleted, while it was read.
    if (signal.aborted || history.entry(id)?.revision !== entry.revision) return;
    await history.replaceTexts(id, text === undefined ? others : { ...others, recognised: text });
    announce(history.list([id]));
  });
}

async function updateAll(signal: AbortSignal): Promise<void> {
  const wanted = settings().historyText;
  if (wanted) await writeFile(marker(), '');
  else if (!existsSync(marker())) return;
  for (const id of await historyFolder().ids()) {
    signal.throwIfAborted();
    await updateEntry(id, wanted, signal);
    await nextTurn();
  }
  if (!wanted && !signal.aborted) await rm(marker(), { force: true });
}

function stopTextIndex(): void {
  pass?.abort();
}

/** Brings the entries in line with the setting, in the background: one at a time, the newest first. */
export function updateTextIndex(): void {
  if (!pass) app.once('will-quit', stopTextIndex);
  stopTextIndex();
  const { signal } = (pass = new AbortController());
  turn = turn
    .then(() => updateAll(signal))
    .catch((error: unknown) => {
      if (!signal.aborted) showProblem('The text search of the history could not be updated', error);
    });
}
