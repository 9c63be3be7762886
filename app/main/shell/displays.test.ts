import { afterEach, expect, test, vi } from 'vitest';

const system = vi.hoisted(() => ({ displays: [], pointer: null }));
vi.mock('electron', () => ({
  screen: {
    getAllDisplays: () => system.displays,
    getPrimaryDisplay: () => system.displays[0],
    getCursorScreenPoint: () => system.pointer,
  },
}));

const rect = (x, y, width, height) => ({ x, y, width, height });
const RETINA = { id: 1, bounds: rect(0, 0, 1440, 900), scaleFactor: 2 };
const plainAt = (x, y) => ({ id: 2, bounds: rect(x, y, 1920, 1080), scaleFactor: 1 });

async function load(platform, displays) {
  system.displays = displays;
  vi.resetModules();
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  const capture = (await import('./desktop-capturer.ts')).openDesktopCapturer();
  return { ...(await import('./displays.ts')), capture };
}

afterEach(() => vi.restoreAllMocks());

test.each([
  ['right of', 1440, -100],
  ['left of', -1920, 0],
  ['above', -200, -1080],
])('macOS: a window lies on its area of a 1x monitor %s a Retina one', async (_side, x, y) => {
  const mac = await load('darwin', [RETINA, plainAt(x, y)]);
  const monitor = (await mac.capture.monitors()).find(({ name }) => name === '2');
  expect(monitor.bounds).toEqual(rect(2 * x, 2 * y, 1920, 1080));
  const area = rect(2 * x + 1501, 2 * y + 801, 301, 201);
  const bounds = rect(x + 1501, y + 801, 301, 201);
  expect(mac.windowBoundsAround(area)).toEqual(bounds);
  expect(mac.windowBoundsOver(area)).toEqual(bounds);
  expect(mac.windowUnitsOn(monitor, area)).toEqual(bounds);
  expect(mac.physicalRect(bounds)).toEqual(area);
  system.pointer = { x: bounds.x, y: bounds.y };
  expect(await mac.capture.pointer()).toEqual({ x: area.x, y: area.y });
  // The gap beside its pixels is no monitor.
  expect(mac.isOnAMonitor(rect(2 * x + 1930, 2 * y + 1090, 5, 5))).toBe(false);

  expect(mac.windowBoundsAround(rect(101, 51, 300, 200))).toEqual(rect(50, 25, 151, 101));
});

test('macOS: across a seam, a border spans both parts and a pin keeps its own pixels', async () => {
  const mac = await load('darwin', [RETINA, plainAt(-1920, 0)]);
  expect(mac.windowBoundsOver(rect(-2020, 0, 2220, 200))).toEqual(rect(-100, 0, 200, 200));
  const pin = rect(-300, 100, 400, 200);
  const bounds = mac.windowBoundsAround(pin);
  expect(bounds).toEqual(rect(-150, 50, 200, 100));
  expect(mac.physicalRect(bounds, pin)).toEqual(pin);
});

test('X11 has one scale for all monitors', async () => {
  const x11 = await load('linux', [RETINA, plainAt(1440, 0)]);
  expect(x11.windowBoundsAround(rect(3001, 100, 300, 200))).toEqual(rect(1500, 50, 151, 100));
  expect(x11.physicalPoint({ left: 1500.5, top: 50 })).toEqual({ x: 3001, y: 100 });
});
