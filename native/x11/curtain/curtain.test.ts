import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { crop } from '../../../core/pixels/bitmap.ts';
import { startDesktop } from '../../../e2e/support/desktops/desktop.ts';
import { countDifferences, noise, pixelAt } from '../../../e2e/support/pictures/pictures.ts';
import { openEventTester } from '../../../e2e/support/programs/event-tester.ts';
import { openX11Capture } from '../capture/capture.ts';
import { X11Curtains } from './curtain.ts';

const PATIENT = { timeout: 10_000, interval: 10 };
const SCREEN = { x: 0, y: 0, width: 320, height: 240 };

/** xev, white and as large as the screen, behind a curtain of what was there before. */
async function hangCurtain() {
  const desktop = await startDesktop({ ...SCREEN, windowManager: false });
  onTestFinished(() => desktop.stop());
  vi.stubEnv('DISPLAY', desktop.env.DISPLAY);
  onTestFinished(() => vi.unstubAllEnvs());
  const wallpaper = noise(SCREEN, 1);
  await desktop.setWallpaper(wallpaper);
  const capture = openX11Capture();
  const bitmap = await capture.grab(SCREEN);
  capture.close();
  const { window, heard } = await openEventTester(desktop, SCREEN);
  const curtains = new X11Curtains();
  onTestFinished(() => curtains.removeAll());
  expect(curtains.hang(window, { bitmap, onScreenAt: null, bright: null })).toBe(true);
  return { desktop, wallpaper, curtains, heard };
}

describe.runIf(process.platform === 'linux')('X11 curtains', () => {
  test('show the first drag as it grows and shrinks, and the window still gets it', async () => {
    const { desktop, wallpaper, curtains, heard } = await hangCurtain();
    const dimmed = await desktop.screenshot();
    curtains.showFirstDrag();
    await desktop.xdotool('mousemove', 100, 80, 'mousedown', 1);
    for (const [x, y, area] of [
      [249, 199, { x: 100, y: 80, width: 150, height: 120 }],
      [70, 129, { x: 70, y: 80, width: 31, height: 50 }],
    ]) {
      await desktop.xdotool('mousemove', x, y);
      const changed = async () => countDifferences(await desktop.screenshot(), dimmed);
      await expect.poll(changed, PATIENT).toBe((area.width + 2) * (area.height + 2));
      expect(countDifferences(crop(await desktop.screenshot(), area), crop(wallpaper, area))).toBe(0);
    }
    await desktop.xdotool('mouseup', 1);
    await expect.poll(heard, PATIENT).toEqual(['ButtonPress 100,80', 'ButtonRelease 70,129']);
  });

  test.each([
    ['the middle button', '1 2 3', 2, false],
    ['the right button', '1 2 3', 3, false],
    ["a left-handed user's left button", '3 2 1', 1, false],
    ["a left-handed user's right button", '3 2 1', 3, true],
  ])('show a drag of the primary button alone: %s', async (_name, mapping, button, isShown) => {
    const { desktop, curtains, heard } = await hangCurtain();
    await desktop.run('xmodmap', ['-e', `pointer = ${mapping}`]);
    const dimmed = await desktop.screenshot();
    curtains.showFirstDrag();
    // The pointer has moved on before this process hears of the press.
    const input = `mousemove 100 80 mousedown ${button} mousemove 199 179`;
    execFileSync('xdotool', input.split(' '), { env: desktop.env });
    await expect.poll(heard, PATIENT).toEqual(['ButtonPress 100,80']);
    await sleep(100);
    expect(countDifferences(await desktop.screenshot(), dimmed)).toBe(isShown ? 102 * 102 : 0);
  });

  test('leave each press and release in its place and order while this process is busy', async () => {
    const { desktop, curtains, heard } = await hangCurtain();
    curtains.showFirstDrag();
    const input =
      'mousemove 100 80 mousedown 1 mousemove 200 180 mouseup 1 key s mousemove 30 40 click 1 mousemove 9 9';
    execFileSync('xdotool', input.split(' '), { env: desktop.env });
    await expect
      .poll(heard, PATIENT)
      .toEqual([
        'ButtonPress 100,80',
        'ButtonRelease 200,180',
        'KeyPress 200,180',
        'KeyRelease 200,180',
        'ButtonPress 30,40',
        'ButtonRelease 30,40',
      ]);
  });

  test('let the window show through gaps, and close them again', async () => {
    const { desktop, curtains } = await hangCurtain();
    const dimmed = await desktop.screenshot();
    curtains.leaveOpen(0, [{ x: 100, y: 100, width: 50, height: 20 }]);
    curtains.leaveOpen(0, [{ x: 200, y: 100, width: 30, height: 10 }]);
    const shown = await desktop.screenshot();
    expect([countDifferences(shown, dimmed), pixelAt(shown, 210, 105)]).toEqual([300, [255, 255, 255, 255]]);
    curtains.leaveOpen(0, []);
    expect(countDifferences(await desktop.screenshot(), dimmed)).toBe(0);
  });
});
