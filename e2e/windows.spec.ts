import { crop } from '../core/pixels/bitmap.ts';
import { blitsnip } from './support/app/command.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, readPicture } from './support/pictures/pictures.ts';
import { openPanel, openTerminal, windowBounds } from './support/programs/programs.ts';
import { chooseFromTray } from './support/hands/tray.ts';

async function frameOf(desktop, id) {
  const { x, y, width, height } = await windowBounds(desktop, id);
  const extents = String(await desktop.run('xprop', ['-id', id, '_NET_FRAME_EXTENTS']));
  const [left, right, top, bottom] = extents.split('=')[1].split(',').map(Number);
  return { x: x - left, y: y - top, width: width + left + right, height: height + top + bottom };
}

/** The screen once two looks in a row agree. */
async function restingScreen(desktop) {
  let screen = await desktop.screenshot();
  await expect.poll(async () => countDifferences(screen, (screen = await desktop.screenshot()))).toBe(0);
  return screen;
}

test('hovering highlights the topmost window, and a click selects its frame', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  const lower = await frameOf(desktop, (await openTerminal(desktop, 'lower', '60x20+100+100')).id);
  const upper = await frameOf(desktop, (await openTerminal(desktop, 'upper', '50x12+300+250')).id);
  const screen = await restingScreen(desktop);
  await app.startSnip();
  const highlight = (await app.page('overlay')).getByTestId('hovered-window');
  await desktop.xdotool('mousemove', 150, 200);
  await expect.poll(() => highlight.boundingBox()).toEqual(lower);
  await desktop.xdotool('mousemove', 350, 300);
  await expect.poll(() => highlight.boundingBox()).toEqual(upper);
  await app.click({ x: 350, y: 300 });
  expectPartOf(await app.save(), screen, upper);
});

test('Alt+PrintScreen and the tray take the active window, uncovered and whole', FULL, async ({ open }) => {
  const { app, desktop } = await open({ prepare: openPanel });
  const cover = await openTerminal(desktop, 'cover', '20x5+800+500');
  const { id } = await openTerminal(desktop, 'active', '60x20+100+100');
  await app.waitForFocus('active');
  const frame = await frameOf(desktop, id);
  const screen = await restingScreen(desktop);
  await desktop
    .xdotool('windowstate', '--add', 'ABOVE', cover.id)
    .catch(() => desktop.xdotool('windowraise', cover.id));
  await desktop.xdotool('windowmove', '--sync', cover.id, 200, 200);
  await expect
    .poll(async () => countDifferences(await desktop.screenshot(frame), crop(screen, frame)))
    .toBeGreaterThan(0);
  await app.startSnip('alt+Print');
  expectPartOf(await app.save(), screen, frame);

  await app.waitForFocus('active');
  await chooseFromTray(app, 'Active window');
  await app.waitForOverlay();
  expectPartOf(await app.save(), screen, frame);

  await app.waitForFocus('active');
  await desktop.xdotool('windowmove', '--sync', id, 1100, 100);
  expectPartOf(
    await readPicture((await blitsnip(desktop, 'capture', '--window', 'active', '-o', '-')).stdout),
    screen,
    frame,
  );
  await app.press('alt+Print');
  await app.waitForFocus('Blitsnip editor');
  expectPartOf(await app.save(), screen, frame);
});

test('a delay shows a countdown that is not in the picture, and can be cancelled', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  const cancelled = blitsnip(desktop, 'full', '-r', '-d', '60000');
  const countdown = await app.page('countdown');
  await expect(countdown.getByRole('timer')).toHaveText(/^5\d$/);
  await expect.poll(() => app.visibleWindows('Blitsnip countdown')).toHaveLength(1);
  await app.clickButton(countdown, 'Cancel');
  expect((await cancelled).code).toBe(2);

  const { stdout } = await blitsnip(desktop, 'full', '-r', '-d', '2000');
  expect(countDifferences(await readPicture(stdout), wallpaper)).toBe(0);
});
