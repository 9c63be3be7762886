import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import type { GrabOptions } from '../types.ts';
import { isDesktop } from './desktop.ts';
import { largestScale } from './layout.ts';
import type { Output } from './outputs.ts';

const TIMEOUT_MS = 15_000;
/** Wayland's scales are multiples of this fraction. Ours come from rounded sizes, and are a little off. */
const STEPS = 120;

export const usesSpectacle = (env: NodeJS.ProcessEnv): boolean =>
  isDesktop(env, 'KDE') &&
  (env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, 'spectacle')));

/** In Plasma 6 Spectacle joins the monitors itself, and where their scales differ it rounds the largest up. */
export function spectacleScale(env: NodeJS.ProcessEnv, outputs: readonly Output[]): number {
  const scales = new Set(outputs.map(({ scale }) => Math.round(scale * STEPS) / STEPS));
  return scales.size > 1 && env.KDE_SESSION_VERSION !== '5'
    ? Math.ceil(Math.max(...scales))
    : largestScale(outputs);
}

/**
 * For where KWin refuses us, since Plasma's portal always draws the pointer. Spectacle comes with Plasma. Null when it is
 * missing or fails.
 */
export async function takeWithSpectacle(
  env: NodeJS.ProcessEnv,
  { cursor, signal }: GrabOptions,
): Promise<Buffer | null> {
  const folder = await mkdtemp(join(env.XDG_RUNTIME_DIR ?? tmpdir(), 'blitsnip-'));
  // Compressing a PNG would take longer than the capture.
  const file = join(folder, 'screen.bmp');
  const args = ['--new-instance', '--background', '--nonotify', '--fullscreen', '--output', file];
  try {
    await promisify(execFile)('spectacle', cursor ? [...args, '--pointer'] : args, {
      // The user's settings could have it copy the picture, and it would add the file to their recent ones.
      env: { ...env, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder, QT_QPA_PLATFORM: 'wayland' },
      timeout: TIMEOUT_MS,
      killSignal: 'SIGKILL',
      signal,
    });
    return await readFile(file);
  } catch {
    signal?.throwIfAborted();
    return null;
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
