import { constants, promises as fs, type Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { basename, dirname, extname, isAbsolute, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import { codeOf, saveError } from './errors.ts';
import { windowsNameProblem } from './windows-names.ts';

interface ReplaceOptions {
  /** Permission bits. Without them a replaced file keeps its own, and a new one follows the umask. */
  readonly mode?: number;
}

/** A whole file, or its parts in order. */
export type Contents = Uint8Array | AsyncIterable<Uint8Array>;

const LONGEST_NAME_BYTES = 255;
const TEMPORARY_NAME = /^\.blitsnip-[a-z0-9]+\.tmp$/;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;
const LONGEST_WRITE = 2 ** 30;
const WINDOWS_RENAME_WAITS_MS = [20, 60, 180, 540];

/**
 * Writes `path` so that a reader, or a crash, sees either the old file or the whole new one. A symbolic link
 * stays and its target is replaced. A device or a pipe is written to directly.
 */
export async function replaceFile(
  path: string,
  bytes: Contents,
  { mode }: ReplaceOptions = {},
): Promise<void> {
  try {
    checkName(path);
    const old = await (path.endsWith(sep) ? fs.stat(path) : statIfThere(path));
    if (old && !old.isFile()) return await fs.writeFile(path, bytes);
    // A rename would get past a write-protected file.
    if (old) await fs.access(path, constants.W_OK);
    const target = await followLinks(path);
    const permissions = mode ?? (old ? old.mode & 0o777 : undefined);
    await withTemporaryFile(target, bytes, permissions, async (temporary, file) => {
      await flush(file);
      await rename(temporary, target);
    });
  } catch (error) {
    throw saveError(path, error);
  }
}

/**
 * Writes a file that did not exist, making its folder. When the name is taken it adds ` (2)`, ` (3)` and so
 * on. Returns the path used.
 */
export async function createNewFile(path: string, bytes: Contents): Promise<string> {
  try {
    checkName(path);
    await makeFolder(dirname(path));
    return await withTemporaryFile(path, bytes, undefined, async (temporary, file) => {
      let name = path;
      for (let count = 2; !(await publishIfFree(temporary, name)); count++) name = numbered(path, count);
      // No older file is at stake, so other programs may have this one while the disk catches up.
      await flush(file).catch(async (error: unknown) => {
        await discard(name);
        throw error;
      });
      return name;
    });
  } catch (error) {
    throw saveError(path, error);
  }
}

/** Windows reports a name that it forbids as a missing folder, or makes a file that Explorer cannot reach. */
function checkName(path: string): void {
  const problem = process.platform === 'win32' && windowsNameProblem(path);
  if (problem) throw new ExplainedError(problem);
}

async function statIfThere(path: string): Promise<Stats | null> {
  try {
    return await fs.stat(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null;
    throw error;
  }
}

async function makeFolder(folder: string): Promise<void> {
  // Windows refuses to make a drive's root, though it exists.
  if (!(await statIfThere(folder))) await fs.mkdir(folder, { recursive: true });
}

/** `join` would fold `..` away, which leads elsewhere when the path passes through a link. */
export function beside(path: string, name: string): string {
  const folder = dirname(path);
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** Unlike `realpath`, this also follows a link whose target does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const target = await fs.readlink(path).catch(() => null);
  if (target === null) return path;
  return followLinks(isAbsolute(target) ? target : beside(path, target));
}

/** It does not hold the final name, so it fits however long that is. */
export const temporaryName = (): string => `.blitsnip-${Math.random().toString(36).slice(2, 12)}.tmp`;

/** Removes what killed writers left in `folder`. A recent file may still be in use, and stays. Never throws. */
export async function sweepTemporaryFiles(folder: string): Promise<void> {
  for (const name of await fs.readdir(folder).catch(() => [])) {
    if (!TEMPORARY_NAME.test(name)) continue;
    const path = folder + sep + name;
    const found = await fs.lstat(path).catch(() => null);
    if (found && Date.now() - found.mtimeMs > ABANDONED_AFTER_MS) await discard(path);
  }
}

/** Makes each part while the one before is being written. */
async function writeContents(file: FileHandle, bytes: Contents): Promise<void> {
  let writing = Promise.resolve();
  try {
    for await (const part of bytes instanceof Uint8Array ? [bytes] : bytes) {
      await writing;
      writing = writeWhole(file, part);
      // It is awaited in a moment; until then its failure must not count as unhandled.
      writing.catch(() => undefined);
    }
  } finally {
    await writing;
  }
}

/** `writeFile` would cut it into pieces, and wait for the event loop after each. */
async function writeWhole(file: FileHandle, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length;) {
    at += (await file.write(bytes, at, Math.min(bytes.length - at, LONGEST_WRITE))).bytesWritten;
  }
}

async function withTemporaryFile<T>(
  path: string,
  bytes: Contents,
  mode: number | undefined,
  publish: (temporary: string, file: FileHandle) => Promise<T>,
): Promise<T> {
  const temporary = beside(path, temporaryName());
  const file = await fs.open(temporary, 'wx', mode);
  try {
    // Undoes the umask. FAT and some network drives have no modes, and refuse.
    if (mode !== undefined) await file.chmod(mode).catch(() => undefined);
    await writeContents(file, bytes);
    return await publish(temporary, file);
  } finally {
    await file.close().catch(() => undefined);
    await discard(temporary);
  }
}

async function flush(file: FileHandle): Promise<void> {
  await file.sync();
  await file.close();
}

/** Never throws: the outcome of the save is what the user must hear. */
async function discard(path: string): Promise<void> {
  await fs.unlink(path).catch(() => undefined);
}

/** On Windows a virus scanner or the indexer may hold a fresh file for a moment. */
async function rename(from: string, to: string): Promise<void> {
  for (const wait of process.platform === 'win32' ? WINDOWS_RENAME_WAITS_MS : []) {
    try {
      return await fs.rename(from, to);
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error))) throw error;
      await sleep(wait);
    }
  }
  try {
    await fs.rename(from, to);
  } catch (cause) {
    if (!(await isHeldOpen(to, cause))) throw cause;
    throw new ExplainedError(msg('file.cause.heldOpen'), { cause });
  }
}

/** Windows refuses to replace an open file with the same code as one that is not the user's to change. */
async function isHeldOpen(path: string, refusal: unknown): Promise<boolean> {
  if (process.platform !== 'win32' || !['EPERM', 'EACCES'].includes(codeOf(refusal))) return false;
  try {
    await (await fs.open(path, 'r+')).close();
    return true;
  } catch (error) {
    return codeOf(error) === 'EBUSY';
  }
}

/** A hard link appears whole and fails when the name is taken, in one step. */
async function publishIfFree(temporary: string, path: string): Promise<boolean> {
  try {
    await fs.link(temporary, path);
    return true;
  } catch (error) {
    // File systems without hard links refuse with many different codes.
    return codeOf(error) !== 'EEXIST' && reserveAndRename(temporary, path);
  }
}

async function reserveAndRename(temporary: string, path: string): Promise<boolean> {
  try {
    await fs.writeFile(path, '', { flag: 'wx' });
  } catch (error) {
    // Windows answers EPERM or EISDIR when a folder has the name.
    if (codeOf(error) === 'EEXIST' || (await statIfThere(path))?.isDirectory()) return false;
    throw error;
  }
  try {
    await rename(temporary, path);
    return true;
  } catch (error) {
    await discard(path);
    throw error;
  }
}

/** `shot (2).bmp`, with the stem cut short where the number would not fit. */
export function numbered(path: string, count: number): string {
  const extension = extname(path);
  const ending = ` (${count})${extension}`;
  const stem = [...basename(path, extension)];
  // Windows counts UTF-16 units, the others bytes.
  const lengthOf = (name: string): number =>
    process.platform === 'win32' ? name.length : Buffer.byteLength(name);
  while (stem.length > 0 && lengthOf(stem.join('') + ending) > LONGEST_NAME_BYTES) stem.pop();
  return beside(path, stem.join('') + ending);
}
