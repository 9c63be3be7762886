// How the server and the compositor draw our own windows.
import type { WindowId } from '../../types.ts';
import { withConnection, X11, type Connection } from '../protocol/index.ts';
import { atom, hasCompositor } from '../protocol/queries.ts';

const OPAQUE = 0xff00_0000;
const ALMOST_OPAQUE = 0xfd00_0000;

const setOpacity = (x: Connection, window: WindowId, value: number): void =>
  x.tell(X11.changeProperty(window, atom(x, '_NET_WM_WINDOW_OPACITY'), X11.ATOMS.CARDINAL, [value]));

export function setX11Background(window: WindowId, rgb: number): void {
  withConnection((x) => x.tell(X11.changeWindowAttributes(window, { backgroundPixel: OPAQUE | rgb })));
}

/** Asks the compositor to blend a window, which Electron 33 does not do. False when there is no compositor. */
export function setX11Opacity(window: WindowId, opacity: number): boolean {
  const blended = withConnection((x) => {
    setOpacity(x, window, Math.round(opacity * 0xffff_ffff));
    return hasCompositor(x);
  });
  return blended ?? true;
}

/** There is no standard way to ask, so this sets the hint that each compositor goes by. */
export function forbidX11Shadow(window: WindowId): void {
  withConnection((x) => {
    // Mutter gives none to a window that is not quite opaque.
    setOpacity(x, window, ALMOST_OPAQUE);
    // picom gives none to this type, which does not change the stacking of a window that bypasses the manager.
    const desktop = atom(x, '_NET_WM_WINDOW_TYPE_DESKTOP');
    x.tell(X11.changeProperty(window, atom(x, '_NET_WM_WINDOW_TYPE'), X11.ATOMS.ATOM, [desktop]));
  });
}
