// A desktop with one red secret for each way of hiding, and green words that must stay.
import { expect } from '@playwright/test';
import { join } from 'node:path';
import { compose, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { inflate, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import type { Desktop } from '../desktops/desktop.ts';
import { drawText } from '../pictures/lettering.ts';
import { solid, writePng } from '../pictures/pictures.ts';
import { waitForWindow } from '../programs/programs.ts';
import type { App } from './app.ts';

export const TITLE = 'Payroll';
export const WINDOW = { x: 0, y: 0, width: 900, height: 560 };
export const KEPT_WORD = 'harmless';
export const SLOW = { timeout: 30_000 };
const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };

/** By the way that hides each. */
export const SECRETS = {
  Solid: { text: 'apple', x: 260, y: 160 },
  Pixelated: { text: 'banana', x: 460, y: 160 },
  Blurred: { text: 'cherry', x: 260, y: 230 },
  eraser: { text: 'damson', x: 460, y: 230 },
  search: { text: 'maria.lopez@example.com', x: 300, y: 300 },
  outline: { text: 'elder', x: 0, y: 0 },
  crop: { text: 'fennel', x: 1200, y: 680 },
};

export type Way = keyof typeof SECRETS;

const boxOver = ({ x, y }: Point): Rect => inflate({ x, y, width: 90, height: 42 }, -4);

export async function showSecrets(desktop: Desktop, ways = Object.keys(SECRETS) as Way[]): Promise<void> {
  const words = [
    ...ways.map((way) => ({ ...SECRETS[way], ink: 'red' })),
    { text: KEPT_WORD, x: 360, y: 370, ink: '#00a000' },
  ];
  const pieces = await Promise.all(
    words.map(async ({ text, ink, x, y }) => ({ origin: { x, y }, bitmap: await drawText(text, ink) })),
  );
  const sheet = [{ origin: SCREEN, bitmap: solid(SCREEN, [255, 255, 255]) }, ...pieces];
  const path = join(desktop.home, 'window.png');
  await Promise.all([desktop.setWallpaper(compose(sheet, SCREEN)), writePng(compose(sheet, WINDOW), path)]);
  desktop.spawn('feh', ['--borderless', '--geometry', '900x560+0+0', '--title', TITLE, path]);
  await waitForWindow(desktop, { title: TITLE });
  await expect.poll(async () => inkOf(await desktop.screenshot(WINDOW)).green).toBeGreaterThan(0);
}

/** How many pixels are clearly red, and clearly green. */
export function inkOf({ data }: Bitmap): { red: number; green: number } {
  const ink = { red: 0, green: 0 };
  for (let at = 0; at < data.length; at += 4) {
    const lead = data[at]! - data[at + 1]!;
    if (lead > 40) ink.red++;
    if (lead < -40) ink.green++;
  }
  return ink;
}

/** Clear pixels count too: a reader can make them opaque again. */
export function expectNoSecret(picture: Bitmap, name?: string): void {
  const { red, green } = inkOf(picture);
  expect({ red, hasKeptWord: green > 0 }, name).toEqual({ red: 0, hasKeptWord: true });
}

/** In an overlay that has a selection: every look of a box, the eraser, and the search for what is left. */
export async function coverSecrets(app: App): Promise<void> {
  const overlay = await app.page('overlay');
  await app.press('b');
  for (const look of ['Pixelated', 'Blurred', 'Solid'] as const) {
    await app.clickButton(overlay, look);
    await app.select(boxOver(SECRETS[look]));
  }
  await app.press('shift+b');
  await app.select(boxOver(SECRETS.eraser));
  await app.press('h');
  await expect(overlay.locator('.secrets-report')).toContainText('E-mail address × 1', SLOW);
}
