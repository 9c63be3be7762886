import type { CursorImage } from '../../cursor.ts';
import { connected, unlessRefused, X11, type Connection } from '../protocol/index.ts';
import { readPointer } from '../protocol/queries.ts';

const MAX_STAND_INS = 8;

/**
 * The server withholds a cursor whose maker has left, as xsetroot does, until another client takes the
 * maker's slot. Each new connection takes the lowest free one.
 */
function cursorImage(x: Connection, standIns = 0): CursorImage | null {
  const image = unlessRefused(() => x.ask(X11.xFixesGetCursorImage()));
  return image || standIns === MAX_STAND_INS
    ? image
    : connected(() => cursorImage(x, standIns + 1), x.display);
}

/** Null when no cursor shows on this screen. It may connect anew, so never call it in `exclusively`. */
export function readCursor(x: Connection): CursorImage | null {
  if (!x.has('XFIXES') || !readPointer(x)) return null;
  x.ask(X11.queryVersion('XFIXES', 4, 0));
  return cursorImage(x);
}
