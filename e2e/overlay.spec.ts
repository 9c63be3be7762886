import { crop } from '../core/pixels/bitmap.ts';
import { openScreenWatcher } from './support/pictures/screen-watcher.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, pixelAt, solid } from './support/pictures/pictures.ts';
import { openPanel, openTerminal } from './support/programs/programs.ts';

const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };

test('the screen freezes, dimmed to its last pixel, over the panel too', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open({
    prepare: openPanel,
  });
  await expect
    .poll(async () => Math.min(...pixelAt(await desktop.screenshot(), 1200, 5)))
    .toBeGreaterThan(250);
  await app.startSnip();
  await desktop.setWallpaper(solid(SCREEN, [0, 0, 255]));
  await expect(async () => {
    const shown = await desktop.screenshot();
    expect(pixelAt(shown, 1200, 5)[0]).toBeCloseTo(140, -0.5);
    for (const [x, y] of [
      [0, 719],
      [1279, 719],
      [1279, 300],
      [200, 500],
    ]) {
      for (const channel of [0, 1, 2]) {
        expect(
          Math.abs(pixelAt(shown, x, y)[channel] - pixelAt(wallpaper, x, y)[channel] * 0.55),
        ).toBeLessThan(2);
      }
    }
  }).toPass();
  const area = { x: 100, y: 100, width: 300, height: 200 };
  await app.select(area);
  expectPartOf(await app.save(), wallpaper, area);
});

test('no frame of an earlier snip, or of its annotations, ever shows', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  for (let round = 0; round < 4; round++) {
    await desktop.setWallpaper(solid(SCREEN, [255, 0, 0]));
    await app.startSnip('shift+Print');
    await app.press('r');
    await app.drag({ x: 100, y: 400 }, { x: 300, y: 500 });
    await expect.poll(async () => pixelAt(await desktop.screenshot(), 200, 400)).toEqual([255, 59, 48, 255]);
    await app.press('Escape', 'd');
    await app.waitForOverlayToClose();

    await desktop.setWallpaper(solid(SCREEN, [0, 255, 0]));
    const watcher = await openScreenWatcher(desktop, { x: 200, y: 400 });
    await app.startSnip();
    await expect.poll(watcher.colours).toContain('0,140,0');
    expect(await watcher.stop()).toEqual(['0,255,0', '0,140,0']);
    await app.press('Escape');
    await app.waitForOverlayToClose();
  }
});

test('Esc saves nothing, and the window that had the focus gets the keys', async ({ open }) => {
  const { app, desktop } = await open();
  const first = await openTerminal(desktop, 'first');
  const second = await openTerminal(desktop, 'second', '40x8+100+400');
  await desktop.xdotool('windowactivate', '--sync', first.id);
  for (const [key, word] of [
    ['Escape', 'cancelled'],
    ['Return', 'copied'],
  ]) {
    await app.startSnip();
    await app.select({ x: 50, y: 300, width: 400, height: 300 });
    await app.press(key);
    await app.waitForOverlayToClose();
    await app.waitForFocus('first');
    await desktop.xdotool('type', `${word}\n`);
  }
  await expect.poll(first.typed).toBe('cancelled\ncopied\n');
  expect(second.typed()).toBe('');
  expect(app.savedFiles()).toEqual([]);
});

test('the toolbar stays on the screen wherever the selection is', async ({ open }) => {
  const { app } = await open({ scale: 2 });
  await app.startSnip();
  const overlay = await app.page('overlay');
  for (const area of [
    { x: 0, y: 0, width: 30, height: 30 },
    { x: 1250, y: 690, width: 30, height: 30 },
    { x: 1250, y: 0, width: 30, height: 640 },
    { x: 0, y: 0, width: 1280, height: 720 },
  ]) {
    await app.select(area);
    await expect(overlay.getByLabel('Selection size')).toHaveText(`${area.width} × ${area.height}`);
    await expect(overlay.getByRole('toolbar')).toBeInViewport({ ratio: 1 });
    await expect(overlay.getByLabel('Selection size')).toBeInViewport({ ratio: 1 });
  }
});

test('our own confirmation is not in the next picture', async ({ open }) => {
  const { app, wallpaper } = await open();
  await app.startSnip('shift+Print');
  await app.save();
  await expect.poll(() => app.visibleWindows('Blitsnip message')).toHaveLength(1);
  await app.startSnip('shift+Print');
  expect(countDifferences(await app.save(), crop(wallpaper, SCREEN))).toBe(0);
});
