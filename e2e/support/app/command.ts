import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { DIST } from '../../../build/paths.ts';
import type { Desktop } from '../desktops/desktop.ts';
import { QUICK_NODE_START } from '../system/processes.ts';

export interface Ended {
  readonly code: number | null;
  readonly stdout: Buffer;
  readonly stderr: string;
}

export function startCommand(
  desktop: Desktop,
  ...args: string[]
): { child: ChildProcess; ended: Promise<Ended> } {
  const child = desktop.spawn(process.execPath, [join(DIST, 'cli.cjs'), ...args], QUICK_NODE_START);
  const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
  child.stdout?.on('data', (chunk: Buffer) => stdout.push(chunk));
  child.stderr?.on('data', (chunk: Buffer) => stderr.push(chunk));
  const ended = once(child, 'close').then(() => ({
    code: child.exitCode,
    stdout: Buffer.concat(stdout),
    stderr: String(Buffer.concat(stderr)),
  }));
  return { child, ended };
}

/** Runs the built command on `desktop` to its end, whatever its exit code. */
export const blitsnip = (desktop: Desktop, ...args: string[]): Promise<Ended> =>
  startCommand(desktop, ...args).ended;
