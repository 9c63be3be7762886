// The time between frames while a real pointer draws on a 4K snip that holds 200 annotations.
import { expect, type Page } from '@playwright/test';
import type { Point } from '../../../core/pixels/geometry.ts';
import { launchApp, type App } from '../../support/app/app.ts';
import { startDesktop } from '../../support/desktops/desktop.ts';
import { editorAfter } from '../../support/app/editor.ts';
import { noise } from '../../support/pictures/pictures.ts';
import { median, type Figure } from '../figures.ts';

export const packages = ['run', 'test'];

const SCREEN = { width: 3840, height: 2160 };
const COUNT = 200;
const KEYS = ['r', 'a', 'c', 'p', 'm', 'b', 'd', 'n', 'u', 'i'];
const GESTURES = { pen: 'p', arrow: 'a', rectangle: 'r', redaction: 'b', spotlight: 'e', eraser: 'shift+b' };
const MOVES = 150;
/** A mouse reports 125 times a second. */
const MOVE_GAP_S = 0.008;
/** Sixty frames a second as a rule, and thirty at the worst of times, with slack for the timer. */
const MAX_MS = { median: 17.5, slow: 34.5 };

async function annotate(app: App, page: Page): Promise<void> {
  for (let index = 0; index < COUNT; index++) {
    const from = { x: 80 + (index % 20) * 172, y: 80 + Math.floor(index / 20) * 170 };
    await app.press(KEYS[(index + Math.floor(index / 20)) % KEYS.length]!);
    await app.drag(from, { x: from.x + 300, y: from.y + 200 });
  }
  await app.press('shift+j');
  await expect(page.getByTestId('announcement')).toContainText(`${COUNT} of ${COUNT}`);
}

/** A wave 1,500 pixels across and 900 down. */
function pathAt(step: number): Point {
  const along = step / MOVES;
  return { x: Math.round(700 + 1500 * along), y: Math.round(500 + 900 * along + 100 * Math.sin(along * 12)) };
}

/** The gaps between frames from the next press of the pointer to its release. */
function frameGaps(): Promise<number[]> {
  const times: number[] = [];
  // Anonymous throughout: the loader would wrap a named function in a helper that the page lacks.
  return new Promise<void>((pressed) =>
    addEventListener('pointerdown', () => pressed(), { once: true }),
  ).then(async () => {
    let down = true;
    addEventListener('pointerup', () => (down = false), { once: true });
    while (down) times.push(await new Promise(requestAnimationFrame));
    return times.slice(1).map((time, index) => time - times[index]!);
  });
}

async function measure(app: App, page: Page, host: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, key] of Object.entries(GESTURES)) {
    const recording = page.evaluate(frameGaps);
    const moves = Array.from({ length: MOVES }, (_, step) => pathAt(step)).map(({ x, y }) => [
      'mousemove',
      x,
      y,
      'sleep',
      MOVE_GAP_S,
    ]);
    await app.desktop.xdotool(
      'key',
      key,
      'sleep',
      0.5,
      ...moves[0]!,
      'mousedown',
      1,
      ...moves.flat(),
      'mouseup',
      1,
    );
    const gaps = (await recording).sort((a, b) => a - b);
    await app.press('ctrl+z');
    figures.push(
      { name: `${host}, ${name}: median frame`, value: median(gaps), unit: 'ms', atMost: MAX_MS.median },
      {
        name: `${host}, ${name}: 95th percentile`,
        value: gaps[Math.floor(gaps.length * 0.95)] ?? NaN,
        unit: 'ms',
        atMost: MAX_MS.slow,
      },
    );
  }
  return figures;
}

async function measureBoth(app: App): Promise<Figure[]> {
  const overlay = await app.page('overlay');
  await app.startSnip('shift+Print');
  await annotate(app, overlay);
  const inOverlay = await measure(app, overlay, 'Overlay');
  const { page } = await editorAfter(app, 'Blitsnip editor', () => app.press('ctrl+e'));
  return [...inOverlay, ...(await measure(app, page, 'Editor'))];
}

export async function run(): Promise<Figure[]> {
  const desktop = await startDesktop(SCREEN);
  try {
    await desktop.setWallpaper(noise(SCREEN, 1));
    const app = await launchApp(desktop);
    return await measureBoth(app).finally(() => app.electron.close());
  } finally {
    await desktop.stop();
  }
}
