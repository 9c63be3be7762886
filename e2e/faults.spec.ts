import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crop } from '../core/pixels/bitmap.ts';
import { userDataOf, type App } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { contentOf } from './support/system/files.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, noise, pixelAt } from './support/pictures/pictures.ts';
import { mountSmallDisk } from './support/system/small-disk.ts';

const AREA = { x: 100, y: 100, width: 300, height: 200 };

/** Returns once a new page has taken its place. */
async function killOverlay(app: App): Promise<void> {
  const [pid] = await app.processesOf('overlay');
  const killed = await app.page('overlay');
  process.kill(pid, 'SIGKILL');
  await (await app.overlayAfter(killed)).waitForLoadState();
}

/** The page's timers run in order, and so do its requests. */
async function documentReported(app: App): Promise<void> {
  const overlay = await app.page('overlay');
  await expect(overlay.getByRole('button', { name: 'Undo' })).toBeEnabled();
  await overlay.evaluate(async () => {
    await new Promise((resolve) => setTimeout(resolve, 200));
    await window.blitsnip.request('recognition:progress');
  });
}

test('a killed overlay reopens on the same frozen screen, with its selection and marks', async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  await app.startSnip();
  await desktop.setWallpaper(noise(wallpaper, 2));
  await app.select(AREA);
  await app.press('r');
  await app.drag({ x: 120, y: 120 }, { x: 160, y: 160 });
  await documentReported(app);
  await killOverlay(app);
  await expect((await app.page('overlay')).getByText('had to restart')).toBeVisible();
  await app.waitForOverlay();
  const picture = await app.save();
  expect(pixelAt(picture, 20, 20)).toEqual([255, 59, 48, 255]);
  expect(countDifferences(picture, crop(wallpaper, AREA))).toBe(45 * 45 - 37 * 37);
});

test('an overlay killed at rest is warmed again, and 50 presses make one snip', async ({ open }) => {
  const { app, wallpaper } = await open();
  await killOverlay(app);
  await app.press(...Array<string>(50).fill('Print'));
  await app.waitForOverlay();
  await app.select(AREA);
  expectPartOf(await app.save(), wallpaper, AREA);
});

test('an uncaught error is shown and logged, and doctor finds the app well', async ({ open }) => {
  const { app, desktop } = await open();
  await app.electron.evaluate(() => {
    setTimeout(() => {
      throw new Error('Private words');
    });
  });
  await expect((await app.page('toast')).getByText('Private words')).toBeVisible();
  const log = () => String(contentOf(join(userDataOf(desktop), 'blitsnip.log')));
  await expect.poll(log).toContain('Unexpected error');
  expect(log()).not.toContain('Private words');

  const report = JSON.parse(String((await blitsnip(desktop, 'doctor', '--json')).stdout));
  expect(report.capture.grab).toBe('works');
  expect(report.app.state).toBe('running');
  expect(report.app.hotkeys.region.length).toBeGreaterThan(0);
  expect(report.folders).toContainEqual({ path: app.folder, writable: true });
});

for (const [options, cause] of [
  ['size=4k', 'the disk is full'],
  ['ro', 'the disk is read-only'],
]) {
  test(`when ${cause} the snip stays, and saves once the folder has vanished`, async ({ open }) => {
    const { app, desktop, wallpaper } = await open();
    const disk = await mountSmallDisk(desktop, options);
    mkdirSync(dirname(app.folder), { recursive: true });
    symlinkSync(disk, app.folder);

    await app.startSnip();
    await app.select(AREA);
    await app.press('ctrl+s');
    await expect((await app.page('overlay')).getByText(cause)).toBeVisible();
    expect(app.savedFiles()).toEqual([]);
    rmSync(dirname(app.folder), { recursive: true });
    expectPartOf(await app.save(), wallpaper, AREA);
  });
}

test('the picture of a monitor removed during a snip is offered in the editor', FULL, async ({ open }) => {
  const left = { x: 0, y: 0, width: 800, height: 600, primary: true };
  const { app, desktop, wallpaper } = await open({
    monitors: [left, { x: 800, y: 0, width: 800, height: 600 }],
  });
  await app.startSnip();
  await desktop.setMonitors([left]);
  await expect.poll(() => app.electron.evaluate(({ screen }) => screen.getAllDisplays().length)).toBe(1);
  await app.press('Escape');
  await app.waitForOverlayToClose();
  await expect.poll(() => app.visibleWindows('Blitsnip message')).toHaveLength(1);
  await app.clickButton(await app.page('toast'), 'Edit');
  await app.waitForFocus('Blitsnip editor');
  expectPartOf(await app.save(), wallpaper, { x: 0, y: 0, width: 1600, height: 600 });
});

test('no page lets its compilers take all three of its worker threads', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  await blitsnip(desktop, 'config');
  for (const name of ['overlay', 'settings']) {
    await app.page(name);
    const [pid] = await app.processesOf(name);
    const flags = readFileSync(`/proc/${pid}/cmdline`, 'utf8');
    expect(flags).toContain('--no-concurrent-sparkplug');
    expect(flags.match(/-max-threads=\d+/g)).toEqual(['-max-threads=1', '-max-threads=1']);
  }
});
