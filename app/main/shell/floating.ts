import { screen, type BaseWindow, type Rectangle, type Size } from 'electron';
import { release } from 'node:os';
import type { Handlers } from './ipc.ts';
import { Page } from './page.ts';

const MARGIN = 16;
/** Windows 10, version 2004. Before it, a protected window is a black box in a capture. */
const FIRST_BUILD_THAT_EXCLUDES = 19_041;

/** Whether the system can leave a window out of every capture, even while it fades. */
export const canExcludeFromCaptures = (): boolean =>
  process.platform === 'win32' && Number(release().split('.')[2]) >= FIRST_BUILD_THAT_EXCLUDES;

/** And out of captures, where that can be. The `alwaysOnTop` option alone puts it behind the taskbar and the Dock. */
export function floatAboveAll(window: BaseWindow): void {
  window.setAlwaysOnTop(true, 'pop-up-menu');
  if (canExcludeFromCaptures()) window.setContentProtection(true);
}

/** The bottom right corner of the monitor that the pointer is on. */
export function inCorner(size: Size): Rectangle {
  const area = screen.getDisplayNearestPoint(screen.getCursorScreenPoint()).workArea;
  return {
    x: area.x + area.width - size.width - MARGIN,
    y: area.y + area.height - size.height - MARGIN,
    ...size,
  };
}

/** A small window on top of all others that never takes the keyboard, so an open menu stays open. */
export function openFloatingPage(
  name: string,
  title: string,
  bounds: Partial<Rectangle>,
  handlers: Handlers,
): Page {
  const look = { frame: false, focusable: false, resizable: false, skipTaskbar: true, alwaysOnTop: true };
  // Without the thick frame, Windows does not fade it out.
  const page = new Page(name, { title, ...bounds, ...look, thickFrame: false }, handlers);
  floatAboveAll(page.window);
  return page;
}
