import { setTimeout as sleep } from 'node:timers/promises';
import { openRobot, openScreenCapture } from '../../../native/index.ts';
import { formatRegion } from '../arguments.ts';
import { asText, examine, type Report } from '../doctor-report.ts';
import { interruptible } from '../interrupt.ts';
import { printLine } from '../print.ts';
import { TestedApp } from './app.ts';
import { checkHdr } from './hdr.ts';
import { patternFor } from './pattern.ts';
import { planRounds } from './plan.ts';
import { checkRecording } from './record.ts';
import { RoundRun, type Bench } from './round.ts';
import { Steps, stepsAsText } from './steps.ts';
import { withWindowsChecks } from './windows-only.ts';

/** For the snips. */
const LIMIT_MS = 25_000;
const READING_MS = 2500;
const WARNING =
  'The self-test covers every monitor with a pattern, takes the pointer and the keyboard, and replaces what is on ' +
  'the clipboard.\nLeave the mouse and the keys alone until it ends, usually within 30 seconds.\n';

type Desktop = Pick<Bench, 'robot' | 'screen' | 'monitors'>;

async function openDesktop(): Promise<Desktop> {
  const robot = await openRobot();
  if (!robot)
    throw new Error('The self-test needs Windows or X11, where a program may work the mouse and keys.');
  const screen = await openScreenCapture();
  const monitors = await screen.monitors();
  if (monitors.length === 0) throw new Error('No monitor is switched on.');
  return { robot, screen, monitors };
}

async function runRounds(bench: Bench): Promise<void> {
  const { monitors, steps, robot, screen } = bench;
  const pointer = await screen.pointer();
  const limit = AbortSignal.timeout(LIMIT_MS);
  const signal = AbortSignal.any([bench.signal, limit]);
  const rounds = planRounds(monitors);
  try {
    for (const [index, round] of rounds.entries()) {
      bench.signal.throwIfAborted();
      if (limit.aborted) {
        const detail = `Time ran out with ${rounds.length - index} of ${rounds.length} snips still to take.`;
        return void steps.all.push({ name: 'time', snip: round.title, passed: false, detail });
      }
      if (!(await new RoundRun({ ...bench, signal }, round, patternFor(monitors, index)).run())) return;
    }
  } finally {
    if (pointer) robot.moveTo(pointer);
  }
}

/** Gives the usual report too, taken while the app runs. */
async function test(steps: Steps, signal: AbortSignal): Promise<Report> {
  let desktop: Desktop | undefined;
  await steps.passes('desktop', async () => {
    desktop = await openDesktop();
    return desktop.monitors.map(({ name, bounds }) => `${name} ${formatRegion(bounds)}`).join(', ');
  });
  if (!desktop) return examine();
  process.stderr.write(WARNING);
  const app = new TestedApp();
  try {
    if (process.stderr.isTTY) await sleep(READING_MS, undefined, { signal });
    let report: Report | undefined;
    const begin = async (): Promise<string> =>
      (await app.begin(signal, async () => (report = await examine()))) ? 'started for the test' : 'running';
    if (await steps.passes('app', begin)) {
      const bench = { ...desktop, app, steps, signal };
      await checkHdr(bench, patternFor(desktop.monitors, 0));
      await withWindowsChecks(bench, () => steps.passes('record', () => checkRecording(bench)));
      await runRounds(bench);
    }
    signal.throwIfAborted();
    return report ?? (await examine());
  } finally {
    await app.end();
    desktop.screen.close();
  }
}

/** Prints the outcome, and throws when a step has failed. */
export async function selfTest(json: boolean): Promise<void> {
  const steps = new Steps();
  const start = performance.now();
  const report = await interruptible((signal) => test(steps, signal));
  const seconds = Math.round((performance.now() - start) / 100) / 10;
  const failed = [...new Set(steps.all.filter(({ passed }) => !passed).map(({ name }) => name))];
  const passed = failed.length === 0;
  const verdict = `Self-test  ${passed ? 'passed' : 'failed'} in ${seconds} s`;
  await printLine(
    json
      ? JSON.stringify({ ...report, selfTest: { passed, seconds, steps: steps.all } }, null, 2)
      : [asText(report), verdict, stepsAsText(steps.all)].join('\n'),
  );
  if (!passed) throw new Error(`The self-test failed at: ${failed.join(', ')}.`);
}
