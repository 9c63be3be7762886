import { statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '../../core/errors.ts';
import { CACHE } from '../cache.ts';
import { say } from '../log.ts';
import { downloadOfficial, findOfficial, OFFICIAL_VERSION } from './official.ts';
import { ensureStandIn, STAND_IN_VERSION } from './stand-in.ts';

export { electronCommand, type ElectronCommand } from './command.ts';

export interface ElectronBuild {
  executable: string;
  version: string;
  /** True for the offline build that replaces the official one where that cannot be downloaded. */
  standIn: boolean;
}

const RETRY_AFTER_MS = 24 * 60 * 60_000;
const FAILURE_NOTE = path.join(CACHE, `download-failed-${OFFICIAL_VERSION}`);
const FAILED = `Electron ${OFFICIAL_VERSION} could not be downloaded`;

function failedRecently(): boolean {
  const note = statSync(FAILURE_NOTE, { throwIfNoEntry: false });
  return note !== undefined && Math.abs(Date.now() - note.mtimeMs) < RETRY_AFTER_MS;
}

function official(executable: string): ElectronBuild {
  return { executable, version: OFFICIAL_VERSION, standIn: false };
}

async function standIn(): Promise<ElectronBuild> {
  say(`${FAILED}; using the checksummed offline stand-in, Electron ${STAND_IN_VERSION}.`);
  return { executable: await ensureStandIn(), version: STAND_IN_VERSION, standIn: true };
}

async function chooseElectron(): Promise<ElectronBuild> {
  const installed = findOfficial();
  if (installed) return official(installed);
  if (failedRecently()) return standIn();
  try {
    return official(await downloadOfficial());
  } catch (cause) {
    if (process.platform !== 'linux' || process.arch !== 'x64') {
      const advice = 'Check the connection, or set ELECTRON_MIRROR, and try again.';
      throw new Error(`${FAILED} (${messageOf(cause)}). ${advice}`, { cause });
    }
    const build = await standIn();
    // Noted only now: a machine that got neither build tries the official one again at once.
    await writeFile(FAILURE_NOTE, `${messageOf(cause)}\n`);
    return build;
  }
}

let chosen: Promise<ElectronBuild> | undefined;

/** The Electron to run, fetched if need be. After a failed download, the next try comes a day later. */
export function ensureElectron(): Promise<ElectronBuild> {
  return (chosen ??= chooseElectron());
}
