import path from 'node:path';
import { bundle } from '../bundle/index.ts';
import { launchApp } from '../electron/launch.ts';
import { displayProblem } from '../electron/problems.ts';
import { say } from '../log.ts';
import { packageApp } from '../package/index.ts';
import { ROOT } from '../paths.ts';
import { run } from '../process.ts';
import { ensureSystemPackages } from '../system-packages.ts';
import { bench } from './bench.ts';
import { format, lint } from './lint.ts';
import { test } from './test.ts';
import { typecheck } from './typecheck.ts';

/** Takes the arguments after `--` and returns the exit code. */
type Task = (args: string[]) => Promise<number>;

async function build(): Promise<number> {
  await bundle('all');
  return 0;
}

async function start(args: string[]): Promise<number> {
  const problem = displayProblem(process.platform, process.env);
  if (problem) throw new Error(problem);
  // A library may be there without its package, so the app is tried either way.
  await ensureSystemPackages('run');
  await bundle('all');
  return launchApp(args);
}

async function wine(args: string[]): Promise<number> {
  if (process.platform !== 'linux') throw new Error('npm run wine works on Linux only.');
  if (!(await ensureSystemPackages('wine'))) return 1;
  await bundle('cli');
  const script = path.join(ROOT, 'build/wine/main.ts');
  return run(process.execPath, ['--import', import.meta.resolve('tsx'), script, ...args]);
}

/** Loaded on use, since it brings Playwright with it. */
async function model(): Promise<number> {
  return (await import('../model/index.ts')).trainModel();
}

const TASKS = new Map<string, Task>(
  Object.entries({ start, test, bench, build, package: packageApp, wine, lint, typecheck, format, model }),
);

/** A signal to npm ends the shell between it and us, and goes no further. Losing that parent stands for the signal. */
function stopWhenOrphaned(): void {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}

export async function runTask([name = '', ...args]: string[]): Promise<number> {
  if (process.env.npm_lifecycle_event) stopWhenOrphaned();
  const task = TASKS.get(name);
  if (task) return task(args);
  say(`Unknown task "${name}". The tasks are: ${[...TASKS.keys()].join(', ')}.`);
  return 64;
}
