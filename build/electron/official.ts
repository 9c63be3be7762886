import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { copyFile, mkdir, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { CACHE, cachedFolder } from '../cache.ts';
import { say } from '../log.ts';
import { unzip } from './unzip.ts';

const DOWNLOAD_TIMEOUT_MS = 15 * 60_000;
/** An offline machine fails sooner than this, and then has only the one line about the stand-in to read. */
const ANNOUNCE_AFTER_MS = 2000;

// Loading the `electron` package itself from Node would start a download that we could not fall back from.
const MANIFEST = createRequire(import.meta.url).resolve('electron/package.json');
const PACKAGE = path.dirname(MANIFEST);

export const OFFICIAL_VERSION = (JSON.parse(readFileSync(MANIFEST, 'utf8')) as { version: string }).version;
const CACHE_NAME = `official-${OFFICIAL_VERSION}-${process.platform}-${process.arch}`;

/** Electron's installer unpacks into dist/ and then names the executable in path.txt. */
function executableIn(folder: string): string | undefined {
  const pointer = path.join(folder, 'path.txt');
  if (!existsSync(pointer)) return undefined;
  const executable = path.join(folder, 'dist', readFileSync(pointer, 'utf8'));
  return existsSync(executable) ? executable : undefined;
}

/** The official executable, if it is already on this machine. */
export function findOfficial(): string | undefined {
  return executableIn(PACKAGE) ?? executableIn(path.join(CACHE, CACHE_NAME));
}

/** Takes the place of the installer's unzip, and only keeps the archive, whose checksum has been checked by then. */
const KEEP_ARCHIVE = `exports.extract = (zip, { dir }) => require('node:fs/promises').copyFile(zip, dir + '.zip');`;

/** The installer's unzip needs the Visual C++ runtime, which a clean Windows lacks. */
async function installWithOwnUnzip(folder: string): Promise<void> {
  const modules = path.join(folder, 'node_modules');
  const substitute = path.join(modules, '@electron-internal', 'extract-zip');
  await mkdir(substitute, { recursive: true });
  await writeFile(path.join(substitute, 'index.js'), KEEP_ARCHIVE);
  await runInstallerIn(folder);
  const archive = path.join(folder, 'dist.zip');
  await unzip(archive, path.join(folder, 'dist'));
  for (const leftover of [archive, modules]) await rm(leftover, { recursive: true });
}

/** The installer unpacks beside itself. A copy of it can be interrupted, and needs no right to write to npm's folders. */
async function runInstallerIn(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const file of ['install.js', 'package.json', 'checksums.json']) {
    await copyFile(path.join(PACKAGE, file), path.join(folder, file));
  }
  const NODE_PATH = createRequire(MANIFEST).resolve.paths('@electron/get')?.join(path.delimiter);
  try {
    await promisify(execFile)(process.execPath, ['--no-warnings', path.join(folder, 'install.js')], {
      env: { ...process.env, NODE_PATH },
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
  } catch (cause) {
    const { stderr = '', killed } = cause as { stderr?: string; killed?: boolean };
    const reason = /^\w*Error: (.+)/m.exec(stderr)?.[1] ?? 'its installer failed';
    throw new Error(killed ? 'it took too long' : reason, { cause });
  }
}

/** Downloads the official build, with Electron's own checksums and its mirror and proxy settings. */
export async function downloadOfficial(ownUnzip = process.platform === 'win32'): Promise<string> {
  const announcement = setTimeout(() => say(`Downloading Electron ${OFFICIAL_VERSION}`), ANNOUNCE_AFTER_MS);
  const folder = await cachedFolder(CACHE_NAME, async (scratch) => {
    const installer = path.join(scratch, 'electron');
    await (ownUnzip ? installWithOwnUnzip(installer) : runInstallerIn(installer));
    return installer;
  }).finally(() => clearTimeout(announcement));
  const executable = executableIn(folder);
  if (!executable) throw new Error(`${folder} is incomplete; delete it`);
  return executable;
}
