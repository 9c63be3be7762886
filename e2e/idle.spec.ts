import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { userDataOf } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { historyFiles } from './support/app/history.ts';
import { findWindows } from './support/desktops/window-watch.ts';
import { writeSettings } from './support/app/windows.ts';

const AREA = { x: 101, y: 83, width: 803, height: 551 };
const GEOMETRY = '803x551+101+83';
/** The app's ten idle seconds, and some to spare. */
const PAST_IDLE_MS = 14_000;

const QUITTING = { debugger: false, prepare: (desktop) => writeSettings(desktop, { quitWhenIdle: true }) };
const isRunning = (desktop) => existsSync(join(userDataOf(desktop), 'channel.json'));
const untilGone = (desktop) => expect.poll(() => isRunning(desktop), { timeout: 40_000 }).toBe(false);

test(
  'an idle app quits, what it copied stays, and the next command starts it again',
  FULL,
  async ({ open }) => {
    const { app, desktop, wallpaper } = await open(QUITTING);
    await app.startSnip();
    await sleep(PAST_IDLE_MS);
    await app.select(AREA);
    // Away from the card, which stays under the pointer.
    await app.desktop.xdotool('mousemove', 10, 10, 'key', 'Return');
    await untilGone(desktop);
    await expect.poll(() => findWindows(desktop.x, { title: /Blitsnip/i, orHidden: true })).toEqual([]);
    expectPartOf(await app.clipboardPicture(), wallpaper, AREA);
    expect(historyFiles(desktop)).toHaveLength(1);

    const again = blitsnip(desktop, 'gui', '--last-region', '-g');
    await app.waitForOverlay();
    await app.press('Return');
    expect(String((await again).stdout)).toBe(`${GEOMETRY}\n`);
  },
);

test('a pin keeps it running', FULL, async ({ open }) => {
  const { app, desktop } = await open(QUITTING);
  expect((await blitsnip(desktop, 'gui', '--region', GEOMETRY, '-s', '--pin')).code).toBe(0);
  await sleep(PAST_IDLE_MS);
  await app.waitForFocus('Blitsnip pin');
  await app.press('Escape');
  await untilGone(desktop);
});

test('without xclip it stays for as long as it holds the clipboard', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open({
    debugger: false,
    prepare(desktop) {
      writeSettings(desktop, { quitWhenIdle: true, card: false });
      // Found first, and fails as a missing one does.
      mkdirSync(join(desktop.home, 'bin'));
      symlinkSync('/bin/false', join(desktop.home, 'bin/xclip'));
      desktop.env.PATH = `${join(desktop.home, 'bin')}:${process.env.PATH}`;
    },
  });
  desktop.env.PATH = process.env.PATH;
  expect((await blitsnip(desktop, 'gui', '--region', GEOMETRY, '-s', '-c')).code).toBe(0);
  await sleep(PAST_IDLE_MS + 3000);
  expect(isRunning(desktop)).toBe(true);
  expectPartOf(await app.clipboardPicture(), wallpaper, AREA);
  desktop.spawn('xclip', ['-quiet', '-selection', 'clipboard']).stdin.end('other');
  await untilGone(desktop);
});

test('after a rest the same page takes the next snip, at its full size', FULL, async ({ open }) => {
  const { app, wallpaper } = await open();
  const page = await app.page('overlay');
  await app.startSnip();
  await app.press('Escape');
  await expect.poll(() => app.visibleWindows('Blitsnip, out of sight'), { intervals: [50] }).toHaveLength(1);
  await expect.poll(() => page.evaluate(() => innerWidth)).toBe(256);
  // In the midst of its tidying, and with a drag that starts outside the small window.
  await app.press('Print');
  await app.waitForFocus('Blitsnip overlay', [1]);
  await app.drag({ x: 903, y: 633 }, AREA);
  await sleep(2000);
  await expect(page.getByLabel('Selection size')).toHaveText('803 × 551');
  expectPartOf(await app.save(), wallpaper, AREA);
});
