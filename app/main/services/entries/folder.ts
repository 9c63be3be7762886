import { createReadStream, existsSync } from 'node:fs';
import { chmod, mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ENTRY_ID, type HistoryEntry } from '../../../../core/history/entry.ts';
import { codeOf } from '../../../files/errors.ts';
import { followedBy, headerLine, readHead } from './entry-file.ts';
import { replaceFile, type Contents } from '../../../files/write.ts';

const EXTENSION = '.snip';
const OUTGOING = 'outgoing';
const OUTGOING_FRESH_MS = 10 * 60_000;
const UNFINISHED_WRITE = /^\.blitsnip-.*\.tmp$/;
const PRIVATE = { folder: 0o700, file: 0o600 };

/** Entries on disk: the history, the pins or unfinished work. Callers make their changes one at a time. */
export class EntryFolder {
  /** By id; read when a limit is first applied. */
  private sizes: Map<string, number> | null = null;
  private gaveFileAt = -Infinity;

  constructor(private readonly path: string) {}

  /** Whether another program may yet read an outgoing file, as a chat does when its message is sent. */
  get hasFreshOutgoing(): boolean {
    return Date.now() - this.gaveFileAt < OUTGOING_FRESH_MS;
  }

  pathOf(id: string): string {
    return join(this.path, id + EXTENSION);
  }

  /** Newest first. */
  async ids(): Promise<string[]> {
    return (await this.names())
      .filter((name) => name.endsWith(EXTENSION))
      .map((name) => name.slice(0, -EXTENSION.length))
      .filter((id) => ENTRY_ID.test(id))
      .sort()
      .reverse();
  }

  /** Null when it is damaged or gone. */
  entry(id: string): HistoryEntry | null {
    try {
      const { header, bytes, modified } = readHead(this.pathOf(id));
      const { format, version, parts, ...facts } = header;
      return { ...facts, id, bytes, revision: modified };
    } catch {
      return null;
    }
  }

  list(ids: readonly string[]): { entries: HistoryEntry[]; damaged: string[] } {
    const entries = ids.map((id) => this.entry(id));
    return {
      entries: entries.filter((entry) => entry !== null),
      damaged: ids.filter((id, index) => !entries[index] && existsSync(this.pathOf(id))),
    };
  }

  async write(id: string, bytes: Contents): Promise<void> {
    await this.makePrivate(this.path);
    await replaceFile(this.pathOf(id), bytes, { mode: PRIVATE.file });
    this.sizes?.delete(id);
  }

  replaceTexts(id: string, texts: HistoryEntry['texts']): Promise<void> {
    return this.replaceFacts(id, { texts });
  }

  /** The picture stays as it is, and so do the files that other programs have of it. */
  async replaceFacts(
    id: string,
    facts: Partial<Pick<HistoryEntry, 'texts' | 'savedAs' | 'name' | 'starred'>>,
  ): Promise<void> {
    const path = this.pathOf(id);
    const { header, start, bytes } = readHead(path);
    const line = headerLine({ ...header, ...facts }, header.parts);
    await replaceFile(path, followedBy([line], [{ parts: () => createReadStream(path, { start }) }]), {
      mode: PRIVATE.file,
    });
    this.sizes?.set(id, line.length + bytes - start);
  }

  async remove(id: string): Promise<void> {
    await this.removeOutgoing(id);
    await rm(this.pathOf(id), { force: true, recursive: true });
    this.sizes?.delete(id);
  }

  async totalBytes(): Promise<number> {
    return [...(await this.knownSizes()).values()].reduce((sum, bytes) => sum + bytes, 0);
  }

  /** Removes the oldest entries, but never `spared` or a starred one, until the rest fit. Returns their ids. */
  async trim(limitBytes: number, spared?: string): Promise<string[]> {
    const sizes = await this.knownSizes();
    let excess = (await this.totalBytes()) - limitBytes;
    const removed: string[] = [];
    for (const id of excess > 0 ? [...sizes.keys()].sort() : []) {
      if (excess <= 0) break;
      if (id === spared || this.entry(id)?.starred) continue;
      excess -= sizes.get(id)!;
      await this.remove(id);
      removed.push(id);
    }
    return removed;
  }

  /** A plain file for other programs. `within` is an entry's id or a folder in that, and goes with the entry. */
  async writeOutgoing(within: string, name: string, bytes: Contents): Promise<string> {
    this.gaveFileAt = Date.now();
    const folder = join(this.path, OUTGOING, within);
    await this.makePrivate(folder);
    await replaceFile(join(folder, name), bytes, { mode: PRIVATE.file });
    return join(folder, name);
  }

  /** Removes the outgoing files, and what a crash has left half written. */
  async sweep(): Promise<void> {
    const litter = (await this.names()).filter((name) => name === OUTGOING || UNFINISHED_WRITE.test(name));
    for (const name of litter) await rm(join(this.path, name), { force: true, recursive: true });
  }

  removeOutgoing(within: string): Promise<void> {
    return rm(join(this.path, OUTGOING, within), { force: true, recursive: true });
  }

  private async makePrivate(folder: string): Promise<void> {
    await mkdir(folder, { recursive: true, mode: PRIVATE.folder });
    // One that was restored from a backup may be open to all. FAT has no modes, and refuses.
    await chmod(this.path, PRIVATE.folder).catch(() => undefined);
  }

  private async names(): Promise<string[]> {
    try {
      return await readdir(this.path);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return [];
      throw error;
    }
  }

  /** Entries that were added or deleted from outside are noticed; only new ones cost a look at their file. */
  private async knownSizes(): Promise<Map<string, number>> {
    const sizes = new Map<string, number>();
    for (const id of await this.ids()) {
      sizes.set(id, this.sizes?.get(id) ?? (await stat(this.pathOf(id)).catch(() => null))?.size ?? 0);
    }
    return (this.sizes = sizes);
  }
}
