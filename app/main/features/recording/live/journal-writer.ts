import { open, type FileHandle } from 'node:fs/promises';
import { packRecord, type JournalRecord } from '../../../../../core/recording/journal.ts';

/** A kill loses nothing that has been written. This bounds what a power cut loses. */
const SYNC_EVERY_MS = 1000;

/** Appends records in order. After a write that failed it writes no more, so the file has no hole. */
export class JournalWriter {
  private readonly file: Promise<FileHandle>;
  private turn: Promise<unknown>;
  private syncedAt = performance.now();
  private syncing: Promise<unknown> | null = null;

  constructor(
    path: string,
    private readonly fail: (error: unknown) => void,
  ) {
    this.turn = this.file = open(path, 'ax', 0o600);
    this.turn.catch(fail);
  }

  /** Settles when they are written, or have failed to be. */
  append(records: readonly JournalRecord[] | Promise<JournalRecord[]>): Promise<void> {
    this.turn = this.turn.then(async () => {
      const file = await this.file;
      await file.appendFile(Buffer.concat((await records).map(packRecord)));
      if (this.syncing || performance.now() - this.syncedAt < SYNC_EVERY_MS) return;
      this.syncedAt = performance.now();
      // Writing goes on meanwhile: a slow disk must not hold frames back in memory.
      this.syncing = file.datasync().then(() => (this.syncing = null), this.fail);
    });
    return this.turn.then(() => undefined, this.fail);
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.turn]);
    await this.file.then((file) => file.datasync().finally(() => file.close())).catch(() => undefined);
  }
}
