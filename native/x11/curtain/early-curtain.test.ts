import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { toRgba } from '../../../core/pixels/bitmap.ts';
import { DIM_OPACITY } from '../../../core/pixels/dimming.ts';
import { startDesktop } from '../../../e2e/support/desktops/desktop.ts';
import { countDifferences, noise, pixelAt, solid } from '../../../e2e/support/pictures/pictures.ts';
import { openX11Capture } from '../capture/capture.ts';
import { openX11EarlyCurtain } from './early-curtain.ts';

const SCREEN = { width: 1000, height: 500 };
const MONITORS = [
  { x: 0, y: 100, width: 333, height: 300 },
  { x: 333, y: 0, width: 667, height: 500, primary: true },
];

describe.runIf(process.platform === 'linux')('the early curtain', () => {
  test.each([false, true])('gives what a capture gives, and dims it once; cursor: %s', async (cursor) => {
    const desktop = await startDesktop({ monitors: MONITORS, windowManager: false });
    onTestFinished(() => desktop.stop());
    vi.stubEnv('DISPLAY', desktop.env.DISPLAY);
    onTestFinished(() => vi.unstubAllEnvs());
    const wallpaper = noise(SCREEN, 1);
    await desktop.setWallpaper(wallpaper);
    await desktop.xdotool('mousemove', 335, 200);
    const capture = openX11Capture();
    const [plain, expected] = [await capture.freeze(), await capture.freeze({ cursor })];
    capture.close();
    expect(countDifferences(toRgba(plain[1].bitmap), toRgba(expected[1].bitmap)) > 0).toBe(cursor);

    const task = { cursor, acceptsSelection: false, isSelected: false };
    const curtain = openX11EarlyCurtain(task);
    onTestFinished(() => curtain.close());
    await desktop.setWallpaper(solid(SCREEN, [0, 0, 255]));
    await curtain.show();

    expect(curtain.pictures.map(({ monitor }) => monitor)).toEqual(expected.map(({ monitor }) => monitor));
    const shown = await desktop.screenshot();
    for (const [index, { monitor, bitmap }] of curtain.pictures.entries()) {
      expect(countDifferences(toRgba(bitmap), toRgba(expected[index].bitmap))).toBe(0);
      const at = [monitor.bounds.x + 50, monitor.bounds.y + 50];
      for (const channel of [0, 1, 2]) {
        const dimmed = pixelAt(wallpaper, ...at)[channel] * (1 - DIM_OPACITY);
        expect(pixelAt(shown, ...at)[channel]).toBeCloseTo(dimmed, -0.5);
      }
    }
  });
});
