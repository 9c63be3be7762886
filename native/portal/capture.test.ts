import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { DIST } from '../../build/paths.ts';
import { crop } from '../../core/pixels/bitmap.ts';
import { startDesktop } from '../../e2e/support/desktops/desktop.ts';
import { isFullRun } from '../../e2e/support/full-run.ts';
import { countDifferences, pixelAt, readPicture } from '../../e2e/support/pictures/pictures.ts';
import { startWayland } from '../../e2e/support/desktops/wayland.ts';
import { openX11Capture } from '../x11/capture/capture.ts';
import { openPortalCapture } from './capture.ts';

/** Where the portal for wlroots puts every picture. */
const PORTAL_FILE = '/tmp/out.png';

async function open(outputs) {
  const desktop = await startDesktop({ width: 64, height: 64, windowManager: false });
  onTestFinished(() => desktop.stop());
  const wayland = await startWayland(desktop, 'headless', outputs);
  return { desktop, wayland, capture: openPortalCapture({ ...desktop.env, ...wayland.env }) };
}

describe.runIf(process.platform === 'linux' && isFullRun)('the portal on sway', () => {
  test('gives two outputs exactly, to the back end and to the command', async () => {
    const { desktop, wayland, capture } = await open([
      { x: 0, y: 0, width: 800, height: 600 },
      { x: -640, y: 100, width: 640, height: 480 },
    ]);
    const [right, left] = wayland.wallpapers;
    const monitors = [
      { name: 'HEADLESS-2', bounds: { x: 0, y: 100, width: 640, height: 480 } },
      { name: 'HEADLESS-1', bounds: { x: 640, y: 0, width: 800, height: 600 } },
    ];
    expect(await capture.monitors()).toMatchObject(monitors);
    const area = { x: 600, y: 0, width: 100, height: 200 };
    const [frozen, part] = await Promise.all([capture.freeze(), capture.grab(area)]);
    expect(frozen.map(({ monitor }) => monitor)).toMatchObject(monitors);
    expect([left, right].map((wallpaper, i) => countDifferences(frozen[i].bitmap, wallpaper))).toEqual([
      0, 0,
    ]);
    expect([pixelAt(part, 0, 0), pixelAt(part, 0, 100), pixelAt(part, 40, 0)]).toEqual([
      [0, 0, 0, 255],
      pixelAt(left, 600, 0),
      pixelAt(right, 0, 0),
    ]);
    expect(existsSync(PORTAL_FILE)).toBe(false);
    expect(() => openX11Capture(wayland.env.DISPLAY)).toThrow('XWayland');

    await bundle('cli');
    const command = (...args) => wayland.run(join(DIST, 'cli.cjs'), 'capture', ...args, '-o', '-');
    expect(countDifferences(await readPicture(await command('--screen', '1')), right)).toBe(0);

    const withoutBus = { ...wayland.env, DBUS_SESSION_BUS_ADDRESS: `unix:path=${desktop.home}/none` };
    const failing = desktop.run(join(DIST, 'cli.cjs'), ['capture', '-o', '-'], { env: withoutBus });
    await expect(failing).rejects.toThrow(
      'ended with 1: blitsnip: On Wayland a capture needs the session bus',
    );
  });

  test('gives the physical pixels of scaled outputs, and follows a change of scale', async () => {
    const { wayland, capture } = await open([
      { x: 0, y: 0, width: 900, height: 600, scale: 2 },
      { x: 450, y: 0, width: 400, height: 300 },
    ]);
    const forecast = await capture.monitors();
    expect(forecast.map(({ bounds }) => bounds)).toEqual([
      { x: 0, y: 0, width: 900, height: 600 },
      { x: 900, y: 0, width: 800, height: 600 },
    ]);
    const frozen = await capture.freeze();
    expect(frozen.map(({ monitor }) => monitor)).toEqual(forecast);
    expect(countDifferences(frozen[0].bitmap, wayland.wallpapers[0])).toBe(0);

    await wayland.run('swaymsg', 'output HEADLESS-1 scale 1.5; output HEADLESS-2 position 600 0');
    expect((await capture.monitors())[1].bounds).toEqual({ x: 900, y: 0, width: 600, height: 450 });
    const area = { x: 11, y: 13, width: 801, height: 503 };
    const differences = async () =>
      countDifferences(await capture.grab(area), crop(await wayland.screenshot(0), area));
    await expect.poll(differences, { timeout: 15_000 }).toBe(0);
  });
});
