import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { crop } from '../core/pixels/bitmap.ts';
import { centre, translate } from '../core/pixels/geometry.ts';
import { POLL } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { copySnip } from './support/app/card.ts';
import { copyFromEditor, editorAfter, offerPicture } from './support/app/editor.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, pixelAt, solid, writePng } from './support/pictures/pictures.ts';
import { openPanel, openTerminal, waitForWindow, windowBounds } from './support/programs/programs.ts';
import { chooseFromTray } from './support/hands/tray.ts';
import { startWindowManager, WINDOW_MANAGERS } from './support/desktops/window-managers.ts';
import { titleAt } from './support/desktops/window-watch.ts';
import { openHome } from './support/app/windows.ts';

const PIN = 'Blitsnip pin';
const AREA = { x: 201, y: 151, width: 403, height: 222 };
const BLACK = solid({ width: 8, height: 8 }, [0, 0, 0]);

async function pin(app, area, hotkey) {
  await app.startSnip(hotkey);
  await app.select(area);
  await app.press('ctrl+t');
  await app.waitForFocus(PIN);
}

/** The screen shows `picture` at `place`, to the bit. */
async function expectShown(desktop, picture, place) {
  const area = { ...place, width: picture.width, height: picture.height };
  await expect
    .poll(async () => countDifferences(await desktop.screenshot(area), picture), { intervals: [50] })
    .toBe(0);
}

test('a pin stays on top, moves, zooms, fades, is copied and closes', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  const picture = crop(wallpaper, AREA);
  await pin(app, AREA);
  await desktop.setWallpaper(BLACK);
  const [id] = await app.visibleWindows(PIN);
  const terminal = await openTerminal(desktop, 'terminal', '30x6+250+200');
  await app.waitForFocus('terminal');
  await expectShown(desktop, picture, AREA);
  await desktop.xdotool('windowminimize', terminal.id, 'windowactivate', '--sync', id);

  await app.drag({ x: 300, y: 300 }, { x: 340, y: 330 }, { x: 400, y: 350 });
  await app.press('Left', 'ctrl+Down');
  const moved = translate(AREA, 99, 60);
  await expectShown(desktop, picture, moved);

  await app.press('plus', 'plus', 'plus');
  await desktop.xdotool('click', 4);
  await expect.poll(async () => (await windowBounds(desktop, id)).width).toBe(2 * AREA.width + 4);
  await desktop.xdotool('click', 5);
  await expect((await app.page('pin')).getByRole('status')).toHaveText('150%');
  await app.press('0', ...Array(5).fill('bracketleft'));
  const original = pixelAt(picture, 20, 100);
  await expect(async () => {
    const shown = pixelAt(await desktop.screenshot(moved), 20, 100);
    for (const channel of [0, 1, 2]) expect(Math.abs(shown[channel] - original[channel] / 2)).toBeLessThan(2);
  }).toPass({ intervals: [50] });
  expect(String(await desktop.run('xprop', ['-id', id, '_NET_WM_WINDOW_OPACITY']))).toContain(`${2 ** 31}`);
  await expectAccessible(await app.page('pin'));

  await app.press('ctrl+c');
  await expect(async () => expectPartOf(await app.clipboardPicture(), wallpaper, AREA)).toPass();
  await app.press('question');
  await app.waitForFocus('Pin shortcuts');
  await expectAccessible(await app.page('pin-keys'));
  await app.press('Escape');
  await app.waitForFocus(PIN);
  await app.press('Escape');
  await expect.poll(() => app.visibleWindows(PIN)).toEqual([]);
});

for (const scale of [1.25, 1.5]) {
  test(
    `at ${scale * 100}%, pins show the screen's own pixels in their own places`,
    scale === 1.5 ? {} : FULL,
    async ({ open }) => {
      const { app, desktop } = await open({
        scale,
        prepare: openPanel,
      });
      const areas = [
        AREA,
        { x: 803, y: 99, width: 5, height: 3 },
        { x: 1190, y: 11, width: 90, height: 60 },
        { x: 0, y: 601, width: 90, height: 119 },
      ];
      const screen = await desktop.screenshot();
      for (const area of areas) await pin(app, area);
      await desktop.xdotool('mousemove', 1200, 300);
      await desktop.setWallpaper(BLACK);
      for (const area of areas) await expectShown(desktop, crop(screen, area), area);
    },
  );
}

test('a pin at the edge keeps its place when the window manager answers late', FULL, async ({ open }) => {
  const { app, desktop } = await open({ scale: 1.25 });
  const area = { x: 0, y: 601, width: 90, height: 119 };
  const screen = await desktop.screenshot();
  await app.startSnip();
  await app.select(area);
  desktop.windowManager.kill('SIGSTOP');
  await app.press('ctrl+t');
  await sleep(3000);
  desktop.windowManager.kill('SIGCONT');
  await app.waitForFocus(PIN);
  await desktop.xdotool('mousemove', 1200, 300);
  await desktop.setWallpaper(BLACK);
  await expectShown(desktop, crop(screen, area), area);
});

test(
  'the clipboard is pinned from the home window, and the pin opens in the editor',
  FULL,
  async ({ open }) => {
    const { app, desktop, wallpaper } = await open();
    await openHome(app);
    await app.press('ctrl+t');
    await expect((await app.page('toast')).getByRole('alert')).toContainText(
      'The clipboard holds no picture.',
    );
    const picture = crop(wallpaper, { ...AREA, width: 400 });
    await writePng(picture, join(desktop.home, 'copied.png'));
    await offerPicture(app, join(desktop.home, 'copied.png'));
    await app.press('ctrl+t');
    await app.waitForFocus(PIN);
    await expectShown(desktop, picture, { x: 440, y: 249 });
    await editorAfter(app, 'Blitsnip editor', () => app.press('ctrl+e'));
    expect(countDifferences(await copyFromEditor(app), picture)).toBe(0);
    expect(await app.visibleWindows(PIN)).toEqual([]);
  },
);

for (const manager of WINDOW_MANAGERS) {
  test(
    `under ${manager} a pin lets clicks through, until its tab or its key ends that`,
    FULL,
    async ({ open }) => {
      const prepare = (desktop) => startWindowManager(desktop, manager);
      const { app, desktop } = await open({ debugger: false, windowManager: false, prepare });
      let heard = '';
      const below = desktop.spawn('stdbuf', ['-oL', 'xev', '-event', 'button', '-geometry', '900x600+50+50']);
      below.stdout.on('data', (chunk) => (heard += chunk));
      await app.waitForFocus('Event Tester');
      // Plasma has PrintScreen for itself.
      await pin(app, AREA, 'super+shift+x');
      const [id] = await app.visibleWindows(PIN);
      const tabs = () => app.visibleWindows('Blitsnip pin tab');
      const clicksAt = () => [...heard.matchAll(/ButtonPress[^]*?root:\((\d+),/g)].map(([, x]) => Number(x));
      async function toggle(count) {
        await desktop.xdotool('windowactivate', '--sync', id);
        // xdotool goes by the manager's note of the active window, which can lag behind the focus.
        await app.waitForFocus(PIN);
        await app.press('t');
        await expect.poll(tabs).toHaveLength(count);
      }
      // The manager gives its frame the pin's new shape in its own time, whatever the tab does.
      async function clickOn(title, point) {
        await expect.poll(() => titleAt(desktop.x, point), POLL).toBe(title);
        await app.click(point);
      }
      await toggle(1);
      await clickOn('Event Tester', { x: 300, y: 260 });
      await expect.poll(clicksAt).toEqual([300]);
      const tab = await waitForWindow(desktop, { title: 'Blitsnip pin tab' });
      await app.click(centre(await windowBounds(desktop, String(tab))));
      await expect.poll(tabs).toEqual([]);
      await app.waitForFocus(PIN);
      await clickOn(PIN, { x: 350, y: 260 });
      await toggle(1);
      await toggle(0);
      await clickOn(PIN, { x: 400, y: 260 });
      await app.click({ x: 800, y: 500 });
      await expect.poll(clicksAt).toEqual([300, 800]);

      await toggle(1);
      await app.press('Escape');
      await expect.poll(tabs).toEqual([]);
    },
  );
}

test('the tray pins the clipboard, and makes pins clickable again', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open({
    prepare: openPanel,
  });
  await copySnip(app, AREA);
  await chooseFromTray(app, 'Pin the clipboard');
  await app.waitForFocus(PIN);
  await app.press('t');
  await expect.poll(() => app.visibleWindows('Blitsnip pin tab')).toHaveLength(1);
  await expectAccessible(await app.page('pin-tab'));
  await chooseFromTray(app, 'Make pins clickable again', { hasClickThroughPin: true });
  await expect.poll(() => app.visibleWindows('Blitsnip pin tab')).toEqual([]);
  const [id] = await app.visibleWindows(PIN);
  await desktop.xdotool('windowactivate', '--sync', id);
  expectPartOf(await app.save(), wallpaper, AREA);
  await desktop.xdotool('mousemove', 640, 400, 'click', '--repeat', 2, '--delay', 20, 1);
  await expect.poll(() => app.visibleWindows(PIN)).toEqual([]);
});
