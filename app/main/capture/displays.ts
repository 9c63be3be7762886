import { screen, type Rectangle } from 'electron';
import type { Monitor } from '../../../native/types.ts';

/** Where a window must be put, in Electron's scaled units, to lie on `monitor`. */
export function windowBoundsOn({ name, bounds }: Monitor): Rectangle {
  if (process.platform === 'win32') return screen.screenToDipRect(null, bounds);
  if (process.platform === 'darwin') {
    return (screen.getAllDisplays().find(({ id }) => String(id) === name) ?? screen.getPrimaryDisplay())
      .bounds;
  }
  // X11 has one scale for all monitors. Electron's own list of them can lag behind a change of layout.
  const { scaleFactor } = screen.getPrimaryDisplay();
  const scaled = (pixels: number): number => Math.ceil(pixels / scaleFactor);
  return {
    x: scaled(bounds.x),
    y: scaled(bounds.y),
    width: scaled(bounds.width),
    height: scaled(bounds.height),
  };
}
