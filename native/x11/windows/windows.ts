import type { Bitmap, PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import { translate, type Rect } from '../../../core/pixels/geometry.ts';
import type { DesktopWindow, WindowId, WindowPart, Windows } from '../../types.ts';
import { isInFullView } from '../../visibility.ts';
import { windowError } from '../../window-errors.ts';
import { getAttributes } from '../protocol/batch.ts';
import { connected, Connection } from '../protocol/connection.ts';
import { openX11Focus } from './focus.ts';
import { readImage } from '../capture/image.ts';
import { readLayout } from '../capture/layout.ts';
import { repaintAfter } from './repaint.ts';
import { openTransfer } from '../capture/transfer.ts';
import { listWindows, type ListedWindow } from './window-list.ts';
import { u32, u8, unlessRefused, XError } from '../protocol/wire.ts';

/** The server goes on showing a window that is redirected in this way. */
const AUTOMATIC = 0;

function locate(x: Connection, id: WindowId): ListedWindow & { above: DesktopWindow[] } {
  const listed = listWindows(x);
  const index = listed.findIndex(({ window }) => window.id === id);
  const found = listed[index];
  if (!found) throw windowError(id, unlessRefused(() => x.ask(getAttributes(id))) ? 'unseen' : 'gone');
  return { ...found, above: listed.slice(0, index).map(({ window }) => window) };
}

function read(x: Connection, drawable: number, visual: number, area: Rect): Bitmap {
  const transfer = openTransfer(x);
  try {
    return readImage(transfer, { id: drawable, format: x.setup.formats.get(visual)! }, area);
  } finally {
    transfer.close();
  }
}

function grabFromScreen(x: Connection, id: WindowId, part: WindowPart): PlacedBitmap {
  const { window, above } = locate(x, id);
  if (!isInFullView(window[part], above, readLayout(x).monitors)) throw windowError(id, 'obscured');
  return { origin: window[part], bitmap: read(x, x.root, x.setup.rootVisual, window[part]) };
}

/** Gives the window a pixmap of its own, which nothing covers, until the connection closes. */
async function grabRedirected(
  x: Connection,
  opcode: number,
  id: WindowId,
  part: WindowPart,
): Promise<PlacedBitmap> {
  x.ask({ name: 'CompositeQueryVersion', opcode, detail: 0, fields: [u32(0), u32(4)] });
  const before = locate(x, id);
  const fields = [u32(before.topLevel.id), u8(AUTOMATIC)];
  const redirect = (): void => x.tell({ name: 'CompositeRedirectWindow', opcode, detail: 1, fields });
  const responded = await repaintAfter(x, before.window, redirect);
  return x.exclusively(() => {
    const { window, topLevel } = locate(x, id);
    if (!responded) throw windowError(id, 'hung');
    const pixmap = x.newId();
    x.tell({ name: 'CompositeNameWindowPixmap', opcode, detail: 6, fields: [topLevel.id, pixmap].map(u32) });
    const area = translate(window[part], -topLevel.bounds.x, -topLevel.bounds.y);
    return { origin: window[part], bitmap: read(x, pixmap, topLevel.visual, area) };
  });
}

async function grabWindow(id: WindowId, part: WindowPart, display?: string): Promise<PlacedBitmap> {
  const x = new Connection(display);
  try {
    const opcode = x.extension('Composite');
    if (opcode !== null) return await grabRedirected(x, opcode, id, part);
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
  const active = openX11Focus(display).current();
  const chosen =
    titled.find(({ window }) => window.id === active) ??
    titled.find(({ window, isProgram }) => isProgram && window.pid !== process.pid);
  return chosen?.window;
}

export function openX11Windows(display?: string): Windows {
  return {
    list: ({ withoutPids = [] } = {}) =>
      connected(listWindows, display)
        .map(({ window }) => window)
        .filter(({ pid }) => pid === null || !withoutPids.includes(pid)),
    active: () => openX11Focus(display).current(),
    inUse: () => windowInUse(display),
    grab: (id, part) => grabWindow(id, part, display),
  };
}
