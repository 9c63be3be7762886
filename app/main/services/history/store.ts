import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import { fileSize } from '../../../../core/formats/file-size.ts';
import type { EntryLabels } from '../../../../core/history/entry.ts';
import type { HistoryUpdate } from '../../../../core/ipc/history.ts';
import { joined, msg } from '../../../../core/language/message.ts';
import { english } from '../../../../core/language/translate.ts';
import { Listeners } from '../../../../core/listeners.ts';
import type { Log } from '../log.ts';
import type { SettingsStore } from '../settings/store.ts';
import type { EditableCopy, Released } from '../release/gate.ts';
import type { Toasts } from '../toasts.ts';
import type { WorkQueue } from '../work-queue.ts';
import { contentOf } from './content.ts';
import { entryPieces, followedBy } from '../entries/entry-file.ts';
import type { EntryFolder } from '../entries/folder.ts';

/** Few enough for the window to fill at once, and for a hotkey not to wait. */
const LISTING_BATCH = 100;
/** Lets the overlay close and the confirmation show before an entry is written. */
const HEAD_START_MS = 120;

const NOT_KEPT = {
  picture: 'historyStore.snipNotKept',
  file: 'historyStore.recordingNotKept',
  guide: 'historyStore.guideNotKept',
} as const;

export class History {
  readonly changes = new Listeners<HistoryUpdate>();
  /** Tells of each snip that has been written. */
  readonly kept = new Listeners();

  /** `folder` is for reading. Changes to it go through `inTurn`. */
  constructor(
    readonly folder: EntryFolder,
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

  /** The entry is written in the background, and before the app quits. Settles then, or once the user was told why not. */
  keep(released: Released, editable?: EditableCopy, savedAs?: string): Promise<void> {
    const started = sleep(HEAD_START_MS);
    return this.inTurn(async () => {
      await started;
      await this.write(released, editable, savedAs).catch((error: unknown) => this.giveUp(released, error));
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

  label(ids: readonly string[], labels: EntryLabels): Promise<void> {
    return this.inTurn(async () => {
      for (const id of ids.filter((each) => this.folder.entry(each))) {
        await this.folder.replaceFacts(id, labels);
        this.changes.tell(this.folder.list([id]));
      }
    });
  }

  /** Switched off, the history takes nothing new, but a later redaction must still reach what it has. */
  wants(id: string): boolean {
    return this.settings.now.history || this.folder.entry(id) !== null;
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

  /** An earlier version that may show what has been hidden since does not stay in place of this one. */
  private async giveUp({ id, kind, hidesMore }: Released, error: unknown): Promise<void> {
    const title = msg(NOT_KEPT[kind]);
    void this.log(english(title), error);
    const lines = [reasonOf(error)];
    if (this.folder.entry(id)) {
      if (hidesMore) await this.folder.remove(id).catch(() => undefined);
      const isRemoved = !this.folder.entry(id);
      if (isRemoved) this.changes.tell({ removed: [id] });
      lines.push(msg(isRemoved ? 'historyStore.removedEarlier' : 'historyStore.holdsEarlier'));
    }
    this.toasts.show({ tone: 'problem', title, detail: joined(lines, 'lines') });
  }

  private async write(released: Released, editable?: EditableCopy, savedAs?: string): Promise<void> {
    const { id } = released;
    if (!this.wants(id)) return;
    const { folder, limitBytes } = this;
    const earlier = folder.entry(id);
    const unmarked = released.kind === 'file' ? await released.files.editable() : undefined;
    const { facts, parts } = await contentOf(released, editable, unmarked?.document);
    const video = released.kind === 'file' ? await released.files.video() : undefined;
    if (released.kind === 'file') {
      // The history was switched on while the file was being made.
      if (!video) return;
      const { fps, duration, hasSound } = released.clip;
      facts.clip = { fps, duration, hasSound, bytes: video.size };
    }
    const source = released.kind === 'guide' ? released.files.pictures : unmarked?.video;
    const place = facts.place ?? earlier?.place;
    // The name that it was saved under may hold the title that has now gone.
    const earlierName = earlier?.windowTitle && !facts.windowTitle ? undefined : earlier?.savedAs;
    const pieces = entryPieces(
      { ...facts, place, savedAs: savedAs ?? earlierName, name: earlier?.name, starred: earlier?.starred },
      parts,
      source?.size,
    );
    const rest = [source ?? [], video ?? []].flat();
    const sizes = [...pieces.map(({ length }) => length), ...rest.map(({ size }) => size)];
    const size = sizes.reduce((sum, each) => sum + each);
    if (!earlier && size > limitBytes)
      throw new ExplainedError(
        msg('historyStore.tooLarge', { size: fileSize(size), limit: fileSize(limitBytes) }),
      );
    const bytesBefore = await folder.totalBytes();
    await folder.write(id, followedBy(pieces, rest));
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
