import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { lastingExecutable } from '../channel/executable.ts';

interface Launcher {
  /** Waits for the app to quit, and returns its exit code. */
  launchApp(args: string[]): Promise<number>;
  /** `onRefused` hears that another instance was there first. */
  launchInBackground(
    args: string[],
    onFailure: (error: Error) => void,
    onRefused?: () => void,
  ): Promise<void>;
}

/** In a package, the command runs on the app's own executable. */
export function spawnPackaged(args: string[], options: SpawnOptions): ChildProcess {
  const switches = [
    ...(process.platform === 'linux' && process.env.DISPLAY ? ['--ozone-platform=x11'] : []),
    ...(process.platform === 'linux' && process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  return spawn(lastingExecutable(), [...switches, ...args], { ...options, env });
}

const packaged: Launcher = {
  async launchApp(args) {
    const app = spawnPackaged(args, { stdio: 'inherit' });
    process.once('SIGINT', () => app.kill());
    const [code] = (await once(app, 'exit')) as [number | null];
    return code ?? 1;
  },
  async launchInBackground(args, onFailure, onRefused) {
    const app = spawnPackaged(args, { stdio: 'ignore', detached: true });
    app.once('exit', (code, signal) => {
      if (code === 0) onRefused?.();
      else onFailure(new Error(`The app ended as it started (${signal ?? `code ${code}`}).`));
    });
    await once(app, 'spawn');
    app.unref();
  },
};

/** Outside a package it is build/electron/launch.ts, bundled apart so that no other command pays for loading it. */
export function loadLauncher(): Launcher {
  if (import.meta.dirname.includes('app.asar')) return packaged;
  return createRequire(import.meta.url)('./launcher.cjs') as Launcher;
}
