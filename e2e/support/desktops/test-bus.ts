import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ChildProcess } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { busConfig } from './desktop-config.ts';
import { end, firstLine, spawnTied } from '../system/processes.ts';

/** A session bus that ends with the test. `file` is a name in a folder that does too. */
export async function startBus({ abstract = false } = {}): Promise<{
  env: NodeJS.ProcessEnv;
  daemon: ChildProcess;
  file: string;
}> {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-'));
  const config = busConfig(join(folder, 'bus'));
  writeFileSync(join(folder, 'bus.conf'), abstract ? config.replace('path=', 'abstract=') : config);
  const args = ['--nofork', '--print-address', `--config-file=${join(folder, 'bus.conf')}`];
  const daemon = spawnTied('dbus-daemon', args, process.env);
  onTestFinished(async () => {
    await end(daemon);
    rmSync(folder, { recursive: true });
  });
  const env = {
    DBUS_SESSION_BUS_ADDRESS: await firstLine(daemon),
    XDG_RUNTIME_DIR: folder,
    XDG_DATA_HOME: join(folder, 'data'),
    XDG_DATA_DIRS: join(folder, 'system'),
  };
  return { env, daemon, file: join(folder, 'снимок 1.png') };
}
