import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test as base } from '@playwright/test';
import { crop } from '../core/pixels/bitmap.ts';
import { readStack } from '../native/x11/windows/stack.ts';
import { App, launchApp, POLL, userDataOf } from './support/app/app.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import { startDesktop } from './support/desktops/desktop.ts';
import { contentOf } from './support/system/files.ts';
import { expect, expectPartOf } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, noise, pixelAt, readPicture, solid } from './support/pictures/pictures.ts';
import { openTerminal } from './support/programs/programs.ts';
import { waitFor } from './support/system/wait.ts';
import {
  openGtkProgram,
  startPicom,
  startWindowManager,
  WINDOW_MANAGERS,
} from './support/desktops/window-managers.ts';

const SCREEN = { width: 1280, height: 720 };
const AREA = { x: 101, y: 183, width: 603, height: 351 };
const RED = [255, 59, 48, 255];

/** A desktop on which the app is not running. */
const test = base.extend({
  openBare: async ({}, provide) => {
    const endings = [];
    await provide(async (options = {}) => {
      const desktop = await startDesktop(options);
      endings.push(() => desktop.stop());
      const wallpaper = noise(SCREEN, 1);
      await desktop.setWallpaper(wallpaper);
      return { desktop, wallpaper, app: new App(desktop) };
    });
    for (const end of endings) await end();
  },
});

const childrenOf = ({ pid }) => readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];

/** Runs a command, and halts the app that it starts until `resume`. */
async function withSlowApp(desktop, ...args) {
  const command = startCommand(desktop, ...args);
  // Halted before it has become Electron, it would halt the command too.
  const isApp = (child) => contentOf(`/proc/${child}/cmdline`).includes('--background');
  const app = Number(
    await waitFor('the app starts', () => childrenOf(command.child).find(isApp), { intervals: [2] }),
  );
  process.kill(app, 'SIGSTOP');
  return { ...command, resume: () => process.kill(app, 'SIGCONT') };
}

const untilShown = (desktop, wallpaper, area) =>
  expect
    .poll(async () => countDifferences(crop(await desktop.screenshot(), area), crop(wallpaper, area)), POLL)
    .toBe(0);

test('with no app running, gui freezes at once, and no drag or key is lost while the app starts', async ({
  openBare,
}) => {
  const { app, desktop, wallpaper } = await openBare();
  const file = join(desktop.home, 'shot.png');
  const { ended, resume } = await withSlowApp(desktop, 'gui', '-p', file);
  await desktop.setWallpaper(solid(SCREEN, [0, 0, 255]));
  await app.select(AREA);
  await untilShown(desktop, wallpaper, AREA);
  expect(pixelAt(await desktop.screenshot(), 900, 600)[0]).toBeCloseTo(
    pixelAt(wallpaper, 900, 600)[0] * 0.55,
    -0.5,
  );
  await app.press('r');
  await app.drag({ x: 501, y: 283 }, { x: 601, y: 383 });
  await app.press('Return');
  resume();
  expect(await ended).toMatchObject({ code: 0 });
  const picture = await readPicture(file);
  expect([picture.width, picture.height, pixelAt(picture, 450, 100)]).toEqual([AREA.width, AREA.height, RED]);
  const unmarked = { width: 380, height: AREA.height };
  expectPartOf(crop(picture, { x: 0, y: 0, ...unmarked }), wallpaper, { ...AREA, ...unmarked });
});

test(
  'a drag across two monitors goes on through the hand-over, and the keys then come back',
  FULL,
  async ({ openBare }) => {
    const monitors = [
      { x: 0, y: 0, width: 640, height: 720 },
      { x: 640, y: 0, width: 640, height: 720, primary: true },
    ];
    const { app, desktop, wallpaper } = await openBare({ monitors });
    desktop.env.GDK_SCALE = '2';
    const terminal = await openTerminal(desktop, 'terminal', '20x4+1000+600');
    await app.waitForFocus('terminal');
    const { ended, resume } = await withSlowApp(desktop, 'gui', '-g', '-r');
    await desktop.xdotool('mousemove', AREA.x, AREA.y, 'mousedown', 1, 'mousemove', 660, 300);
    await untilShown(desktop, wallpaper, { ...AREA, width: 560, height: 118 });
    resume();
    await app.waitForOverlay();
    await desktop.xdotool('mousemove', 703, 533, 'mouseup', 1, 'key', 'Right', 'Return');
    const { stdout, stderr } = await ended;
    expect(stderr).toContain('603x351+102+183\n');
    expectPartOf(await readPicture(stdout, 'png'), wallpaper, { ...AREA, x: 102 });
    await app.waitForFocus('terminal');
    await desktop.xdotool('key', 'm', 'i', 'n', 'e', 'Return');
    await expect.poll(terminal.typed).toBe('mine\n');
  },
);

test('a note typed before the app has started is the same as one typed after', FULL, async ({ openBare }) => {
  const { app, desktop, wallpaper } = await openBare();
  const write = async () => {
    await app.select(AREA);
    await app.press('t');
    await app.click({ x: 150, y: 250 });
    await desktop.xdotool('type', 'Early Bird, 42!');
    await app.press('Escape', 'ctrl+c');
  };
  const early = await withSlowApp(desktop, 'gui', '-r');
  await write();
  early.resume();
  const first = await readPicture((await early.ended).stdout, 'png');
  const late = blitsnip(desktop, 'gui', '-r');
  await app.waitForOverlay();
  await write();
  expect(countDifferences(first, crop(wallpaper, AREA))).toBeGreaterThan(300);
  expect(countDifferences(first, await readPicture((await late).stdout, 'png'))).toBe(0);
});

test(
  'Esc frees the screen without waiting for the app, and a second command is told to wait',
  FULL,
  async ({ openBare }) => {
    const { app, desktop, wallpaper } = await openBare();
    const { ended, resume } = await withSlowApp(desktop, 'gui');
    expect(await blitsnip(desktop, 'full', '-r')).toMatchObject({
      code: 1,
      stderr: 'blitsnip: Another snip is under way.\n',
    });
    await app.press('Escape');
    expect(await ended).toMatchObject({ code: 2 });
    await untilShown(desktop, wallpaper, { x: 0, y: 0, ...SCREEN });
    resume();
    expectPartOf(await readPicture((await blitsnip(desktop, 'full', '-r')).stdout, 'png'), wallpaper, {
      x: 0,
      y: 0,
      ...SCREEN,
    });
  },
);

test('full takes the moment of the command, however long the app needs', FULL, async ({ openBare }) => {
  const { desktop, wallpaper } = await openBare();
  const { ended, resume } = await withSlowApp(desktop, 'full', '-r');
  await desktop.setWallpaper(solid(SCREEN, [0, 0, 255]));
  resume();
  expectPartOf(await readPicture((await ended).stdout, 'png'), wallpaper, { x: 0, y: 0, ...SCREEN });
});

test(
  'a delay ends on time although the app has not started, with an open menu in the picture',
  FULL,
  async ({ openBare }) => {
    const { app, desktop } = await openBare();
    const said = await openGtkProgram(desktop);
    await app.waitForFocus('gtk');
    const before = await desktop.screenshot();
    const windows = readStack(desktop.x).length;
    await app.click({ x: 500, y: 300 }, 3);
    await expect.poll(async () => countDifferences(await desktop.screenshot(), before)).toBeGreaterThan(500);
    const { ended, resume } = await withSlowApp(desktop, 'gui', '-d', '1500', '-s', '-r');
    await expect.poll(() => app.visibleWindows('Blitsnip curtain'), POLL).toHaveLength(1);
    await expect.poll(() => readStack(desktop.x), POLL).toHaveLength(windows + 1);
    await app.select(AREA);
    resume();
    const picture = await readPicture((await ended).stdout, 'png');
    expect([picture.width, picture.height]).toEqual([AREA.width, AREA.height]);
    expect(countDifferences(picture, crop(before, AREA))).toBeGreaterThan(500);
    expect(said()).not.toContain('key');
  },
);

test('under a compositor that fades, a cancelled snip is not in the next one', FULL, async ({ openBare }) => {
  const { app, desktop, wallpaper } = await openBare();
  await startPicom(desktop);
  const { ended, resume } = await withSlowApp(desktop, 'gui');
  await expect
    .poll(async () => pixelAt(await desktop.screenshot(), 9, 9)[0])
    .toBeCloseTo(pixelAt(wallpaper, 9, 9)[0] * 0.55, -0.5);
  await app.press('Escape');
  await ended;
  const { stdout } = await blitsnip(desktop, 'capture', '--format', 'png', '-o', '-');
  resume();
  expectPartOf(await readPicture(stdout, 'png'), wallpaper, { x: 0, y: 0, ...SCREEN });
});

for (const name of WINDOW_MANAGERS.filter((each) => each !== 'openbox')) {
  test(`under ${name}, an early drag and key reach the overlay`, FULL, async ({ openBare }) => {
    const { app, desktop } = await openBare({ windowManager: false });
    await startWindowManager(desktop, name);
    const { ended, resume } = await withSlowApp(desktop, 'gui', '-g');
    await app.select(AREA);
    await app.press('Right');
    resume();
    await app.waitForOverlay();
    await app.press('Down', 'Return');
    expect(String((await ended).stdout)).toBe('603x351+102+184\n');
  });
}

test('a snip that comes as the app is quitting is taken by a new one', FULL, async ({ openBare }) => {
  const { app, desktop, wallpaper } = await openBare();
  const quitting = await launchApp(desktop);
  const address = join(userDataOf(desktop), 'channel.json');
  await expect.poll(() => existsSync(address), POLL).toBe(true);
  // It takes no more commands, but may still have work to finish.
  rmSync(address);
  const { child, ended } = startCommand(desktop, 'gui', '-r');
  await expect.poll(() => childrenOf(child), POLL).not.toEqual([]);
  await expect.poll(() => childrenOf(child), POLL).toEqual([]);
  await quitting.close();
  await app.select(AREA);
  await app.press('Return');
  expectPartOf(await readPicture((await ended).stdout, 'png'), wallpaper, AREA);
});
