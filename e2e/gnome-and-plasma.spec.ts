import { test as base } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST } from '../build/paths.ts';
import { crop } from '../core/pixels/bitmap.ts';
import { openPortalCapture } from '../native/portal/capture.ts';
import { screenshotAnswers } from '../native/portal/permission.ts';
import { withPortal } from '../native/portal/request.ts';
import { POLL } from './support/app/app.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import { expect, expectPartOf } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, pixelAt, readPicture } from './support/pictures/pictures.ts';
import { openScreenWatcher } from './support/pictures/screen-watcher.ts';
import { gnomeShortcuts, startNewPortal } from './support/desktops/newer-desktops.ts';
import { startDesktop } from './support/desktops/desktop.ts';
import { pathWithoutSpectacle, startPlasma } from './support/desktops/plasma.ts';
import { endPortal, waitForName, watchBus } from './support/desktops/session.ts';
import { WHEEL_ROWS } from './support/programs/viewer.ts';
import {
  DESKTOPS,
  pageOfNoise,
  SCREEN,
  select,
  test,
  waitForOverlay,
  waitForScreen,
} from './support/desktops/wayland-scene.ts';
import { hasState } from './support/desktops/window-watch.ts';

const AREA = { x: 101, y: 53, width: 533, height: 411 };
/** Within `AREA`, and clear of the desktops' dialogs. */
const POINTER = { x: 120, y: 440 };
/** With no graphics card the pointer is painted into the screen, and so into its stream. Here it is out of the way. */
const ASIDE = { x: 1100, y: 712 };
/** GTK's background, and the page before its picture has come. */
const UNPAINTED = ['246,245,244', '0,0,0'];

async function startSnip(app, picture) {
  const { ended } = startCommand(app.desktop, 'gui');
  await waitForOverlay(app, picture);
  return { ended };
}

/** The click closes the page, so Playwright must have its answer first. */
async function chooseInHome(app, name) {
  const button = (await app.page('home')).getByRole('button', { name });
  await button.evaluate((element) => void setTimeout(() => element.click()));
}

/** As a user without hotkeys does. */
async function startScrolling(app, picture, area) {
  await blitsnip(app.desktop, 'launcher');
  await app.waitForFocus('Blitsnip');
  await chooseInHome(app, 'Scrolling page');
  await waitForOverlay(app, picture);
  if (area === SCREEN) await app.press('ctrl+a', 'Return');
  else await select(app.desktop, area);
  await app.desktop.xdotool('mousemove', ASIDE.x, ASIDE.y);
}

/** Turns the wheel over the viewer, and waits each time for the panel to count the new rows. */
async function scroll({ desktop, viewer }, panel, turns) {
  const before = viewer.told('top').length;
  for (let turn = 1; turn <= turns; turn++) {
    await desktop.xdotool('click', 5);
    await expect(panel.getByRole('status')).toContainText(`${AREA.height + turn * WHEEL_ROWS} pixels tall`);
  }
  expect(viewer.told('top')).toHaveLength(before + turns);
}

async function saveFromEditor(app) {
  await app.waitForFocus('Blitsnip editor');
  const picture = await app.save();
  await app.closeWindow('Blitsnip editor');
  return picture;
}

for (const [name, { share }] of Object.entries(DESKTOPS)) {
  test(
    `${name}: a snip has no pointer, is copied without waiting for wl-copy, and keeps its keys`,
    FULL,
    async ({ open }) => {
      const { desktop, outer, viewer, page, launch } = await open(name);
      const wlCopyRuns = join(desktop.home, 'wl-copy-ran');
      const script = `#!/bin/sh\ntouch ${wlCopyRuns}\nexec /usr/bin/wl-copy "$@"\n`;
      writeFileSync(join(desktop.home, 'wl-copy'), script, { mode: 0o755 });
      const app = await launch({ debugger: false, env: { PATH: `${desktop.home}:${desktop.env.PATH}` } });
      await desktop.xdotool('mousemove', POINTER.x, POINTER.y);

      const spot = { x: 900, y: 600 };
      const watcher = name === 'GNOME' && (await openScreenWatcher(outer, spot));
      const copying = await startSnip(app, page);
      if (watcher) expect((await watcher.stop()).filter((colour) => UNPAINTED.includes(colour))).toEqual([]);
      await select(desktop, AREA);
      await app.press('Return');
      expect((await copying.ended).code).toBe(0);
      await expect.poll(() => viewer.told('active').at(-1), POLL).toBe('True');
      expect(viewer.told('key')).toEqual([]);
      expectPartOf(await viewer.paste(), page, AREA);
      expect(
        await desktop.run('test', ['-e', wlCopyRuns]).then(
          () => true,
          () => false,
        ),
      ).toBe(name === 'Plasma');

      await desktop.xdotool('mousemove', POINTER.x, POINTER.y);
      const capture = async (...flags) =>
        readPicture(
          (await blitsnip(desktop, 'capture', '--region', '533x411+101+53', ...flags, '-o', '-')).stdout,
        );
      expectPartOf(await capture(), page, AREA);
      if (name === 'Plasma')
        expect(countDifferences(await capture('--cursor'), crop(page, AREA))).toBeGreaterThan(50);
    },
  );

  test(
    `${name}: scrolling takes a stream, stops on Esc, and keeps its rows when sharing ends`,
    FULL,
    async ({ open }) => {
      test.slow();
      const scene = await open(name);
      const { desktop, viewer, page, launch } = scene;
      const app = await launch();
      const screenshots = await watchBus(desktop, "interface='org.freedesktop.portal.Screenshot'");

      await startScrolling(app, page, AREA);
      await share(desktop);
      await desktop.xdotool('mousemove', ASIDE.x, ASIDE.y);
      let panel = await app.page('scrolling');
      await expect(panel.getByRole('status')).toContainText('Scroll at your own pace');
      await scroll(scene, panel, 5);
      // A click gives the program the focus, which Esc must not follow.
      await desktop.xdotool('click', 1);
      await expect.poll(() => viewer.told('click'), POLL).toHaveLength(1);
      await app.waitForFocus('Blitsnip keys');
      await app.press('Escape');
      expectPartOf(await saveFromEditor(app), page, { ...AREA, height: AREA.height + 5 * WHEEL_ROWS });
      expect(viewer.told('key')).toEqual([]);
      // The one that froze the screen for the selection.
      expect(screenshots()).toHaveLength(name === 'GNOME' ? 1 : 0);

      // The desktop remembers what was shared, and does not ask again. The whole screen leaves the panel no room.
      const top = 5 * WHEEL_ROWS;
      await startScrolling(app, crop(page, { ...SCREEN, y: top }), SCREEN);
      const panels = () => app.visibleWindows('Blitsnip scrolling capture');
      await expect.poll(panels, POLL).toHaveLength(1);
      await expect.poll(panels, POLL).toEqual([]);
      await app.waitForFocus('Blitsnip keys');
      await app.press('Escape');
      const whole = await saveFromEditor(app);
      expect(whole.height).toBe(SCREEN.height);
      const clear = { ...SCREEN, height: 700 };
      expectPartOf(crop(whole, clear), page, { ...clear, y: top });

      await startScrolling(app, crop(page, { ...SCREEN, y: top }), AREA);
      panel = await app.page('scrolling');
      await expect(panel.getByRole('status')).toContainText('Scroll at your own pace');
      await scroll(scene, panel, 2);
      await endPortal(desktop);
      await expect(async () =>
        expect(await (await app.page('toast')).getByRole('alert').textContent()).toContain('It ended early'),
      ).toPass();
      const kept = { ...AREA, y: AREA.y + top, height: AREA.height + 2 * WHEEL_ROWS };
      expectPartOf(await saveFromEditor(app), page, kept);
    },
  );

  test(
    `${name}: the welcome fits the desktop, Save As is Blitsnip's, and a pin is no task`,
    FULL,
    async ({ open }) => {
      const { desktop, page, launch } = await open(name, { portals: name === 'GNOME' });
      const app = await launch({ firstStart: true });
      const home = await app.page('home');
      const modes = home.getByRole('region', { name: 'Hotkeys' });
      await expect(modes).toContainText('Last region');
      await expect(modes).not.toContainText('Active window');
      // Plasma has no portal here, and so no stream.
      await expect(modes.getByRole('button', { name: 'Scrolling page' })).toHaveCount(
        name === 'GNOME' ? 1 : 0,
      );
      await expect(home.locator('main')).not.toContainText('waits in the tray');
      const command = await home.locator('code').textContent();

      // What the welcome offers must run with no more than the desktop's own PATH.
      const bound = desktop.run('sh', ['-c', `${command} --pin`], { env: { PATH: '/usr/bin:/bin' } });
      await waitForOverlay(app, page);
      await select(desktop, AREA);
      await app.press('Return');
      await bound;
      await app.waitForFocus('Blitsnip pin');
      const [pin] = await app.visibleWindows('Blitsnip pin');
      await expect
        .poll(() => hasState(desktop.x, Number(pin), '_NET_WM_STATE_SKIP_TASKBAR'), POLL)
        .toBe(true);

      // Plasma has a dialog of its own.
      if (name === 'Plasma') return;
      await app.press('ctrl+shift+s');
      await app.waitForFocus('Save snip');
      const [dialog] = await app.visibleWindows('Save snip');
      expect(String(await desktop.run('xprop', ['-id', dialog, 'WM_CLASS']))).toContain(
        '"blitsnip", "Blitsnip"',
      );
    },
  );
}

test('Plasma: the desktop holds the hotkeys, also after a restart', FULL, async ({ open }) => {
  const { desktop, page, launch } = await open('Plasma');
  const app = await launch({ firstStart: true });
  const home = await app.page('home');
  await expect(home.getByRole('button', { name: /^Region/ })).toContainText('MetaShiftX');
  await expect(home.locator('code')).toHaveCount(0);
  await app.press('super+shift+x');
  await waitForOverlay(app, page);
  await app.press('Escape');
  await app.waitForOverlayToClose();
  await app.close();

  const sessions = await watchBus(desktop, "interface='org.freedesktop.portal.Request',member='Response'");
  await launch();
  await expect.poll(sessions, POLL).toHaveLength(1);
  await app.press('ctrl+shift+F10');
  await app.waitForOverlay();
  expectPartOf(await app.save(), page, SCREEN);
});

test(
  'Plasma: with no stream, scrolling says that it is not available and the snip stays',
  FULL,
  async ({ open }) => {
    const { desktop, page, launch } = await open('Plasma', { portals: false });
    const app = await launch();
    await blitsnip(desktop, 'launcher');
    await chooseInHome(app, /^Region/);
    await waitForOverlay(app, page);
    await select(desktop, AREA);
    await app.press('l');
    await expect((await app.page('overlay')).getByRole('alert')).toContainText(
      '“Scrolling page” is not available here',
    );
    expectPartOf(await app.save(), page, AREA);
  },
);

test(
  'Plasma: a checkout claims nothing of KWin for Node or Electron, and without Spectacle says why the pointer shows',
  FULL,
  async ({ open }) => {
    // This portal fails on a screen of noise, and without a pictures folder.
    const page = pageOfNoise();
    page.data.fill(255);
    const { desktop, launch } = await open('Plasma', { page });
    mkdirSync(join(desktop.home, 'Pictures'), { recursive: true });
    const PATH = pathWithoutSpectacle(desktop);
    const command = (env, ...args) =>
      desktop.run(process.execPath, [join(DIST, 'cli.cjs'), ...args], { env });
    await desktop.xdotool('mousemove', POINTER.x, POINTER.y);
    const snip = await readPicture(
      await command({ PATH }, 'capture', '--region', '533x411+101+53', '-o', '-'),
    );
    expect(countDifferences(snip, crop(page, AREA))).toBeGreaterThan(50);
    expect(String(await command({ PATH }, 'doctor'))).toContain('Install Spectacle');
    expect(String(await command({}, 'doctor'))).not.toContain('Spectacle');

    const app = await launch({ env: { PATH } });
    await command({}, 'config');
    await expect((await app.page('settings')).getByText('Install Spectacle')).toBeVisible();
    const entry = readFileSync(join(desktop.home, '.local/share/applications/blitsnip.desktop'), 'utf8');
    expect(entry).not.toContain('X-KDE-DBUS');
  },
);

test(
  'GNOME: the entries that the app writes get it hotkeys from a portal that asks GLib for them',
  FULL,
  async ({ open }) => {
    const { desktop, launch } = await open('GNOME');
    writeFileSync(join(desktop.home, 'gnome-control-center'), '#!/bin/sh\n', { mode: 0o755 });
    const env = { ...desktop.env, PATH: `${desktop.home}:${desktop.env.PATH}` };
    const look =
      'import sys; from gi.repository import Gio; assert Gio.DesktopAppInfo.new(sys.argv[1]).should_show()';
    const isInMenu = (id) =>
      spawnSync('/usr/bin/python3', ['-c', look, `${id}.desktop`], { env }).status === 0;
    await endPortal(desktop);
    await startNewPortal(env, isInMenu, gnomeShortcuts({ keys: 'Drücken Sie <Shift><Super>x' }));
    await waitForName(desktop, 'org.freedesktop.portal.Desktop');

    const app = await launch({ firstStart: true });
    await expect((await app.page('home')).getByRole('button', { name: /^Region/ })).toHaveText(
      /^RegionShiftSuperX$/,
    );
    expect(isInMenu('blitsnip')).toBe(true);
  },
);

base(
  'Plasma 5: with mixed scales, the picture is at the largest, as the monitors foretell',
  FULL,
  async () => {
    const outer = await startDesktop({ ...SCREEN, windowManager: false });
    try {
      const desktop = await startPlasma(outer, { portals: false, monitors: 2 });
      await desktop.run('kscreen-doctor', ['output.2.scale.1.25']);
      const widths = async () =>
        (await openPortalCapture(desktop.env).monitors()).map(({ bounds }) => bounds.width);
      await expect.poll(widths, POLL).toEqual([1600, 1280]);
      const picture = await readPicture((await blitsnip(desktop, 'capture', '-o', '-')).stdout);
      expect([picture.width, picture.height]).toEqual([2880, 900]);
    } finally {
      await outer.stop();
    }
  },
);

/** GNOME darkens the screen around its question. */
async function waitForQuestion({ desktop, page }) {
  const level = (bitmap) => [0, 1, 2, 3].reduce((sum, x) => sum + pixelAt(bitmap, x, 700)[1], 0);
  await expect.poll(async () => level(await desktop.screenshot()) / level(page), POLL).toBeLessThan(0.65);
}

test('GNOME: started from the menu, it asks for consent with a window of its own', FULL, async ({ open }) => {
  const scene = await open('GNOME', { consented: false, fromMenu: true });
  const { desktop, page, launch } = scene;
  const app = await launch({ debugger: false });
  const { ended } = startCommand(desktop, 'gui');
  await waitForQuestion(scene);
  await app.press('Tab', 'Return');
  await waitForOverlay(app, page);
  await app.press('ctrl+a');
  // Neither the window nor the question is in it.
  expectPartOf(await app.save(), page, SCREEN);
  expect((await ended).code).toBe(0);

  // What the consent relies on: this portal drops our unit's name, and can be told by its Settings.
  expect([...(await screenshotAnswers(desktop.env))]).toEqual([['', 'yes']]);
  expect(await withPortal(desktop.env, (portal) => portal.property('Settings', 'version'))).toBe(1);

  const again = await startSnip(app, page);
  await app.press('Escape');
  expect((await again.ended).code).toBe(2);
});

test(
  'GNOME: a waiting capture ends on SIGTERM and withdraws its request; a refusal is named',
  FULL,
  async ({ open }) => {
    const scene = await open('GNOME', { consented: false });
    const { desktop, page } = scene;
    const withdrawals = await watchBus(desktop, "interface='org.freedesktop.portal.Request',member='Close'");
    const { child, ended } = startCommand(desktop, 'capture', '-o', '-');
    await waitForQuestion(scene);
    child.kill('SIGTERM');
    expect(await ended).toMatchObject({ code: 2, stdout: Buffer.alloc(0) });
    await expect.poll(withdrawals, POLL).toHaveLength(1);

    // This portal leaves the question up all the same. Deny has the focus.
    await desktop.xdotool('key', 'Return');
    await waitForScreen(desktop, page, { ...SCREEN, height: 400 });
    expect(await blitsnip(desktop, 'capture', '-o', '-')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('refused, and the desktop remembers'),
    });
  },
);
