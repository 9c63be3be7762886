import { createRequire } from 'node:module';

interface Launcher {
  launchApp(args: string[]): Promise<number>;
}

/**
 * Starts the app, waits for it to quit, and returns its exit code. The work is done by build/electron/launch.ts,
 * which is bundled apart so that no other command pays for loading it.
 */
export function launchApp(args: string[]): Promise<number> {
  const launcher = createRequire(import.meta.url)('./launcher.cjs') as Launcher;
  return launcher.launchApp(args);
}
