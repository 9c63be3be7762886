import { screen, type Rectangle, type Size } from 'electron';
import type { Handlers } from './ipc.ts';
import { Page } from './page.ts';

const MARGIN = 16;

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
  return new Page(name, { title, ...bounds, ...look }, handlers);
}
