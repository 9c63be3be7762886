import { spawnSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DIST, ROOT } from '../../build/paths.ts';
import { QUICK_NODE_START } from '../support/system/processes.ts';
import { median, type Figure } from './figures.ts';

export interface Cost {
  readonly ms: number;
  /** Peak resident memory, in millions of bytes. */
  readonly megabytes: number;
}

/** Runs the built command `runs` times in `folder`. Gives the median time and the highest peak. */
export function measureCommand(folder: string, args: readonly string[], runs = 1): Cost {
  const command = ['--require', join(ROOT, 'e2e/bench/report-peak.cjs'), join(DIST, 'cli.cjs'), ...args];
  const costs = Array.from({ length: runs }, () => {
    const start = performance.now();
    const { status, stderr, output } = spawnSync(process.execPath, command, {
      cwd: folder,
      env: { ...process.env, ...QUICK_NODE_START },
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    });
    if (status !== 0) throw new Error(`blitsnip ${args[0]} ended with ${status}: ${String(stderr)}`);
    return { ms: performance.now() - start, megabytes: (Number(String(output[3])) * 1024) / 1e6 };
  });
  return {
    ms: median(costs.map(({ ms }) => ms)),
    megabytes: Math.max(...costs.map(({ megabytes }) => megabytes)),
  };
}

/** The figures of a task and of the same task with ten times the pixels. */
export function scalingFigures(name: string, small: Cost, large: Cost, maxMegabytes?: number): Figure[] {
  return [
    { name: `${name}: time`, value: small.ms, unit: 'ms' },
    { name: '  peak memory', value: small.megabytes, unit: 'MB', atMost: maxMegabytes },
    { name: '  ten times the pixels: time', value: large.ms / small.ms, unit: 'x', atMost: 12 },
    { name: '  ten times the pixels: peak memory', value: large.megabytes, unit: 'MB', atMost: maxMegabytes },
  ];
}

export async function inScratchFolder<T>(task: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'blitsnip-bench-'));
  return task(folder).finally(() => rm(folder, { recursive: true, force: true }));
}
