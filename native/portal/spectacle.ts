import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { GrabOptions } from '../types.ts';

const TIMEOUT_MS = 15_000;

/**
 * Plasma's portal always draws the pointer, and KWin takes orders only from installed programs that it trusts.
 * Spectacle, which comes with Plasma, is one. Null when it is missing or fails.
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
