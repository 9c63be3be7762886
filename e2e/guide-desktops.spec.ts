// Guides on desks that are not one plain X screen.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { crop } from '../core/pixels/bitmap.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import {
  countColours,
  GUIDE_WINDOW,
  PATIENT,
  readMarkdown,
  stepsOnDisk,
  waitForGuideBar,
} from './support/app/guide.ts';
import { painted } from './support/app/recording.ts';
import { DESKTOPS, SCREEN, test as waylandTest, waitForScreen } from './support/desktops/wayland-scene.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, pixelAt } from './support/pictures/pictures.ts';
import { WHEEL_ROWS } from './support/programs/viewer.ts';

test(
  'on two monitors at 150%, each step shows its own monitor with the mark on its spot',
  FULL,
  async ({ open }) => {
    const monitors = [
      { x: 0, y: 200, width: 1280, height: 720 },
      { x: 1280, y: 0, width: 1920, height: 1200, primary: true },
    ];
    const spots = [
      { x: 1250, y: 240 },
      { x: 2900, y: 700 },
    ];
    const dots = spots.map(({ x, y }) => [{ x: x - 3, y: y - 3, width: 7, height: 7 }, [0, 255, 255]]);
    const prepare = (desktop) =>
      desktop.setWallpaper(painted({ width: 3200, height: 1200 }, [255, 255, 255], ...dots));
    const { app } = await open({ monitors, scale: 1.5, prepare });
    await app.startSnip('shift+Print');
    await app.press('shift+g');
    await waitForGuideBar(app.desktop);
    for (const spot of spots) await app.click(spot);
    await app.clickButton(await app.page('guide-bar'), 'Stop');
    await app.waitForFocus(GUIDE_WINDOW);
    const page = await app.page('guide');
    await page.getByRole('radio', { name: 'Markdown' }).click();
    await app.press('ctrl+s');
    await expect(page.locator('.unsaved')).toHaveCount(0, PATIENT);
    const { pictures } = await readMarkdown(app.savedFiles().find((path) => path.endsWith('.md')));
    expect(pictures.map(({ width, height }) => [width, height])).toEqual([
      [1280, 720],
      [1140, 690],
      [1920, 1200],
    ]);
    for (const picture of pictures.slice(0, 2)) {
      const first = new Uint32Array(picture.data.buffer).indexOf(0xffffff00);
      const [x, y] = [(first % picture.width) + 3, Math.floor(first / picture.width) + 3];
      const isRingAt = (dx) =>
        Array.from({ length: 22 }, (_, by) => pixelAt(picture, x + dx * (8 + by), y)[1] < 100).includes(true);
      expect([countColours(picture).cyan, isRingAt(-1), isRingAt(1)]).toEqual([49, true, true]);
    }
    expect(
      countDifferences(
        pictures[2],
        crop(painted({ width: 3200, height: 1200 }, [255, 255, 255], ...dots), monitors[1]),
      ),
    ).toBe(0);
  },
);

for (const name of Object.keys(DESKTOPS))
  waylandTest(
    `${name}: steps come from the hotkey's command, as the bar says, and it is in none`,
    FULL,
    async ({ open }) => {
      const { desktop, page, launch } = await open(name);
      const app = await launch();
      const path = join(desktop.home, 'guide.md');
      const { ended } = startCommand(desktop, 'guide', '--screen', '0', '--keep-secrets', '-o', path);
      await expect((await app.page('guide-bar')).locator('body')).toContainText('does not report clicks');
      const screens = [0, WHEEL_ROWS].map((y) => crop(page, { ...SCREEN, y }));
      for (const [index, screen] of screens.entries()) {
        await waitForScreen(desktop, screen, { x: 0, y: 100, width: 400, height: 300 });
        await waitForGuideBar(desktop);
        expect((await blitsnip(desktop, 'gui')).code).toBe(0);
        await expect.poll(() => stepsOnDisk(desktop), PATIENT).toHaveLength(index + 1);
        // GNOME's flash.
        await sleep(800);
        await desktop.xdotool('mousemove', 1100, 300, 'click', 5);
      }
      expect((await blitsnip(desktop, 'guide', '--stop')).code).toBe(0);
      expect((await ended).code).toBe(0);
      const { pictures } = await readMarkdown(path);
      expect(pictures.map((picture, index) => countDifferences(picture, screens[index]))).toEqual([0, 0]);
    },
  );
