import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { DIST } from '../../../build/paths.ts';

export const captureArgs = (file: string): string[] => [join(DIST, 'cli.cjs'), 'capture', '-o', file];

/** A task that runs a program to its end, with no wrapper to add to its time. */
export function wholeProcess(env: NodeJS.ProcessEnv, command: string, args: readonly string[]): () => void {
  return () => {
    const { status, error, stderr } = spawnSync(command, args, { env });
    if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? String(stderr)}`);
  };
}
