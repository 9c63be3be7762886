import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { callOnWindows, openWindowsNode } from '../../build/wine/windows-node.ts';
import { compose, crop } from '../../core/pixels/bitmap.ts';
import { startDesktop } from '../../e2e/support/desktops/desktop.ts';
import { countDifferences, noise, solid } from '../../e2e/support/pictures/pictures.ts';

const PROBES = fileURLToPath(new URL('probes/pictures.ts', import.meta.url));
const ROBOT = fileURLToPath(new URL('probes/robot.ts', import.meta.url));
const rect = (x, y, width, height) => ({ x, y, width, height });

/** Only under Wine can a test choose the monitors and what they show. */
const underWine = describe.runIf(process.platform === 'linux');

function useDesktop(options, wallpaper) {
  let desktop, node;
  beforeAll(async () => {
    desktop = await startDesktop(options);
    // Wine passes over an output until a query has found it connected.
    await desktop.run('xrandr');
    await desktop.setWallpaper(wallpaper);
    node = await openWindowsNode(desktop.env);
  });
  afterAll(async () => {
    await node?.close();
    await desktop?.stop();
  });
  return {
    call: (name, ...args) => callOnWindows(node, PROBES, name, ...args),
    robot: (name, ...args) => callOnWindows(node, ROBOT, name, ...args),
    xdotool: (...args) => desktop.xdotool(...args),
  };
}

/** `area` of a black desktop with `pieces` on it, later ones on top. */
function scene(area, ...pieces) {
  const placed = [[area, solid(area, [0, 0, 0])], ...pieces].map(([origin, bitmap]) => ({ origin, bitmap }));
  return compose(placed, area);
}

underWine('on one monitor', () => {
  const screen = rect(0, 0, 1280, 720);
  const wallpaper = noise(screen, 1);
  const { call } = useDesktop(screen, wallpaper);

  it('freezes the screen pixel for pixel', async () => {
    const [{ monitor, bitmap }, ...others] = await call('freeze');
    expect(others).toEqual([]);
    expect(monitor).toEqual({ name: '\\\\.\\DISPLAY1', bounds: screen, primary: true });
    expect(bitmap.layout).toBe('bgrx');
    expect(countDifferences(bitmap, wallpaper)).toBe(0);
  });

  it('grabs any rectangle, black where it leaves the screen', async () => {
    const areas = [
      rect(101, 53, 333, 77),
      rect(1279, 719, 1, 1),
      rect(-20, -30, 61, 70),
      rect(0, 700, 1280, 50),
      rect(-5, -5, 1290, 730),
      rect(5000, 0, 9, 9),
    ];
    const bitmaps = await call('grab', areas);
    const differences = areas.map((area, i) =>
      countDifferences(bitmaps[i], scene(area, [screen, wallpaper])),
    );
    expect(differences).toEqual(areas.map(() => 0));
  });

  describe('the cursor', () => {
    const area = rect(200, 200, 200, 200);
    const base = { area, position: { x: 300, y: 280 }, hotspot: { x: 10, y: 20 }, look: 'red' };
    const withCursor = (at, bitmap) => scene(area, [screen, wallpaper], [at, bitmap]);
    const RED_64 = solid({ width: 64, height: 64 }, [255, 0, 0]);

    it('is drawn at its true size and hotspot, only when asked for and showing', async () => {
      const { asked, unasked, hidden } = await call('grabCursor', { ...base, size: 64 });
      expect(countDifferences(asked, withCursor({ x: 290, y: 260 }, RED_64))).toBe(0);
      expect(countDifferences(unasked, crop(wallpaper, area))).toBe(0);
      expect(countDifferences(hidden, crop(wallpaper, area))).toBe(0);
    });

    it('follows the pointer size in Settings', async () => {
      const { asked } = await call('grabCursor', { ...base, size: 32, baseSize: 64 });
      expect(countDifferences(asked, withCursor({ x: 280, y: 240 }, RED_64))).toBe(0);
    });

    it('inverts the screen where a black-and-white cursor says so', async () => {
      const { asked } = await call('grabCursor', { ...base, size: 32, look: 'inverting' });
      const under = crop(wallpaper, rect(290, 260, 32, 32));
      const inverted = { ...under, data: under.data.map((value, i) => (i % 4 === 3 ? 255 : 255 - value)) };
      expect(countDifferences(asked, withCursor({ x: 290, y: 260 }, inverted))).toBe(0);
    });
  });

  it('takes physical pixels at 200%, and leaves the thread as it found it', async () => {
    await call('setUserNumber', 'Control Panel\\Desktop', 'LogPixels', 192);
    const { widths, pictures } = await call('freezeScaled');
    await call('setUserNumber', 'Control Panel\\Desktop', 'LogPixels', 96);
    expect(widths).toEqual([640, 640]);
    expect(countDifferences(pictures[0].bitmap, wallpaper)).toBe(0);
  });
});

underWine('on two unequal monitors with the primary on the right', () => {
  const onX = [rect(0, 0, 1024, 768), { ...rect(1024, 100, 1280, 720), primary: true }];
  const wallpaper = noise({ width: 2304, height: 820 }, 2);
  const { call, robot, xdotool } = useDesktop({ monitors: onX }, wallpaper);
  // Windows counts from the primary's top left corner.
  const left = [rect(-1024, -100, 1024, 768), crop(wallpaper, onX[0])];
  const right = [rect(0, 0, 1280, 720), crop(wallpaper, onX[1])];

  it('lists them left to right, with a negative origin', async () => {
    expect(await call('monitors')).toMatchObject([
      { bounds: left[0], primary: false },
      { bounds: right[0], primary: true },
    ]);
  });

  it('freezes each pixel for pixel', async () => {
    const [first, second] = await call('freeze');
    expect([first.monitor.bounds, second.monitor.bounds]).toEqual([left[0], right[0]]);
    expect(countDifferences(first.bitmap, left[1])).toBe(0);
    expect(countDifferences(second.bitmap, right[1])).toBe(0);
  });

  it('grabs across the seam, black where there is no monitor', async () => {
    const areas = [rect(-1024, -100, 2304, 820), rect(-33, -17, 71, 45)];
    const bitmaps = await call('grab', areas);
    expect(areas.map((area, i) => countDifferences(bitmaps[i], scene(area, left, right)))).toEqual([0, 0]);
  });

  it('finds the pointer at negative coordinates', async () => {
    await xdotool('mousemove', 24, 40);
    expect(await call('pointer')).toEqual({ x: -1000, y: -60 });
  });

  it('draws a cursor across the seam, and not where there is no monitor', async () => {
    const area = rect(-100, 600, 200, 150);
    const cursor = { area, size: 64, look: 'red', hotspot: { x: 40, y: 30 }, position: { x: 8, y: 670 } };
    const { asked } = await call('grabCursor', cursor);
    const red = (bounds) => [bounds, solid(bounds, [255, 0, 0])];
    const expected = scene(area, left, right, red(rect(-32, 640, 32, 28)), red(rect(0, 640, 32, 64)));
    expect(countDifferences(asked, expected)).toBe(0);
  });

  describe("the self-test's robot", () => {
    it('covers each with its tile, and takes it away again', async () => {
      const tile = noise({ width: 251, height: 7 }, 4);
      const { shown, after } = await robot('showTile', { ...tile, data: [...tile.data] });
      const tiled = ({ width, height }) => {
        const columns = Array.from({ length: Math.ceil(width / 251) }, (_, i) => i * 251);
        const rows = Array.from({ length: Math.ceil(height / 7) }, (_, i) => i * 7);
        const pieces = rows.flatMap((y) => columns.map((x) => ({ origin: { x, y }, bitmap: tile })));
        return compose(pieces, rect(0, 0, width, height));
      };
      expect(shown.map((picture) => countDifferences(picture, tiled(picture)))).toEqual([0, 0]);
      expect(after).toEqual([]);
    });

    it('drags from corner to corner by SendInput alone, and fires real hotkeys', async () => {
      const [from, to] = [
        { x: -1024, y: -100 },
        { x: 1279, y: 719 },
      ];
      // Each with the modifiers and the key code that RegisterHotKey knows it by.
      const keys = [
        ['PrintScreen', 0, 0x2c],
        ['Super+Shift+X', 12, 0x58],
        ['Ctrl+Alt+F11', 3, 0x7a],
        ['Enter', 0, 0x0d],
      ];
      expect(await robot('dragAndPress', from, to, keys)).toEqual([
        `down ${from.x},${from.y}`,
        `up ${to.x},${to.y}`,
        ...keys.map((_, index) => `hotkey ${index}`),
      ]);
    });
  });
});
