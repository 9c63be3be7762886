import { setTimeout as sleep } from 'node:timers/promises';
import { setInputFocus } from '../native/x11/protocol/input.ts';
import { POLL } from './support/app/app.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, pixelAt } from './support/pictures/pictures.ts';
import { openTerminal, windowBounds } from './support/programs/programs.ts';
import {
  openGtkProgram,
  startPicom,
  startWindowManager,
  WINDOW_MANAGERS,
} from './support/desktops/window-managers.ts';
import { hasState } from './support/desktops/window-watch.ts';

const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };
const AREA = { x: 100, y: 100, width: 300, height: 200 };

const under = (name) => ({
  debugger: false,
  windowManager: false,
  prepare: (desktop) => startWindowManager(desktop, name),
});

async function expectCopied(app, { width, height }) {
  await app.waitForOverlayToClose();
  await expect.poll(() => app.clipboardPicture().catch(() => null)).toMatchObject({ width, height });
}

for (const name of WINDOW_MANAGERS) {
  const when = name === 'openbox' ? {} : FULL;

  test(
    `under ${name} no new window, shortcut or theft of the focus takes a key from the overlay`,
    when,
    async ({ open }) => {
      const { app, desktop } = await open(under(name));
      const first = await openTerminal(desktop, 'first');
      const second = await openTerminal(desktop, 'second');
      await app.waitForFocus('second');
      let late;
      const interruptions = [
        () =>
          desktop.xdotool('keydown', 'alt', 'key', 'Tab', 'keyup', 'alt', 'key', 'alt+F4', 'key', 'Return'),
        async () => {
          late = await openTerminal(desktop, 'late', '200x60+0+0', { becomesActive: false });
          await expect
            .poll(async () => countDifferences(await desktop.screenshot(AREA), shown), POLL)
            .toBe(0);
          await app.press('Return');
        },
        async () => {
          const thief = setInterval(() => desktop.x.tell(setInputFocus(Number(first.id))), 1);
          await app.press('r', 'v', 'Return').finally(() => clearInterval(thief));
        },
      ];
      let shown;
      for (const [round, interrupt] of interruptions.entries()) {
        const area = { x: 50, y: 50, width: 500 + round, height: 300 };
        if (round === 1) shown = await desktop.screenshot(AREA);
        // KDE gives PrintScreen to Spectacle, where that is installed.
        await app.startSnip('super+shift+x');
        await app.select(area);
        await interrupt();
        await test.step(`interruption ${round}`, () => expectCopied(app, area));
        if (round === 0) await app.waitForFocus('second');
      }
      expect([first.typed(), second.typed(), late.typed()]).toEqual(['', '', '']);
      expect([await app.visibleWindows('first'), await app.visibleWindows('second')].flat()).toHaveLength(2);
    },
  );

  test(
    `under ${name} an open menu is in the picture, and a full-screen program stays so`,
    when,
    async ({ open }) => {
      const { app, desktop } = await open(under(name));
      const said = await openGtkProgram(desktop);
      await app.waitForFocus('gtk');
      const [id] = await app.visibleWindows('gtk');
      await desktop.run('wmctrl', ['-ir', id, '-b', 'add,fullscreen']);
      await expect.poll(() => windowBounds(desktop, id)).toEqual(SCREEN);
      const bare = await desktop.screenshot(AREA);

      await app.click({ x: 120, y: 120 }, 3);
      await expect
        .poll(async () => countDifferences(await desktop.screenshot(AREA), bare))
        .toBeGreaterThan(200);
      await app.press('Down', 'Right');
      await expect.poll(said).toContain('submenu');
      const script = blitsnip(desktop, 'gui', '-d', '300', '-c', '-s');
      await app.waitForFocus('Blitsnip overlay');
      await app.select(AREA);
      expect((await script).code).toBe(0);
      await expectCopied(app, AREA);
      expect(countDifferences(await app.clipboardPicture(), bare)).toBeGreaterThan(200);

      await app.waitForFocus('gtk');
      expect(hasState(desktop.x, Number(id), '_NET_WM_STATE_FULLSCREEN')).toBe(true);
      expect(await windowBounds(desktop, id)).toEqual(SCREEN);
      expect(said()).not.toContain('key');
    },
  );
}

test('under picom nothing of ours fades into the next snip', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open({ debugger: false, firstStart: true, prepare: startPicom });
  await app.waitForFocus('Blitsnip');
  // The welcome, then the overlay and its message at several stages of their lives, then a countdown.
  for (const pause of [300, 0, 500, 1500, 3600]) {
    await sleep(pause);
    await app.startSnip('shift+Print');
    expectPartOf(await app.save(), wallpaper, SCREEN);
  }
  startCommand(desktop, 'gui', '-d', '1500', '--region', 'all');
  await app.waitForOverlay();
  expectPartOf(await app.save(), wallpaper, SCREEN);
});

test(
  'a right click cancels an empty snip, and no number of Escapes discards marks',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open();
    await app.startSnip();
    await app.click({ x: 300, y: 300 }, 3);
    await app.waitForOverlayToClose();

    await app.startSnip();
    await app.select(AREA);
    await app.click({ x: 300, y: 200 }, 3);
    await app.press('r');
    await app.drag({ x: 120, y: 120 }, { x: 160, y: 160 });
    await app.press('t');
    await app.click({ x: 200, y: 200 });
    await desktop.xdotool('type', 'note');
    const question = (await app.page('overlay')).getByRole('dialog', { name: 'Discard this snip?' });
    await app.press('Escape', 'Escape');
    await expect(question).toBeVisible();
    await app.press('Escape');
    await expect(question).toBeHidden();
    await app.press('Escape');
    await expect(question).toBeVisible();
    await app.press('Return');
    expect(pixelAt(await app.save(), 20, 20)).toEqual([255, 59, 48, 255]);

    await app.startSnip('shift+Print');
    await app.press('n');
    await app.click({ x: 200, y: 200 });
    await app.press('Escape', 'd');
    await app.waitForOverlayToClose();
    expect(app.savedFiles()).toHaveLength(1);
  },
);

test('a drag counts though the page has not yet heard that its window has grown', FULL, async ({ open }) => {
  const { app, wallpaper } = await open();
  await app.startSnip();
  const page = await app.page('overlay');
  const session = await page.context().newCDPSession(page);
  const small = { width: 256, height: 256, deviceScaleFactor: 0, mobile: false, dontSetVisibleSize: true };
  await session.send('Emulation.setDeviceMetricsOverride', small);
  await expect.poll(() => page.evaluate(() => innerWidth), POLL).toBe(256);
  const area = { ...AREA, x: 700, y: 400 };
  await app.select(area);
  expectPartOf(await app.save(), wallpaper, area);
});
