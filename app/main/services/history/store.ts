import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import { fileSize } from '../../../../core/formats/file-size.ts';
import type { HistoryUpdate } from '../../../../core/ipc/history.ts';
import { joined, msg } from '../../../../core/language/message.ts';
import { english } from '../../../../core/language/translate.ts';
import { Listeners } from '../../../../core/listeners.ts';
import type { Log } from '../log.ts';
import type { SettingsStore } from '../settings/store.ts';
import { screenScaleOf } from '../capture/screen-scale.ts';
import type { FlatSnip, Snip } from '../capture/snip.ts';
import type { Toasts } from '../toasts.ts';
import type { WorkQueue } from '../work-queue.ts';
import { contentOf, contentOfClip, type ClipToKeep } from './content.ts';
import { packEntry } from '../entries/entry-file.ts';
import type { HistoryFolder } from '../entries/folder.ts';

/** Few enough for the window to fill at once, and for a hotkey not to wait. */
const LISTING_BATCH = 100;
/** Lets the overlay close and the confirmation show before an entry is written. */
const HEAD_START_MS = 120;

interface WriteOptions {
  readonly savedAs?: string;
  readonly video?: ClipToKeep['video'];
  /** The entry shows just what it showed before, so the files that other programs were given of it can stay. */
  readonly keepOutgoing?: boolean;
}

async function* followedBy(first: Uint8Array, rest: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield first;
  yield* rest;
}

export class History {
  readonly changes = new Listeners<HistoryUpdate>();
  /** Tells of each snip that has been written. */
  readonly kept = new Listeners();

  /** `folder` is for reading. Changes to it go through `inTurn`. */
  constructor(
    readonly folder: HistoryFolder,
    readonly inTurn: WorkQueue,
    private readonly settings: SettingsStore,
    private readonly toasts: Toasts,
    private readonly log: Log,
  ) {
    settings.changes.add((before) => {
      if (settings.now.historyLimitMb >= before.historyLimitMb) return;
      const trimming = inTurn(async () => this.applyLimit(await folder.totalBytes()));
      toasts.ifFails(msg('historyStore.notTrimmed'), trimming);
    });
  }

  get limitBytes(): number {
    return this.settings.now.historyLimitMb * 1_000_000;
  }

  /** Returns at once. The entry is written in the background, and before the app quits. */
  keep(snip: Snip, flat: FlatSnip, savedAs?: string): void {
    const started = sleep(HEAD_START_MS);
    const origin = { ...flat.origin, screenScale: screenScaleOf(snip) };
    void this.inTurn(async () => {
      await started;
      await this.write(snip.id, () => contentOf(snip, { ...flat, origin }), { savedAs }).catch(
        (error: unknown) => this.warn('snip', snip.id, error),
      );
    });
  }

  /** For a snip that was saved after it was kept. */
  noteSaved(id: string, savedAs: string): void {
    this.inTurn(async () => {
      if (!this.folder.entry(id)) return;
      await this.folder.replaceFacts(id, { savedAs });
      this.changes.tell(this.folder.list([id]));
    }).catch((error: unknown) => this.log('The history could not note a saved file', error));
  }

  /** Switched off, the history takes nothing new, but a later redaction must still reach what it has. */
  wants(id: string): boolean {
    return this.settings.now.history || this.folder.entry(id) !== null;
  }

  /** Settles once it is written, or the user has been told why not. */
  keepClip(kept: ClipToKeep, options: Omit<WriteOptions, 'video'>): Promise<void> {
    const { id } = kept.poster;
    return this.inTurn(() =>
      this.write(id, () => contentOfClip(kept), { ...options, video: kept.video }),
    ).catch((error: unknown) => this.warn('recording', id, error));
  }

  /** For what was delivered, and could not be kept. */
  warn(what: 'snip' | 'recording', id: string, error: unknown): void {
    const title = msg(what === 'snip' ? 'historyStore.snipNotKept' : 'historyStore.recordingNotKept');
    const warning = this.folder.entry(id) ? [msg('historyStore.holdsEarlier')] : [];
    void this.log(english(title), error);
    this.toasts.show({ tone: 'problem', title, detail: joined([reasonOf(error), ...warning], 'lines') });
  }

  /** Sends every entry, newest first, and then every change, until `signal` aborts. */
  async follow(listener: (update: HistoryUpdate) => void, signal: AbortSignal): Promise<void> {
    signal.addEventListener('abort', this.changes.add(listener));
    const ids = await this.inTurn(() => this.folder.ids());
    for (let start = 0; start < ids.length && !signal.aborted; start += LISTING_BATCH) {
      await this.inTurn(async () => {
        listener(this.folder.list(ids.slice(start, start + LISTING_BATCH)));
        await nextTurn();
      });
    }
    listener({ complete: true });
  }

  delete(ids: readonly string[]): Promise<void> {
    return this.inTurn(async () => {
      const removed: string[] = [];
      try {
        for (const id of ids) {
          await this.folder.remove(id);
          removed.push(id);
        }
      } finally {
        this.changes.tell({ removed });
      }
    });
  }

  sweep(): void {
    this.inTurn(() => this.folder.sweep()).catch((error: unknown) =>
      this.log('The history could not be swept', error),
    );
  }

  private async write(
    id: string,
    content: () => ReturnType<typeof contentOf>,
    { savedAs, video, keepOutgoing }: WriteOptions,
  ): Promise<void> {
    if (!this.wants(id)) return;
    const { folder, limitBytes } = this;
    const earlier = folder.entry(id);
    const { facts, parts } = await content();
    const place = facts.place ?? earlier?.place;
    // The name that it was saved under may hold the title that has now gone.
    const earlierName = earlier?.windowTitle && !facts.windowTitle ? undefined : earlier?.savedAs;
    const bytes = packEntry({ ...facts, place, savedAs: savedAs ?? earlierName }, parts);
    const size = bytes.length + (facts.clip?.bytes ?? 0);
    if (!earlier && size > limitBytes)
      throw new ExplainedError(
        msg('historyStore.tooLarge', { size: fileSize(size), limit: fileSize(limitBytes) }),
      );
    const bytesBefore = await folder.totalBytes();
    await folder.write(id, video ? followedBy(bytes, video.parts()) : bytes, { keepOutgoing });
    this.changes.tell(folder.list([id]));
    await this.applyLimit(bytesBefore, id);
    this.kept.tell();
  }

  /**
   * A limit that nobody chose only stops the history from growing past `bytesBefore`: a typo in the settings file
   * must not wipe out what a larger limit has kept.
   */
  private async applyLimit(bytesBefore: number, spared?: string): Promise<void> {
    const floor = this.settings.chosen.historyLimitMb === undefined ? bytesBefore : 0;
    this.changes.tell({ removed: await this.folder.trim(Math.max(this.limitBytes, floor), spared) });
  }
}
