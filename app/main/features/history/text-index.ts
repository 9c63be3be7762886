import pLimit from 'p-limit';
import { existsSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isSnip, type HistoryEntry } from '../../../../core/history/entry.ts';
import { msg } from '../../../../core/language/message.ts';
import { MAX_RECOGNITION_PIXELS, MAX_RECOGNITION_WIDTH } from '../../../recognition/index.ts';
import { readPicture } from '../../services/entries/entry-file.ts';
import type { Needs } from '../../services/index.ts';
import { userDataFile } from '../../shell/paths.ts';

/** Several screens of small type. It keeps the header within its limit. */
const MAX_INDEXED_TEXT = 50_000;

/** Exists while any entry may hold text, so that a start without the option need not look at them. */
const marker = (): string => userDataFile('history-has-text');

/** Keeps the entries' recognised text in line with the setting: in the background, the newest first. */
export class TextIndex {
  private pass: AbortController | undefined;
  private readonly inTurn = pLimit(1);

  constructor(private readonly services: Needs<'history' | 'recognition' | 'settings' | 'toasts'>) {
    const { history, settings } = services;
    settings.follow(['historyText', 'languages', 'languageFolder'], () => this.update());
    history.kept.add(() => settings.now.historyText && this.update());
  }

  stop(): void {
    this.pass?.abort();
  }

  private update(): void {
    this.stop();
    const { signal } = (this.pass = new AbortController());
    this.inTurn(() => this.updateAll(signal)).catch((error: unknown) => {
      if (!signal.aborted) this.services.toasts.problem(msg('historyStore.notIndexed'), error);
    });
  }

  private async updateAll(signal: AbortSignal): Promise<void> {
    const wanted = this.services.settings.now.historyText;
    if (wanted) await writeFile(marker(), '');
    else if (!existsSync(marker())) return;
    for (const id of await this.services.history.folder.ids()) {
      signal.throwIfAborted();
      await this.updateEntry(id, wanted, signal);
      await nextTurn();
    }
    if (!wanted && !signal.aborted) await rm(marker(), { force: true });
  }

  private async updateEntry(id: string, wanted: boolean, signal: AbortSignal): Promise<void> {
    const { folder, inTurn, changes } = this.services.history;
    const entry = await inTurn(() => Promise.resolve(folder.entry(id)));
    if (!entry || !isSnip(entry) || 'recognised' in entry.texts === wanted) return;
    const { recognised, ...others } = entry.texts;
    const text = wanted ? await this.textOf(entry, signal) : undefined;
    if (wanted && text === undefined) return;
    await inTurn(async () => {
      // It may have been redacted further, or deleted, while it was read.
      if (signal.aborted || folder.entry(id)?.revision !== entry.revision) return;
      await folder.replaceTexts(id, text === undefined ? others : { ...others, recognised: text });
      changes.tell(folder.list([id]));
    });
  }

  /** From the finished picture, so nothing that was redacted can be in it. */
  private async textOf(
    { id, width, height }: HistoryEntry,
    signal: AbortSignal,
  ): Promise<string | undefined> {
    if (width * height > MAX_RECOGNITION_PIXELS || width > MAX_RECOGNITION_WIDTH) return '';
    const snip = await readPicture(this.services.history.folder.pathOf(id)).catch(() => null);
    if (!snip) return undefined;
    const { text } = await this.services.recognition.text(snip.picture, { signal });
    return text.slice(0, MAX_INDEXED_TEXT);
  }
}
