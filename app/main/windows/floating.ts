import type { Rectangle } from 'electron';
import type { Handlers } from '../ipc.ts';
import { openPage, type Page } from './page.ts';

/** A small window on top of all others that never takes the keyboard, so an open menu stays open. */
export function openFloatingPage(
  name: string,
  title: string,
  bounds: Partial<Rectangle>,
  handlers: Handlers,
): Page {
  const look = { frame: false, focusable: false, resizable: false, skipTaskbar: true, alwaysOnTop: true };
  return openPage(name, { title, ...bounds, ...look }, handlers);
}
