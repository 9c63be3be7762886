import { open, rm, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import type { ByteSource } from '../../../../core/recording/journal.ts';
import { temporaryName } from '../../../files/write.ts';
import { writeError } from './write-error.ts';

const PART_BYTES = 4 << 20;

/** A file that is held open, and so can be read after its name has gone. */
export class OpenFile implements ByteSource {
  private static readonly borrowed = new FinalizationRegistry((file: OpenFile) => void file.close());
  private users = 1;

  constructor(
    readonly handle: FileHandle,
    public size: number,
  ) {}

  static async of(path: string): Promise<OpenFile> {
    const handle = await open(path);
    return new OpenFile(handle, (await handle.stat()).size);
  }

  /** It has no name, so however the app ends, nothing of it is left behind. */
  static async scratch(folder: string): Promise<OpenFile> {
    const path = join(folder, temporaryName());
    const handle = await open(path, 'wx+', 0o600);
    await rm(path);
    return new OpenFile(handle, 0);
  }

  /** A scratch file of `parts`. */
  static async copyOf(
    parts: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
    folder: string,
  ): Promise<OpenFile> {
    const cannotWrite = (error: unknown): never => {
      throw writeError('workingCopy', error);
    };
    const file = await OpenFile.scratch(folder).catch(cannotWrite);
    try {
      for await (const part of parts) await file.write(part, file.size).catch(cannotWrite);
      return file;
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  async read(start: number, end: number): Promise<Uint8Array<ArrayBuffer>> {
    const bytes = new Uint8Array(Math.max(0, Math.min(end, this.size) - start));
    const { bytesRead } = await this.handle.read(bytes, 0, bytes.length, start);
    if (bytesRead < bytes.length) throw new ExplainedError(msg('recorder.fileCutShort'));
    return bytes;
  }

  async write(bytes: Uint8Array, position: number): Promise<void> {
    for (let at = 0; at < bytes.length;)
      at += (await this.handle.write(bytes, at, bytes.length - at, position + at)).bytesWritten;
    this.size = Math.max(this.size, position + bytes.length);
  }

  async *parts(start = 0, end = this.size): AsyncGenerator<Uint8Array<ArrayBuffer>> {
    for (let at = start; at < end; at += PART_BYTES)
      yield await this.read(at, Math.min(end, at + PART_BYTES));
  }

  /** It stays open for as long as `user` can be reached, also after its owner has closed it. */
  keepFor(user: object): void {
    this.users++;
    OpenFile.borrowed.register(user, this);
  }

  async close(): Promise<void> {
    if (--this.users === 0) await this.handle.close();
  }
}
