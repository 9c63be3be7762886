import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { compose, crop, pixelWords, toRgba } from '../../../core/pixels/bitmap.ts';
import { startDesktop, type DesktopOptions } from '../../../e2e/support/desktops/desktop.ts';
import { countDifferences, noise, pixelAt, solid } from '../../../e2e/support/pictures/pictures.ts';
import { firstLine } from '../../../e2e/support/system/processes.ts';
import { spawnScript } from '../../../e2e/support/system/script.ts';
import { Connection } from '../protocol/connection.ts';
import { getGeometry } from '../protocol/windows.ts';
import { openX11Capture } from './capture.ts';
import { readImage } from './image.ts';
import { openTransfer } from './transfer.ts';

// Odd, so that 16-bit rows are padded, and large enough for several strips.
const SCREEN = { x: 0, y: 0, width: 1281, height: 901 };
const NO_SHM = ['-extension', 'MIT-SHM'];
const PATIENT = { timeout: 10_000 };

async function open(options: DesktopOptions = {}) {
  const desktop = await startDesktop({ ...SCREEN, windowManager: false, ...options });
  onTestFinished(() => desktop.stop());
  const capture = openX11Capture(desktop.env.DISPLAY);
  onTestFinished(() => capture.close());
  return { desktop, capture };
}

const opaque = (bitmap) => {
  pixelWords(bitmap).forEach((word, i, words) => (words[i] = word | 0xff000000));
  return bitmap;
};

/** 64 pixels square with its hotspot at 10,20: opaque red, then half-clear blue, then clear. */
function cursorFile() {
  const IMAGE = 0xfffd0002;
  const header = [0x72756358, 16, 0x10000, 1, IMAGE, 64, 28, 36, IMAGE, 64, 1, 64, 64, 10, 20, 0];
  const pixels = Array.from(
    { length: 64 * 64 },
    (_, i) => [0xffff0000, 0x80000080, 0, 0xffff0000][(i % 64) >> 4],
  );
  return Uint32Array.from([...header, ...pixels]);
}

describe.runIf(process.platform === 'linux')('X11 capture', { timeout: 30_000 }, () => {
  test.each([
    ['X11 (MIT-SHM)', []],
    ['X11', NO_SHM],
    ['X11 (MIT-SHM)', ['-extension', 'RANDR']],
  ])('%s with server flags %j reads any rectangle exactly', async (name, serverArgs) => {
    const { desktop, capture } = await open({ serverArgs });
    const wallpaper = noise(SCREEN, 1);
    await desktop.setWallpaper(wallpaper);
    expect(capture.name).toBe(name);
    expect(await capture.monitors()).toMatchObject([{ bounds: SCREEN, primary: true }]);
    for (const area of [
      SCREEN,
      { x: 1280, y: 900, width: 1, height: 1 },
      { x: 13, y: 7, width: 333, height: 801 },
      { x: -20, y: -30, width: 1400, height: 1000 },
      { x: 70_000, y: 0, width: 5, height: 5 },
    ]) {
      const bitmap = await capture.grab(area);
      expect(countDifferences(bitmap, opaque(crop(wallpaper, area)))).toBe(0);
      expect(bitmap.data.buffer.byteLength).toBe(area.width * area.height * 4);
    }
  });

  test.each([
    [16, []],
    [16, NO_SHM],
    [30, []],
  ])('depth %i with server flags %j agrees with xwd', async (depth, serverArgs) => {
    const { desktop, capture } = await open({ depth, serverArgs });
    await desktop.setWallpaper(noise(SCREEN, 2));
    const ours = toRgba(await capture.grab(SCREEN)).data;
    const theirs = (await desktop.screenshot()).data;
    expect(new Set(ours).size).toBeGreaterThan(63);
    // ImageMagick rounds its own way when it changes a channel's depth.
    expect(ours.filter((value, i) => Math.abs(value - theirs[i]) > 1).length).toBe(0);
    for (const [colour, expected] of [
      ['#ffffff', [255, 255, 255, 255]],
      ['#ff0000', [255, 0, 0, 255]],
      ['#0000ff', [0, 0, 255, 255]],
    ]) {
      await desktop.run('xsetroot', ['-solid', colour]);
      expect(pixelAt(await capture.grab({ x: 5, y: 5, width: 3, height: 3 }), 2, 2)).toEqual(expected);
    }
  });

  test('refuses a palette screen and a senseless area', async () => {
    const { capture } = await open({ depth: 8 });
    await expect(capture.grab(SCREEN)).rejects.toThrow('depth 8');
    await expect(capture.grab({ ...SCREEN, width: 0 })).rejects.toThrow('whole pixels');
    await expect(capture.grab({ ...SCREEN, x: 0.5 })).rejects.toThrow('whole pixels');
    await expect(capture.grab({ ...SCREEN, width: 1e6, height: 1e6 })).rejects.toThrow('limit');
  });

  test('follows unequal monitors through a re-layout and a mirror', async () => {
    const left = { x: 0, y: 100, width: 640, height: 480 };
    const main = { x: 640, y: 0, width: 800, height: 600 };
    const { desktop, capture } = await open({ monitors: [{ ...main, primary: true }, left] });

    async function expectPictures(areas, all, seed) {
      const wallpaper = noise(all, seed);
      await desktop.setWallpaper(wallpaper);
      const pieces = areas.map((area) => ({ origin: area, bitmap: crop(wallpaper, area) }));
      const frozen = await capture.freeze();
      expect(frozen.map(({ monitor }) => monitor.bounds)).toEqual(areas);
      frozen.forEach(({ bitmap }, i) => expect(countDifferences(bitmap, pieces[i].bitmap)).toBe(0));
      expect(countDifferences(await capture.grab(all), opaque(compose(pieces, all)))).toBe(0);
    }

    expect(await capture.monitors()).toEqual([
      { name: 'DUMMY1', bounds: left, primary: false },
      { name: 'DUMMY0', bounds: main, primary: true },
    ]);
    await expectPictures([left, main], { x: 0, y: 0, width: 1440, height: 600 }, 3);

    const top = { x: 0, y: 0, width: 1600, height: 500 };
    const below = { x: 200, y: 500, width: 800, height: 600 };
    await desktop.setMonitors([below, top]);
    await expectPictures([top, below], { x: 0, y: 0, width: 1600, height: 1100 }, 4);

    await desktop.setMonitors([top, { ...top, width: 640, primary: true }]);
    expect(await capture.monitors()).toEqual([{ name: 'DUMMY0', bounds: top, primary: true }]);
  });

  test('draws a 64-pixel cursor at its size and place, only when asked', async () => {
    const { desktop, capture } = await open();
    const background = solid(SCREEN, [0, 200, 0]);
    await desktop.setWallpaper(background);
    const path = join(desktop.home, 'cursor');
    writeFileSync(path, cursorFile());
    await desktop.run('xsetroot', ['-xcf', path, '64']);
    await desktop.xdotool('mousemove', 110, 220);

    expect(await capture.pointer()).toEqual({ x: 110, y: 220 });
    expect(countDifferences(await capture.grab(SCREEN), background)).toBe(0);
    const [{ bitmap }] = await capture.freeze({ cursor: true });
    expect(countDifferences(bitmap, background)).toBe(48 * 64);
    expect(pixelAt(bitmap, 100, 200)).toEqual([255, 0, 0, 255]);
    expect(pixelAt(bitmap, 163, 263)).toEqual([255, 0, 0, 255]);
    expect(pixelAt(bitmap, 120, 200)).toEqual([0, 100, 128, 255]);
    const cut = { x: 110, y: 230, width: 20, height: 100 };
    expect(countDifferences(await capture.grab(cut, { cursor: true }), crop(toRgba(bitmap), cut))).toBe(0);
  });

  test('an X error is thrown by name and leaves the connection usable', async () => {
    const { desktop } = await open();
    const x = new Connection(desktop.env.DISPLAY);
    const transfer = openTransfer(x);
    const root = { id: x.root, format: x.setup.formats.get(x.setup.rootVisual) };
    expect(() => x.ask(getGeometry(0x7654321))).toThrow('GetGeometry: BadDrawable');
    expect(() => readImage(transfer, root, { ...SCREEN, x: 1 })).toThrow('ShmGetImage: BadMatch');
    expect(readImage(transfer, root, SCREEN).width).toBe(SCREEN.width);
    transfer.close();
    x.close();
  });

  test('a server that is gone, or never was, is an error', async () => {
    const { desktop, capture } = await open();
    await desktop.stop();
    await expect(capture.freeze()).rejects.toThrow('Lost the connection');
    await expect(capture.monitors()).rejects.toThrow('Lost the connection');
    capture.close();
    await expect(capture.pointer()).rejects.toThrow('closed');
    expect(() => openX11Capture('nonsense')).toThrow('Cannot open the X display "nonsense"');
  });

  test('leaves no shared memory or descriptor behind, closed or killed', async () => {
    const { desktop, capture } = await open();
    capture.close();
    const descriptors = readdirSync('/proc/self/fd').length;
    const again = openX11Capture(desktop.env.DISPLAY);
    await again.freeze();
    again.close();
    expect(readdirSync('/proc/self/fd').length).toBe(descriptors);

    const segments = () =>
      readFileSync(`/proc/${desktop.serverPid}/maps`, 'utf8').match(/blitsnip|SYSV/g) ?? [];
    const ours = () => segments().filter((name) => name === 'blitsnip').length;
    await expect.poll(ours, PATIENT).toBe(0);
    const before = segments();
    const child = spawnScript(
      desktop,
      `import { openScreenCapture } from './native/index.ts';
       await (await openScreenCapture()).freeze();
       console.log('grabbed');
       process.stdin.resume();`,
    );
    await firstLine(child);
    expect(ours()).toBe(1);
    child.kill('SIGKILL');
    await once(child, 'exit');
    await expect.poll(segments, PATIENT).toEqual(before);
  });
});
