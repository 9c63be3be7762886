// Every feature, through the command and through the app, on a small input and on one ten times as large.
// BENCH_JOBS is a regular expression that chooses among them.
import { join } from 'node:path';
import { DIST } from '../../../build/paths.ts';
import { launchApp } from '../../support/app/app.ts';
import type { Desktop } from '../../support/desktops/desktop.ts';
import { startDesktop } from '../../support/desktops/desktop.ts';
import { QUICK_NODE_START } from '../../support/system/processes.ts';
import { inScratchFolder } from '../command.ts';
import { median, medianTimes, type Figure } from '../figures.ts';
import { wholeProcess } from '../outside/commands.ts';
import { chosenRuns, FULL_HD } from '../outside/options.ts';
import { BLITSNIP } from '../outside/programs.ts';
import { withDesktop } from '../outside/session.ts';
import { untilQuiet } from '../outside/usage.ts';
import { COMMAND_JOBS } from '../wide/commands.ts';
import { APP_JOBS, type AppJob } from '../wide/in-app.ts';
import { FACTORS, folderOf, writeInputs, type Factor } from '../wide/inputs.ts';

export const packages = ['run', 'test', 'bench'];

const CHOSEN = new RegExp(process.env.BENCH_JOBS ?? '');
/** For ten times the input. */
const MOST_GROWTH = 12;

/** Ours, then the peer's if there is one. */
type Times = readonly number[];

const shellIn = (env: NodeJS.ProcessEnv, folder: string, line: string): (() => void) =>
  wholeProcess({ ...env, OMP_THREAD_LIMIT: line.startsWith('tesseract') ? '1' : undefined }, 'sh', [
    '-c',
    `cd "$0" && ${line}`,
    folder,
  ]);

async function figuresOf(name: string, measure: (factor: Factor) => Promise<Times>): Promise<Figure[]> {
  if (!CHOSEN.test(name)) return [];
  const [small, large] = [await measure(FACTORS[0]), await measure(FACTORS[1])];
  const rows = (label: string, [ours, theirs]: Times): Figure[] => [
    { name: label, value: ours!, unit: 'ms' },
    ...(theirs === undefined
      ? []
      : [{ name: `    of the peer's ${Math.round(theirs)} ms`, value: ours! / theirs, unit: 'x' }]),
  ];
  return [
    ...rows(name, small),
    ...rows('  ten times as large', large),
    { name: '    growth', value: large[0]! / small[0]!, unit: 'x', atMost: MOST_GROWTH },
  ];
}

async function throughCommand(desktop: Desktop, root: string): Promise<Figure[]> {
  await untilQuiet(await BLITSNIP.start(desktop));
  const figures: Figure[] = [];
  for (const [name, ours, peer] of COMMAND_JOBS) {
    const lines = [`"${process.execPath}" "${join(DIST, 'cli.cjs')}" ${ours}`, ...(peer ? [peer] : [])];
    const measure = (factor: Factor): Promise<Times> =>
      medianTimes(chosenRuns(3), ...lines.map((line) => shellIn(desktop.env, folderOf(root, factor), line)));
    figures.push(...(await figuresOf(`Command: ${name}`, measure)));
  }
  return figures;
}

/** In an app of its own, so that nothing has been read or decoded before. */
async function timeInApp([, ours, peer]: AppJob, folder: string, factor: Factor): Promise<Times> {
  const desktop = await startDesktop(FULL_HD);
  Object.assign(desktop.env, QUICK_NODE_START);
  try {
    const app = await launchApp(desktop);
    let ms = NaN;
    async function timed(work: () => Promise<unknown>): Promise<void> {
      await untilQuiet(app.electron.process().pid!);
      const start = performance.now();
      await work();
      ms = performance.now() - start;
    }
    await untilQuiet(app.electron.process().pid!);
    await ours({ app, folder, factor, timed });
    // Asked to quit, it would offer to save its work.
    app.electron.process().kill('SIGKILL');
    return [ms, ...(peer ? await medianTimes(1, shellIn(desktop.env, folder, peer)) : [])];
  } finally {
    await desktop.stop();
  }
}

async function throughApp(root: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const job of APP_JOBS) {
    async function measure(factor: Factor): Promise<Times> {
      const runs: Times[] = [];
      while (runs.length < chosenRuns(3)) runs.push(await timeInApp(job, folderOf(root, factor), factor));
      return runs[0]!.map((_, index) => median(runs.map((times) => times[index]!)));
    }
    figures.push(...(await figuresOf(`App: ${job[0]}`, measure)));
  }
  return figures;
}

export const run = (): Promise<Figure[]> =>
  inScratchFolder(async (root) => {
    await writeInputs(root);
    return [
      ...(await withDesktop(FULL_HD, (desktop) => throughCommand(desktop, root))),
      ...(await throughApp(root)),
    ];
  });
