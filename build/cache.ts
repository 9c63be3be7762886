import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { ROOT } from './paths.ts';

function userCache(): string {
  if (process.platform === 'win32')
    return process.env.LOCALAPPDATA || path.join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return path.join(homedir(), 'Library', 'Caches');
  return process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache');
}

/** An installed package may lie in a folder that its user cannot write to, so only a checkout caches in place. */
export const CACHE = existsSync(path.join(ROOT, 'build'))
  ? path.join(ROOT, 'node_modules', '.cache', 'blitsnip')
  : path.join(userCache(), 'blitsnip');

/**
 * The cache folder `name`, made on first use. `fill` works in a scratch folder and returns the finished folder
 * inside it, which is renamed into place: an interrupted or concurrent run never leaves half a result.
 */
export async function cachedFolder(
  name: string,
  fill: (scratch: string) => Promise<string>,
): Promise<string> {
  const folder = path.join(CACHE, name);
  if (existsSync(folder)) return folder;
  await mkdir(CACHE, { recursive: true });
  const scratch = await mkdtemp(path.join(CACHE, '.partial-'));
  try {
    await rename(await fill(scratch), folder);
  } catch (error) {
    const anotherRunFinishedFirst = existsSync(folder);
    if (!anotherRunFinishedFirst) throw error;
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
  return folder;
}
