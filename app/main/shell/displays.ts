import { screen, type Rectangle } from 'electron';
import {
  centre,
  intersect,
  project,
  translate,
  union,
  type CssPoint,
  type Point,
  type Rect,
  type Size,
} from '../../../core/pixels/geometry.ts';
import type { Monitor } from '../../../native/types.ts';
import { asTask } from './event-loop.ts';
import { MacGrids, PixelGrid } from './pixel-grid.ts';

// Between physical pixels and the scaled units that Electron places windows in.

const onWindows = process.platform === 'win32';
const onMac = process.platform === 'darwin';

/** X11 has one scale for all monitors. */
const x11Scale = (): number => Math.max(...screen.getAllDisplays().map(({ scaleFactor }) => scaleFactor));

const macGrids = (): MacGrids => new MacGrids(screen.getAllDisplays());

const gridAt = (rect: Rect, unit: 'bounds' | 'pixels'): PixelGrid =>
  onMac ? macGrids().gridAt(rect, unit) : new PixelGrid(x11Scale());

/** The smallest window that shows `area`, at the scale of the monitor that has most of it. */
export const windowBoundsAround = (area: Rect): Rectangle =>
  onWindows ? screen.screenToDipRect(null, area) : gridAt(area, 'pixels').around(area);

/** What lies over `area` of the screen, also where that spans monitors of different scales on macOS. */
export const windowBoundsOver = (area: Rect): Rectangle =>
  onMac ? macGrids().over(area) : windowBoundsAround(area);

/** Give `placedAround` for bounds from `windowBoundsAround`: across a seam, they may lie mostly on another monitor. */
export function physicalRect(bounds: Rectangle, placedAround?: Rect): Rect {
  if (onWindows) return screen.dipToScreenRect(null, bounds);
  return (placedAround ? gridAt(placedAround, 'pixels') : gridAt(bounds, 'bounds')).pixelsOf(bounds);
}

export function physicalPoint({ left: x, top: y }: CssPoint): Point {
  if (onWindows) return screen.dipToScreenPoint({ x: Math.round(x), y: Math.round(y) });
  return gridAt({ x, y, width: 1, height: 1 }, 'bounds').pixelAt({ x, y });
}

export function isOnAMonitor(area: Rect): boolean {
  return screen.getAllDisplays().some(({ bounds }) => intersect(physicalRect(bounds), area));
}

/** The scale of the monitor that shows `area`, or without one, of the monitor under the pointer. */
export function scaleAt(area?: Rect): number {
  const point = area ? centre(windowBoundsAround(area)) : screen.getCursorScreenPoint();
  return screen.getDisplayNearestPoint(point).scaleFactor;
}

/** Physical pixels in the scaled units that Electron places windows by. */
export function toWindowUnits(rect: Rect): Rectangle {
  if (onWindows) return screen.screenToDipRect(null, rect);
  if (onMac) return windowBoundsOver(rect);
  const scale = x11Scale();
  const scaled = (pixels: number): number => Math.ceil(pixels / scale);
  return { x: scaled(rect.x), y: scaled(rect.y), width: scaled(rect.width), height: scaled(rect.height) };
}

/** XWayland has the portal's layout, but at a scale that differs from one compositor to the next. */
function xwaylandDisplayAt(bounds: Rect, picture: Size): Rectangle {
  const all = union(screen.getAllDisplays().map((display) => display.bounds));
  const { x, y } = centre(project(bounds, { x: 0, y: 0, ...picture }, all));
  const display = screen.getDisplayNearestPoint({ x: all.x + x, y: all.y + y }).bounds;
  // XWayland rounds a mode's width to a multiple of 8. The height is true.
  const width = Math.round((display.height * bounds.width) / bounds.height);
  return Math.abs(width - display.width) <= 8 ? { ...display, width } : display;
}

/** `area` of `monitor`'s desktop in Electron's units. */
export function windowUnitsOn({ within }: Monitor, area: Rect): Rectangle {
  if (!within) return toWindowUnits(area);
  const all = union(screen.getAllDisplays().map((display) => display.bounds));
  return translate(project(area, { x: 0, y: 0, ...within }, all), all.x, all.y);
}

/** Where a window must be put to lie on `monitor`. On X11 Electron's own list can lag behind a change of layout. */
export function windowBoundsOn({ name, bounds, within }: Monitor): Rectangle {
  if (within) return xwaylandDisplayAt(bounds, within);
  const display = onMac && screen.getAllDisplays().find(({ id }) => String(id) === name);
  return display ? display.bounds : toWindowUnits(bounds);
}

export function onDisplayChange(listener: () => void): void {
  const changed = asTask(listener);
  screen.on('display-added', changed).on('display-removed', changed).on('display-metrics-changed', changed);
}
