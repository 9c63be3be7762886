// Ten minutes of 1080p with sound, started by the hotkey. A window scrolls for five seconds of every twenty.
// With BENCH_RUNS it records only so many minutes, and the draft is lengthened to ten before Stop.
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { say } from '../../../build/log.ts';
import { App } from '../../support/app/app.ts';
import { RECORD_KEY, REVIEW, saveRecording } from '../../support/app/recording.ts';
import { writeSettings } from '../../support/app/windows.ts';
import { startSound } from '../../support/sound/sound.ts';
import { probe } from '../../support/pictures/video.ts';
import { focusedTitle } from '../../support/desktops/window-watch.ts';
import { median, type Figure } from '../figures.ts';
import { chosenRuns, FULL_HD } from '../outside/options.ts';
import { BLITSNIP } from '../outside/programs.ts';
import { until } from '../../support/hands/screen.ts';
import { withDesktop } from '../outside/session.ts';
import { holdingsOf, memoryByKind, untilQuiet } from '../outside/usage.ts';
import { lengthenDraft } from '../recording/long-draft.ts';
import { showPage, startScrolling } from '../recording/motion.ts';

export const packages = ['run', 'test'];

const WINDOW = { x: 200, y: 150, width: 1000, height: 700 };
const CYCLE = { seconds: 20, moving: 5 };
const MINUTES = 10;
const REST_MS = 10_000;

export function run(): Promise<Figure[]> {
  const minutes = chosenRuns(MINUTES);
  return withDesktop(FULL_HD, async (desktop) => {
    writeSettings(desktop, { recordCountdown: 0, recordMicrophone: true });
    await Promise.all([startSound(desktop), showPage(desktop, FULL_HD)]);
    const [pid, app] = [await BLITSNIP.start(desktop), new App(desktop)];
    await untilQuiet(pid);
    await sleep(REST_MS);
    const [idle, idleByKind] = [holdingsOf(pid).pssMb, memoryByKind(pid)];
    const scroller = await startScrolling(desktop, WINDOW);
    scroller.kill('SIGSTOP');
    await app.startSnip(RECORD_KEY);
    await app.press('ctrl+a', 'Return');
    await app.waitForOverlayToClose();

    // The median of a cycle, since each collection of garbage makes a step.
    const cycles: number[] = [];
    const start = performance.now();
    for (let second = 0; second < minutes * 60;) {
      const samples: number[] = [];
      scroller.kill('SIGCONT');
      while (samples.length < CYCLE.seconds) {
        await sleep(start + ++second * 1000 - performance.now());
        if (samples.push(holdingsOf(pid).pssMb) === CYCLE.moving) scroller.kill('SIGSTOP');
      }
      cycles.push(median(samples));
      if (second % 60 === 0) say(`Minute ${second / 60}: ${cycles.at(-1)!.toFixed(0)} MB`);
    }
    scroller.kill('SIGKILL');
    const lengthened = minutes < MINUTES ? await lengthenDraft(desktop, MINUTES * 60) : undefined;
    const stopped = performance.now();
    await app.press(RECORD_KEY);
    const shown = await until('the review window', () => focusedTitle(desktop.x) === REVIEW);
    const path = await saveRecording(app);
    const saved = performance.now();
    const { duration, times } = await probe(path);
    await untilQuiet(pid);
    await app.closeWindow(REVIEW);
    await sleep(REST_MS);

    const taken = lengthened ?? (stopped - start) / 1000;
    const [early, late] = [cycles[60 / CYCLE.seconds - 1]!, cycles.at(-1)!];
    return [
      { name: 'PSS when idle', value: idle, unit: 'MB' },
      { name: '  after one minute', value: early, unit: 'MB' },
      { name: `  growth after ${minutes}`, value: late - early, unit: 'MB', atMost: 50 },
      {
        name: '  above idle, once the window has closed',
        value: holdingsOf(pid).pssMb - idle,
        unit: 'MB',
        atMost: 30,
      },
      ...[...memoryByKind(pid)].map(([kind, mb]) => ({
        name: `    ${kind}`,
        value: mb - (idleByKind.get(kind) ?? 0),
        unit: 'MB',
      })),
      { name: 'Length, less the time taken', value: duration - taken, unit: 's' },
      { name: 'Frames', value: times.length / duration, unit: '/s' },
      { name: 'File', value: statSync(path).size / 1e6, unit: 'MB' },
      { name: 'Stop to the review window', value: shown - stopped, unit: 'ms', atMost: 1000 },
      { name: 'Ctrl+S to the file', value: saved - shown, unit: 'ms' },
    ];
  });
}
