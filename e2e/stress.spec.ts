import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { App, POLL, userDataOf } from './support/app/app.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import { startDesktop } from './support/desktops/desktop.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { noise, readPicture } from './support/pictures/pictures.ts';
import { openTerminal } from './support/programs/programs.ts';
import { openWindow, withSettings } from './support/app/windows.ts';

const AREA = { x: 100, y: 100, width: 300, height: 200 };
const HOSTILE = '../../<img src=x onerror=alert(1)> $(touch pwned) `id` & "q"';

test('a held hotkey takes one snip, even when snips save at once', FULL, async ({ open }) => {
  const { app, desktop } = await open({ prepare: withSettings({ afterCapture: 'save' }) });
  await desktop.run('xset', ['r', 'rate', '50', '100']);
  await desktop.xdotool('keydown', 'shift+Print', 'sleep', 1, 'keyup', 'shift+Print');
  await app.startSnip();
  await app.select(AREA);
  await app.waitForOverlayToClose();
  const widths = app.savedFiles().map((path) => readFileSync(path).readInt32LE(18));
  expect(widths.sort()).toEqual([1280, 300]);
});

test('a folder name that is too long is named as the cause, and the snip can still be copied', async ({
  open,
}) => {
  const { app, wallpaper } = await open({
    prepare: (desktop) => withSettings({ folder: join(desktop.home, 'n'.repeat(300)) })(desktop),
  });
  await app.startSnip();
  await app.select(AREA);
  await app.press('ctrl+s');
  await expect((await app.page('overlay')).getByRole('alert')).toContainText('too long');
  await app.press('Return');
  await app.waitForOverlayToClose();
  expectPartOf(await app.clipboardPicture(), wallpaper, AREA);
});

test(
  'a title and a file name full of markup, dots and shell characters stay text',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open({ prepare: withSettings({ nameTemplate: '{title}' }) });
    const { id } = await openTerminal(desktop, 'terminal', '60x20+80+60');
    await desktop.xdotool('set_window', '--name', HOSTILE, id);
    await app.startSnip();
    await app.select(AREA);
    const picture = await app.save();
    const [file] = app.savedFiles();
    expect(dirname(file)).toBe(app.folder);
    expect(basename(file)).toMatch(/^[^<>:"/\\|?*]*\$\(touch pwned\)[^<>:"/\\|?*]*\.bmp$/);
    await expect((await app.page('toast')).getByRole('status')).toContainText(basename(file));

    const history = await openWindow(app, 'history');
    await expect(history.getByRole('option')).toContainText(HOSTILE);
    await expect(history.locator('img[src=x]')).toHaveCount(0);

    const named = join(desktop.home, `${HOSTILE.replaceAll('/', '')}.bmp`);
    writeFileSync(named, readFileSync(file));
    expect((await blitsnip(desktop, 'open', named)).code).toBe(0);
    await app.waitForFocus(`${basename(named)} - Blitsnip editor`);
    expect((await app.save()).width).toBe(picture.width);
    expect([desktop.home, '.'].some((folder) => existsSync(join(folder, 'pwned')))).toBe(false);
  },
);

test('of two starts at once, one stays and takes snips', FULL, async () => {
  const desktop = await startDesktop();
  try {
    const wallpaper = noise({ width: 1280, height: 720 }, 4);
    await desktop.setWallpaper(wallpaper);
    const starts = [startCommand(desktop), startCommand(desktop)];
    expect((await Promise.race(starts.map(({ ended }) => ended))).code).toBe(0);
    const app = new App(desktop);
    await app.waitForFocus('Blitsnip');
    await app.startSnip();
    await app.select(AREA);
    expectPartOf(await app.save(), wallpaper, AREA);
    expect(starts.filter(({ child }) => child.exitCode === null)).toHaveLength(1);
  } finally {
    await desktop.stop();
  }
});

test('300 snips in a row make 300 files and 300 history entries', FULL, async ({ open }) => {
  test.setTimeout(300_000);
  const screen = { x: 0, y: 0, width: 320, height: 240 };
  const { app, desktop, wallpaper } = await open(screen);
  for (let count = 1; count <= 300; count++) {
    await app.press('shift+Print');
    await app.waitForFocus('Blitsnip overlay');
    await app.press('ctrl+s');
    await app.waitForOverlayToClose();
  }
  const files = app.savedFiles();
  expect(files).toHaveLength(300);
  const first = readFileSync(files[0]);
  expect(files.filter((path) => !readFileSync(path).equals(first))).toEqual([]);
  expectPartOf(await readPicture(first), wallpaper, screen);
  const entries = () =>
    readdirSync(join(userDataOf(desktop), 'history')).filter((name) => name.endsWith('.snip'));
  await expect.poll(entries, POLL).toHaveLength(300);
});
