import { nativeImage, type BrowserWindow } from 'electron';
import { builtFile } from './paths.ts';

const ICON_WIDTH = 128;

/**
 * Turns the drag that the user has begun in `window` into one that carries files. The pointer shows `png`, or
 * without one the app's icon. A page cannot do this itself, so it cancels its own `dragstart` and asks.
 */
export function dragFilesOut(window: BrowserWindow, files: string[], png?: Uint8Array): void {
  if (window.isDestroyed()) return;
  const picture = png
    ? nativeImage.createFromBuffer(Buffer.from(png))
    : nativeImage.createFromPath(builtFile('icons', 'icon-48.png'));
  const width = Math.min(ICON_WIDTH, picture.getSize().width);
  window.webContents.startDrag({ file: files[0]!, files, icon: picture.resize({ width }) });
}
