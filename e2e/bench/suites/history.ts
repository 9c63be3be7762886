// The history window with 5,000 entries, and what keeping a 4K snip costs the main thread.
import { expect, type Page } from '@playwright/test';
import { launchApp, type App } from '../../support/app/app.ts';
import { startDesktop } from '../../support/desktops/desktop.ts';
import { fillHistory, historyFiles } from '../../support/app/history.ts';
import { noise, solid } from '../../support/pictures/pictures.ts';
import { openHome } from '../../support/app/windows.ts';
import { median, type Figure } from '../figures.ts';

export const packages = ['test'];

const COUNT = 5000;
const SCREEN = { width: 3840, height: 2160 };

const milliseconds = (name: string, value: number, atMost: number): Figure => ({
  name,
  value,
  unit: 'ms',
  atMost,
});

/** The time on the clock at which `script` first holds in a frame. */
async function momentOf(page: Page, script: string): Promise<number> {
  const poll = `(async () => { while (!(${script})) await new Promise(requestAnimationFrame); return Date.now(); })()`;
  return page.evaluate<number>(poll);
}

/** From each key to the frame after the one that shows its result. */
async function keyTimes(app: App, page: Page, keys: readonly string[]): Promise<number[]> {
  await page.evaluate(`{
    const times = (window.times = []);
    onkeydown = ({ timeStamp }) => requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - timeStamp)));
  }`);
  await app.press('--delay', '200', ...keys);
  await expect.poll(() => page.evaluate('times.length')).toBeGreaterThanOrEqual(keys.length);
  return page.evaluate<number[]>('times');
}

async function measureWindow(app: App): Promise<Figure[]> {
  await openHome(app);
  const pressed = Date.now();
  await app.press('ctrl+h');
  const page = await app.page('history');
  const first = await momentOf(page, `document.querySelector('.card img')`);
  const all = await momentOf(page, `document.querySelector('.summary').textContent.startsWith('5,000')`);
  const paging = await keyTimes(app, page, ['End', ...Array<string>(10).fill('Prior'), 'Home']);
  await app.press('ctrl+f');
  const typing = await keyTimes(app, page, [...'cafe4321']);
  await page.close();
  return [
    milliseconds('From the key to the first thumbnails', first - pressed, 1000),
    milliseconds('From the key to all 5,000 listed', all - pressed, 3000),
    milliseconds('A page up, median', median(paging), 50),
    milliseconds('A letter of a search, median', median(typing), 50),
    milliseconds('A letter of a search, slowest', Math.max(...typing), 200),
  ];
}

async function measureKeeping(app: App): Promise<Figure[]> {
  await app.startSnip('shift+Print');
  await app.press('b');
  await app.drag({ x: 500, y: 500 }, { x: 900, y: 700 });
  // From the moment that the overlay closes: the save before it is not the history's doing.
  await app.electron.evaluate(({ BrowserWindow }) => {
    const watch = Object.assign(globalThis, { longest: { clock: 0, work: 0 } });
    const { readFileSync } = process.getBuiltinModule('node:fs');
    const overlay = BrowserWindow.getAllWindows().find((window) => window.getTitle() === 'Blitsnip overlay');
    overlay?.once('hide', () => {
      const path = '/proc/thread-self/schedstat';
      let last = { clock: performance.now(), work: parseInt(readFileSync(path, 'latin1')) / 1e6 };
      setInterval(() => {
        const now = { clock: performance.now(), work: parseInt(readFileSync(path, 'latin1')) / 1e6 };
        for (const key of ['clock', 'work'] as const)
          watch.longest[key] = Math.max(watch.longest[key], now[key] - last[key]);
        last = now;
      }, 1);
    });
  });
  await app.press('ctrl+s');
  await expect
    .poll(() => historyFiles(app.desktop).length, { intervals: [300], timeout: 30_000 })
    .toBe(COUNT + 1);
  const longest = await app.electron.evaluate(
    () => Reflect.get(globalThis, 'longest') as { clock: number; work: number },
  );
  return [
    milliseconds('Longest pause of the main thread while a 4K snip is kept', longest.clock, 16),
    milliseconds('  in processor time', longest.work, 16),
  ];
}

export async function run(): Promise<Figure[]> {
  const desktop = await startDesktop(SCREEN);
  try {
    await desktop.setWallpaper(noise({ width: 512, height: 512 }, 1));
    await fillHistory(desktop, COUNT, solid({ width: 400, height: 225 }, [90, 120, 200]));
    const app = await launchApp(desktop);
    try {
      return [...(await measureWindow(app)), ...(await measureKeeping(app))];
    } finally {
      await app.electron.close();
    }
  } finally {
    await desktop.stop();
  }
}
