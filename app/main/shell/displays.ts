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

// Between physical pixels and the scaled units that Electron places windows in.

const onWindows = process.platform === 'win32';

/** X11 has one scale for all monitors. macOS has no common pixel grid, and the largest keeps them from overlapping. */
export const desktopScale = (): number =>
  Math.max(...screen.getAllDisplays().map(({ scaleFactor }) => scaleFactor));

function scaledOutward({ x, y, width, height }: Rect, by: number): Rect {
  const corner = { x: Math.floor(x * by), y: Math.floor(y * by) };
  return {
    ...corner,
    width: Math.ceil((x + width) * by) - corner.x,
    height: Math.ceil((y + height) * by) - corner.y,
  };
}

/** The smallest window that covers `area`. */
export const windowBoundsAround = (area: Rect): Rectangle =>
  onWindows ? screen.screenToDipRect(null, area) : scaledOutward(area, 1 / desktopScale());

export const physicalRect = (bounds: Rectangle): Rect =>
  onWindows ? screen.dipToScreenRect(null, bounds) : scaledOutward(bounds, desktopScale());

export function physicalPoint({ left, top }: CssPoint): Point {
  if (onWindows) return screen.dipToScreenPoint({ x: Math.round(left), y: Math.round(top) });
  return { x: Math.round(left * desktopScale()), y: Math.round(top * desktopScale()) };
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
  const scale = desktopScale();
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
  const display =
    process.platform === 'darwin' && screen.getAllDisplays().find(({ id }) => String(id) === name);
  return display ? display.bounds : toWindowUnits(bounds);
}

export function onDisplayChange(listener: () => void): void {
  const changed = asTask(listener);
  screen.on('display-added', changed).on('display-removed', changed).on('display-metrics-changed', changed);
}
