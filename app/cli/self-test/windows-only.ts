// What rests on Microsoft's and Electron's word, since Wine cannot show it.
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listWindowStack, openWindowsFrames, startWindowsProgram } from '../../../native/index.ts';
import { differenceFrom, patternFor } from './pattern.ts';
import type { Bench } from './round.ts';
import { until } from './steps.ts';

const LAYERED_SIZE = { width: 200, height: 100 };
const SCRIPT = { exitCode: 7, ms: 8000 };
const [BAR, BORDER] = ['Blitsnip recording', 'Blitsnip recording border'];
/** Two pixels at the largest scale, and rounding. An enlarged window has 32 or more. */
const THICKEST_BORDER = 12;

type Desktop = Pick<Bench, 'robot' | 'monitors' | 'signal'>;

/** A recording's frames are copied without CAPTUREBLT. */
export async function seeLayeredWindow({ robot, monitors, signal }: Desktop): Promise<string> {
  const bounds = { ...monitors[0]!.bounds, ...LAYERED_SIZE };
  const pattern = [{ ...patternFor(monitors, 0)[0]!, bounds, isLayered: true }];
  const frames = await openWindowsFrames(bounds, {});
  const remove = robot.showPattern(pattern);
  try {
    await until(signal, async () => {
      const difference = differenceFrom(pattern, await frames.grab(), bounds);
      return difference && `A recorded frame of a layered window ${difference}`;
    });
    return 'a layered window, as a menu is, shows in a recorded frame';
  } finally {
    remove();
    frames.close();
  }
}

/** As an own action that stays open is started. */
export async function runPowerShell(
  path = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32/WindowsPowerShell/v1.0/powershell.exe'),
): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'blitsnip-self-test-'));
  const [script, errors] = [join(folder, 'test.ps1'), join(folder, 'errors')];
  try {
    await writeFile(script, `exit ${SCRIPT.exitCode}\r\n`);
    const given = ['-NoProfile', '-ExecutionPolicy', 'Bypass', '-File', script];
    const started = await startWindowsProgram({ path, arguments: given, folder: tmpdir(), errors });
    const code = await started.exitCodeWithin(SCRIPT.ms);
    if (code === SCRIPT.exitCode) return 'PowerShell runs a script for an own action';
    const ending = code === null ? 'did not end' : `ended with code ${code}`;
    throw new Error(
      `PowerShell ${ending}, and did not run the script. ${await readFile(errors, 'utf8')}`.trim(),
    );
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
  }
}

/** Call as a recording starts. */
export async function seeRecordingControls(signal: AbortSignal): Promise<string> {
  let problem: string | null = null;
  await until(signal, async () => {
    const ours = (await listWindowStack()).filter(({ title }) => title === BAR || title === BORDER);
    const thick = ours.find(({ title, thickness }) => title === BORDER && thickness > THICKEST_BORDER);
    const covered = ours.find(({ isAboveTaskbar }) => !isAboveTaskbar);
    if (thick) problem = `The border is ${thick.thickness} pixels thick.`;
    else if (covered) problem = `“${covered.title}” lies behind the taskbar.`;
    return ours.some(({ title }) => title === BORDER) ? null : 'No border showed.';
  });
  if (problem !== null) throw new Error(problem);
  return 'the border is thin, and above the taskbar';
}

/** Runs `record`. On Windows it looks at the border meanwhile, and takes the other steps afterwards. */
export async function withWindowsChecks(bench: Bench, record: () => Promise<unknown>): Promise<void> {
  if (process.platform !== 'win32') return void (await record());
  const { steps, signal } = bench;
  await Promise.all([record(), steps.passes('border', () => seeRecordingControls(signal))]);
  await steps.passes('layered', () => seeLayeredWindow(bench));
  await steps.passes('script', () => runPowerShell());
}
