import { screen, type Rectangle } from 'electron';
import { centre, union, type Rect, type Size } from '../../../core/pixels/geometry.ts';
import { project } from '../../../native/portal/layout.ts';
import type { Monitor } from '../../../native/types.ts';

/** Physical pixels in the scaled units that Electron places windows by. */
export function toWindowUnits(rect: Rect): Rectangle {
  if (process.platform === 'win32') return screen.screenToDipRect(null, rect);
  // X11 has one scale for all monitors, and the macOS back end spaces them by the largest.
  const scale = Math.max(...screen.getAllDisplays().map(({ scaleFactor }) => scaleFactor));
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

/** Where a window must be put to lie on `monitor`. On X11 Electron's own list can lag behind a change of layout. */
export function windowBoundsOn({ name, bounds, within }: Monitor): Rectangle {
  if (within) return xwaylandDisplayAt(bounds, within);
  const display =
    process.platform === 'darwin' && screen.getAllDisplays().find(({ id }) => String(id) === name);
  return display ? display.bounds : toWindowUnits(bounds);
}
