import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { cachedFolder } from '../cache.ts';
import { say } from '../log.ts';
import { forwarderDll } from './forwarder.ts';

/** The part of a prefix that a running Wine changes. The rest, some 700 MB, is shared. */
const STATE_FILES = ['system.reg', 'user.reg', 'userdef.reg', '.update-timestamp'];
/** Bounds the life of a server whose owner was killed. */
const IDLE_SECONDS = 30;

export interface WineSession {
  /** The whole environment for `wine`. */
  readonly env: NodeJS.ProcessEnv;
  stop(): Promise<void>;
}

/**
 * Boots Wine on the display that `host` names. A Wine server belongs to one prefix and stays tied to the
 * display and monitors it first saw, so every session gets a light copy of the cached prefix to itself.
 */
export async function startWine(host: NodeJS.ProcessEnv): Promise<WineSession> {
  const template = await cachedPrefix();
  const folder = await mkdtemp(path.join(tmpdir(), 'blitsnip-wine-'));
  const env = wineEnvironment(host, folder);
  const stop = async (): Promise<void> => {
    await stopServer(env);
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    await copyPrefix(template, prefixIn(folder));
    await runDetached(env, 'wineserver', `-p${IDLE_SECONDS}`);
    // Wine's services would otherwise inherit the first program's pipes and keep them open.
    await runDetached(env, 'wine', 'cmd', '/c', 'exit');
    return { env, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

const prefixIn = (folder: string): string => path.join(folder, 'prefix');

function wineEnvironment(host: NodeJS.ProcessEnv, folder: string): NodeJS.ProcessEnv {
  return {
    WINEDEBUG: '-all',
    ...host,
    WINEPREFIX: prefixIn(folder),
    WINEARCH: 'win64',
    // No offer to download Mono or Gecko, and no entries in the user's menus.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    // Wine reads arguments and file names in the locale's encoding.
    LC_ALL: 'C.UTF-8',
    // Debian's Wine leaves its server's folder here.
    TMPDIR: folder,
  };
}

async function cachedPrefix(): Promise<string> {
  return cachedFolder(`prefix-${await wineVersion()}`, async (scratch) => {
    say('Making a Wine prefix');
    // No display, and a home of its own for Wine to link Documents and Pictures to.
    const env = wineEnvironment({ PATH: process.env.PATH, HOME: scratch }, scratch);
    try {
      await runDetached(env, 'wine', 'wineboot', '--init');
      await runDetached(env, 'wine', 'winecfg', '-v', 'win10');
    } finally {
      await stopServer(env);
    }
    await supplyProcessPrng(prefixIn(scratch));
    return prefixIn(scratch);
  });
}

/** Modules written in Rust import ProcessPrng, which Wine 8.0 lacks. RtlGenRandom takes the same arguments. */
async function supplyProcessPrng(prefix: string): Promise<void> {
  const dll = path.join(prefix, 'drive_c', 'windows', 'system32', 'bcryptprimitives.dll');
  if (!existsSync(dll)) await writeFile(dll, forwarderDll('ProcessPrng', 'advapi32.SystemFunction036'));
}

async function wineVersion(): Promise<string> {
  try {
    const { stdout } = await promisify(execFile)('wine', ['--version']);
    return stdout.trim().split(' ')[0]!;
  } catch (cause) {
    throw new Error('Wine does not start. On Debian: sudo apt-get install wine wine64', { cause });
  }
}

async function copyPrefix(template: string, prefix: string): Promise<void> {
  await mkdir(path.join(prefix, 'dosdevices'), { recursive: true });
  for (const file of STATE_FILES) await copyFile(path.join(template, file), path.join(prefix, file));
  await symlink(path.join(template, 'drive_c'), path.join(prefix, 'drive_c'));
  await symlink('../drive_c', path.join(prefix, 'dosdevices', 'c:'));
  await symlink('/', path.join(prefix, 'dosdevices', 'z:'));
}

/** Out of reach of our pipes and of Ctrl+C, since what it starts outlives it. */
async function runDetached(env: NodeJS.ProcessEnv, command: string, ...args: string[]): Promise<void> {
  const child = spawn(command, args, { env, stdio: 'ignore', detached: true });
  const [code, signal] = (await once(child, 'exit')) as [number | null, string | null];
  if (code !== 0) throw new Error(`"${[command, ...args].join(' ')}" ended with ${code ?? signal}.`);
}

/** Ends this prefix's server and programs, and no others. The server saves the registry as it goes. */
async function stopServer(env: NodeJS.ProcessEnv): Promise<void> {
  // It fails when the server has gone already.
  await runDetached(env, 'wineserver', '-k').catch(() => undefined);
  await runDetached(env, 'wineserver', '-w').catch(() => undefined);
}
