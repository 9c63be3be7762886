// Against a stand-in for Electron on Windows, after its native_window_views.cc and its reports of a smallest size.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { intersect, translate } from '../../../core/pixels/geometry.ts';
import { openFloatingPage } from './floating.ts';
import { Outline } from './outline.ts';

const { FakeWindow, windows } = vi.hoisted(() => {
  const BEHIND_TASKBAR = ['floating', 'torn-off-menu', 'modal-panel', 'main-menu', 'status'];
  const windows = [];
  class FakeWindow {
    isAboveTaskbar = false;
    isGone = false;
    constructor(options) {
      windows.push(this);
      this.setBounds(options);
      this.setAlwaysOnTop(options.alwaysOnTop);
    }
    setAlwaysOnTop = (flag, level = 'floating') =>
      (this.isAboveTaskbar = flag && !BEHIND_TASKBAR.includes(level));
    setBounds = ({ x, y, width, height }) =>
      (this.bounds = { x, y, width: Math.max(32, width), height: Math.max(39, height) });
    getBounds = () => this.bounds;
    setShape = (shape) => (this.shape = shape);
    setContentProtection = (flag) => (this.isProtected = flag);
    setIgnoreMouseEvents() {}
    destroy = () => (this.isGone = true);
    isDestroyed = () => this.isGone;
  }
  return { FakeWindow, windows };
});

vi.mock('electron', () => ({
  BaseWindow: FakeWindow,
  screen: { getAllDisplays: () => [{ bounds: { x: 0, y: 0, width: 800, height: 600 } }] },
}));
vi.mock('node:os', () => ({ release: () => '10.0.22631' }));
vi.mock('./page.ts', () => ({
  nativeId: () => 0,
  Page: class {
    constructor(_name, options) {
      this.window = new FakeWindow(options);
    }
  },
}));

beforeEach(() => {
  windows.length = 0;
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
});
afterEach(() => vi.restoreAllMocks());

const INSIDE = { x: 100, y: 100, width: 300, height: 200 };
const shown = ({ bounds, shape }) =>
  shape?.map((part) => intersect(translate(part, bounds.x, bounds.y), bounds)) ?? [bounds];

test('cards, the bar and the border lie above the taskbar, and out of captures', () => {
  openFloatingPage('toast', 'Card', INSIDE, {});
  new Outline(INSIDE, 2, 'Border', '#ff0000');
  expect(windows).toMatchObject(Array(5).fill({ isAboveTaskbar: true, isProtected: true }));
});

test('the border is whole, thin and outside the area, though its windows are enlarged', () => {
  new Outline(INSIDE, 2, 'Border', '#ff0000');
  expect(windows.filter(({ isGone }) => !isGone).flatMap(shown)).toEqual([
    { x: 98, y: 98, width: 304, height: 2 },
    { x: 98, y: 300, width: 304, height: 2 },
    { x: 98, y: 100, width: 2, height: 200 },
    { x: 400, y: 100, width: 2, height: 200 },
  ]);
});

test('where nothing cuts an enlarged window, the sides that reach into the area go', () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
  new Outline(INSIDE, 2, 'Border', '#ff0000');
  expect(windows.map(({ isGone }) => isGone)).toEqual([true, false, true, false]);
});
