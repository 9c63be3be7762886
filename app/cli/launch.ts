import { createRequire } from 'node:module';

interface Launcher {
  /** Waits for the app to quit, and returns its exit code. */
  launchApp(args: string[]): Promise<number>;
  launchInBackground(onFailure: (error: Error) => void): Promise<void>;
}

/** build/electron/launch.ts, which is bundled apart so that no other command pays for loading it. */
export function loadLauncher(): Launcher {
  return createRequire(import.meta.url)('./launcher.cjs') as Launcher;
}
