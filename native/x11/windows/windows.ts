import type { PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import { translate } from '../../../core/pixels/geometry.ts';
import type { DesktopWindow, WindowId, WindowPart, Windows } from '../../types.ts';
import { isInFullView } from '../../visibility.ts';
import { windowError } from '../../window-errors.ts';
import { readImageOnce } from '../capture/image.ts';
import { readLayout } from '../capture/layout.ts';
import {
  connected,
  Connection,
  unlessRefused,
  lingeringConnection,
  withConnection,
  X11,
  XError,
} from '../protocol/index.ts';
import { focusedWindow } from './focus.ts';
import { repaintAfter } from './repaint.ts';
import { listWindows, type ListedWindow } from './window-list.ts';

function locate(x: Connection, id: WindowId): ListedWindow & { above: DesktopWindow[] } {
  const listed = listWindows(x);
  const index = listed.findIndex(({ window }) => window.id === id);
  const found = listed[index];
  if (!found)
    throw windowError(id, unlessRefused(() => x.ask(X11.getWindowAttributes(id))) ? 'unseen' : 'gone');
  return { ...found, above: listed.slice(0, index).map(({ window }) => window) };
}

function grabFromScreen(x: Connection, id: WindowId, part: WindowPart): PlacedBitmap {
  const { window, above } = locate(x, id);
  if (!isInFullView(window[part], above, readLayout(x).monitors)) throw windowError(id, 'obscured');
  const screen = { id: x.root, format: x.rootFormat };
  return { origin: window[part], bitmap: readImageOnce(x, screen, window[part]) };
}

/** Gives the window a pixmap of its own, which nothing covers, until the connection closes. */
async function grabRedirected(x: Connection, id: WindowId, part: WindowPart): Promise<PlacedBitmap> {
  x.ask(X11.queryVersion('Composite', 0, 4));
  const before = locate(x, id);
  const redirect = (): void => x.tell(X11.compositeRedirectWindow(before.topLevel.id));
  const responded = await repaintAfter(x, before.window, redirect);
  return x.exclusively(() => {
    const { window, topLevel } = locate(x, id);
    if (!responded) throw windowError(id, 'hung');
    const pixmap = { id: x.newId(), format: x.setup.formats.get(topLevel.visual)! };
    x.tell(X11.compositeNameWindowPixmap(topLevel.id, pixmap.id));
    const area = translate(window[part], -topLevel.bounds.x, -topLevel.bounds.y);
    return { origin: window[part], bitmap: readImageOnce(x, pixmap, area) };
  });
}

async function grabWindow(id: WindowId, part: WindowPart, display?: string): Promise<PlacedBitmap> {
  const x = new Connection(display);
  try {
    if (x.has('Composite')) return await grabRedirected(x, id, part);
    return x.exclusively(() => grabFromScreen(x, id, part));
  } catch (error) {
    // A refusal most likely means that the window went meanwhile, which this puts in plain words.
    if (error instanceof XError) locate(x, id);
    throw error;
  } finally {
    x.close();
  }
}

function windowInUse(display?: string): DesktopWindow | undefined {
  const titled = connected(listWindows, display).filter(({ window }) => window.title !== '');
  const active = withConnection(focusedWindow, display);
  const chosen =
    titled.find(({ window }) => window.id === active) ??
    titled.find(({ window, isProgram }) => isProgram && window.pid !== process.pid);
  return chosen?.window;
}

export function openX11Windows(display?: string): Windows {
  const often = lingeringConnection(display);
  return {
    list: ({ withoutPids = [] } = {}) =>
      connected(listWindows, display)
        .map(({ window }) => window)
        .filter(({ pid }) => pid === null || !withoutPids.includes(pid)),
    active: () => often(focusedWindow),
    inUse: () => windowInUse(display),
    grab: (id, part) => grabWindow(id, part, display),
  };
}
