import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST } from '../build/paths.ts';
import { crop } from '../core/pixels/bitmap.ts';
import { PAGES_AT_REST, launchApp, userDataOf } from './support/app/app.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences } from './support/pictures/pictures.ts';
import { openPanel, openTerminal } from './support/programs/programs.ts';
import { chooseFromTray } from './support/hands/tray.ts';

const BELOW_PANEL = { x: 0, y: 40, width: 600, height: 500 };
const withPanel = { prepare: openPanel };

test('the tray menu starts a snip that it is not in, and quits', async ({ open }) => {
  const { app, wallpaper } = await open(withPanel);
  await chooseFromTray(app, 'All screens');
  await app.waitForOverlay();
  expectPartOf(crop(await app.save(), BELOW_PANEL), wallpaper, BELOW_PANEL);

  const exited = once(app.electron.process(), 'exit');
  await chooseFromTray(app, 'Quit');
  expect(await exited).toEqual([0, null]);
});

test("a delay lets another program's menu into the picture", FULL, async ({ open }) => {
  const { app, desktop } = await open(withPanel);
  await openTerminal(desktop, 'terminal', '60x20+100+100');
  const area = { x: 120, y: 140, width: 400, height: 400 };
  const before = await desktop.screenshot(area);
  await chooseFromTray(app, 'Region in 3 seconds');
  // xterm's menu stays open, and grabs the keyboard and pointer, while the button is down.
  await desktop.xdotool('mousemove', 300, 160, 'keydown', 'ctrl', 'mousedown', 1, 'keyup', 'ctrl');
  await expect.poll(() => app.visibleWindows('Blitsnip overlay')).toHaveLength(1);
  const menu = { x: 280, y: 200, width: 100, height: 200 };
  await desktop.xdotool('mousemove', 900, 600, 'mouseup', 1);
  await app.waitForOverlay();
  await app.select(area);
  const picture = await app.save();
  const inMenu = { ...menu, x: menu.x - area.x, y: menu.y - area.y };
  expect(countDifferences(crop(picture, inMenu), crop(before, inMenu))).toBeGreaterThan(1000);
});

test('Open folder hands the snip folder to the file manager', async ({ open }) => {
  let opened = '';
  const { app } = await open({
    async prepare(desktop) {
      await openPanel(desktop);
      const bin = join(desktop.home, 'bin');
      opened = join(desktop.home, 'opened');
      mkdirSync(bin);
      writeFileSync(join(bin, 'xdg-open'), `#!/bin/sh\nprintf %s "$1" > ${opened}\n`, { mode: 0o755 });
      desktop.env.PATH = `${bin}:${desktop.env.PATH}`;
    },
  });
  await chooseFromTray(app, 'Open folder');
  await expect.poll(() => existsSync(opened) && readFileSync(opened, 'utf8')).toBe(app.folder);
  expect(existsSync(app.folder)).toBe(true);
});

test(
  'the keys show on the first start only; with no tray, a second start reaches the first',
  FULL,
  async ({ open }) => {
    const { app: first, desktop } = await open({ firstStart: true });
    await expect((await first.page('home')).getByRole('button', { name: /Region/ })).toContainText(
      'PrintScreen',
    );
    await expect.poll(() => existsSync(join(userDataOf(desktop), 'state.json'))).toBe(true);
    await first.electron.close();

    const app = await launchApp(desktop, { firstStart: true });
    await app.startSnip();
    await app.press('Escape');
    await app.waitForOverlayToClose();
    await expect
      .poll(() =>
        app.electron
          .windows()
          .map((page) => page.url())
          .sort(),
      )
      .toEqual(PAGES_AT_REST);

    await desktop.run(process.execPath, [join(DIST, 'cli.cjs')]);
    const home = await app.page('home');
    await app.waitForFocus('Blitsnip');
    const exited = once(app.electron.process(), 'exit');
    await app.clickButton(home, 'Quit');
    expect(await exited).toEqual([0, null]);
  },
);
