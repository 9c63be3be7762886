import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';

interface Launcher {
  /** Waits for the app to quit, and returns its exit code. */
  launchApp(args: string[]): Promise<number>;
  launchInBackground(onFailure: (error: Error) => void): Promise<void>;
}

/** In a package, the command runs on the app's own executable. */
export function spawnPackaged(args: string[], options: SpawnOptions): ChildProcess {
  const switches = [
    ...(process.platform === 'linux' && process.env.DISPLAY ? ['--ozone-platform=x11'] : []),
    ...(process.platform === 'linux' && process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  // An AppImage runs from a folder that goes when this process does.
  const program = (process.execPath.includes('/.mount_') && process.env.APPIMAGE) || process.execPath;
  return spawn(program, [...switches, ...args], { ...options, env });
}

const packaged: Launcher = {
  async launchApp(args) {
    const [code] = (await once(spawnPackaged(args, { stdio: 'inherit' }), 'exit')) as [number | null];
    return code ?? 1;
  },
  async launchInBackground(onFailure) {
    const app = spawnPackaged(['--background'], { stdio: 'ignore', detached: true });
    app.once('exit', (code, signal) => {
      if (code !== 0) onFailure(new Error(`The app ended as it started (${signal ?? `code ${code}`}).`));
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
