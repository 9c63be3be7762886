// What a guide costs: the wait after Stop, memory, and the delay of the program that is clicked.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../../../build/random.ts';
import type { Point, Size } from '../../../core/pixels/geometry.ts';
import { launchApp, type App } from '../../support/app/app.ts';
import { GUIDE_WINDOW, stepsOnDisk, waitForGuideBar } from '../../support/app/guide.ts';
import { writeSettings } from '../../support/app/windows.ts';
import { openTerminal, waitForWindow } from '../../support/programs/programs.ts';
import { waitFor } from '../../support/system/wait.ts';
import { median, type Figure } from '../figures.ts';
import { chosenRuns, chosenSizes, FULL_HD, ULTRA_HD } from '../outside/options.ts';
import { activityDuring, holdingsOf } from '../outside/usage.ts';
import { drawManual } from '../recognition/long-page.ts';
import { pointOn, someOf } from './control.ts';
import { clickAt, guideOf, onStage, startPage, type Stage } from './stage.ts';
import { writtenPage } from './written-pages.ts';

const HOTKEY = 'ctrl+alt+g';
const MANY_STEPS = Number(process.env.BENCH_STEPS || 200);
const PRESSES = 30;
const BETWEEN_FAST_CLICKS_MS = 300;

async function withApp<Result>(
  { desktop }: Stage,
  scale: number,
  task: (app: App) => Promise<Result>,
): Promise<Result> {
  writeSettings(desktop, { hotkeys: { guide: ['Ctrl+Alt+G'] } });
  const app = await launchApp(desktop, { scale });
  // An open guide would ask what is to become of it.
  return task(app).finally(() => app.electron.process().kill('SIGKILL'));
}

interface Costs {
  /** From Stop until the window shows every step, each with its caption. */
  readonly waitMs: number;
  /** The processor time of all the app's processes, before Stop and during that wait. */
  readonly takingCpuMs: number;
  readonly waitCpuMs: number;
}

/** Takes a guide by its hotkey. */
async function take(
  app: App,
  size: Size,
  clicks: number,
  click: (index: number) => Promise<void>,
): Promise<Costs> {
  const pid = app.electron.process().pid!;
  await app.startSnip(HOTKEY);
  await app.select({ x: 0, y: 0, ...size });
  await waitForGuideBar(app.desktop);
  const taking = await activityDuring(pid, async () => {
    for (let index = 0; index < clicks; index++) await click(index);
  });
  let waitMs = NaN;
  const waiting = await activityDuring(pid, async () => {
    const stopped = performance.now();
    await app.press(HOTKEY);
    const patience = { timeout: 600_000, intervals: [20] };
    await waitForWindow(app.desktop, { title: GUIDE_WINDOW }, patience);
    const page = await app.page('guide');
    await page.locator('.stage').waitFor(patience);
    await page.locator('.step-list > li').nth(clicks).getByText('The result').waitFor(patience);
    waitMs = performance.now() - stopped;
  });
  await waitFor('every step is on disk', () => stepsOnDisk(app.desktop).length === clicks + 1 || null);
  return { waitMs, takingCpuMs: taking.cpuMs, waitCpuMs: waiting.cpuMs };
}

export async function ready(): Promise<Figure[]> {
  const runs: Costs[] = [];
  for (let run = 0; run < chosenRuns(3); run++)
    await onStage(FULL_HD, async (stage) => {
      const page = await startPage(stage, writtenPage('mail/en'), { width: 1880, height: 940 });
      const random = new Random(run);
      const points = someOf(await page.controls(), 10, random).map((control) => pointOn(control, random));
      const costs = withApp(stage, 1, (app) =>
        take(app, FULL_HD, 10, (index) => clickAt(stage, points[index]!)),
      );
      runs.push(await costs.finally(() => page.close()));
    });
  const figure = (name: string, key: keyof Costs): Figure => ({
    name,
    value: median(runs.map((run) => run[key])),
    unit: 'ms',
  });
  return [
    { ...figure('Ten steps at 1080p: from Stop until ready to edit', 'waitMs'), atMost: 2000 },
    figure('  processor time in that wait', 'waitCpuMs'),
    figure('  processor time before Stop', 'takingCpuMs'),
  ];
}

const scattered = (index: number, { width, height }: Size): Point => ({
  x: Math.round(width * (0.1 + ((index * 0.37) % 0.8))),
  y: Math.round(height * (0.1 + ((index * 0.23) % 0.6))),
});

/** A screen full of text, on which a window moves with each click. */
export async function memory(): Promise<Figure[]> {
  const wallpaper = await drawManual(ULTRA_HD, 32);
  const peakOf = (clicks: number): Promise<number> =>
    onStage(ULTRA_HD, async (stage) => {
      const { desktop, screen } = stage;
      await screen.setWallpaper(wallpaper);
      const { id } = await openTerminal(desktop, 'moved', '80x12+0+0');
      return withApp(stage, 2, async (app) => {
        let peak = 0;
        const look = (): number => (peak = Math.max(peak, holdingsOf(app.electron.process().pid!).pssMb));
        const looking = setInterval(look, 500);
        await take(app, ULTRA_HD, clicks, async (index) => {
          screen.holdAt(scattered(index, ULTRA_HD));
          screen.release();
          await Promise.all([
            desktop.xdotool('windowmove', id, 15 * index, 1700),
            sleep(BETWEEN_FAST_CLICKS_MS),
          ]);
        })
          .then(() => sleep(2000))
          .finally(() => clearInterval(looking));
        return peak;
      });
    });
  const [few, many] = [await peakOf(10), await peakOf(MANY_STEPS)];
  return [
    { name: 'Ten steps at 4K: peak memory of all processes', value: few, unit: 'MB' },
    { name: `  ${MANY_STEPS} steps take more by`, value: many - few, unit: 'MB', atMost: 150 },
  ];
}

/** From sending a press to the X server until xev has printed it. */
export async function delay(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const size of chosenSizes())
    await onStage(size, async (stage) => {
      const { desktop, screen } = stage;
      const xev = desktop.spawn('xev', ['-geometry', `${size.width}x${size.height}+0+0`, '-event', 'button']);
      await waitForWindow(desktop, { title: 'Event Tester' });
      const random = new Random(1);
      async function press(times: number[]): Promise<void> {
        for (let index = 0; index < PRESSES; index++) {
          await sleep(random.between(100, BETWEEN_FAST_CLICKS_MS));
          const [heard, sent] = [once(xev.stdout!, 'data'), performance.now()];
          screen.holdAt(scattered(index, size));
          await heard;
          times.push(performance.now() - sent);
          screen.release();
        }
      }
      const [alone, guided]: [number[], number[]] = [[], []];
      await press(alone);
      await guideOf(stage, 'delay.md', () => press(guided));
      const slow = (times: number[]): number => times.toSorted((a, b) => a - b)[Math.floor(0.9 * PRESSES)]!;
      figures.push(
        {
          name: `${size.name}: from a press to its program, with no guide`,
          value: median(alone),
          unit: 'ms',
        },
        { name: '  while one is taken', value: median(guided), unit: 'ms', atMost: 5 },
        { name: '  the slowest tenth, with no guide', value: slow(alone), unit: 'ms' },
        // One frame at 60 Hz.
        { name: '  while one is taken', value: slow(guided), unit: 'ms', atMost: 17 },
      );
    });
  return figures;
}
