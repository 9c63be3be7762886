import { screen, type Rectangle } from 'electron';
import type { Rect } from '../../../core/geometry.ts';
import type { Monitor } from '../../../native/types.ts';

/** Physical pixels in the scaled units that Electron places windows by. */
export function toWindowUnits(rect: Rect): Rectangle {
  if (process.platform === 'win32') return screen.screenToDipRect(null, rect);
  // X11 has one scale for all monitors, and the macOS back end spaces them by the largest.
  const scale = Math.max(...screen.getAllDisplays().map(({ scaleFactor }) => scaleFactor));
  const scaled = (pixels: number): number => Math.ceil(pixels / scale);
  return { x: scaled(rect.x), y: scaled(rect.y), width: scaled(rect.width), height: scaled(rect.height) };
}

/** Where a window must be put to lie on `monitor`. On X11 Electron's own list can lag behind a change of layout. */
export function windowBoundsOn({ name, bounds }: Monitor): Rectangle {
  const display = process.platform === 'darwin' && screen.getAllDisplays().find(({ id }) => String(id) === name);
  return display ? display.bounds : toWindowUnits(bounds);
}
