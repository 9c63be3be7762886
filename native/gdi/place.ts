import { sameRect, type Rect } from '../../core/pixels/geometry.ts';
import { inPhysicalPixels } from './dpi.ts';
import { bindLater, loadWin32, rectOf, type Handle } from './win32.ts';
import { windowInfo } from './window-list.ts';

const SWP_NOZORDER = 0x4;
const SWP_NOACTIVATE = 0x10;
/** Skips the window's own limits on its size, which Electron keeps in scaled units. */
const SWP_NOSENDCHANGING = 0x400;
/** A window that lands on a monitor of another scale resizes itself, and needs a second move. */
const MOVES = 2;

type Done = (error: Error | null) => void;

const calls = bindLater<{
  SetWindowPos: { async: (...args: [Handle, 0, number, number, number, number, number, Done]) => void };
}>({ 'user32.dll': ['int SetWindowPos(HANDLE, HANDLE, int, int, int, int, uint32)'] });

function liesOn(window: Handle, bounds: Rect): boolean {
  const info = inPhysicalPixels(loadWin32(), ({ win32 }) => windowInfo(win32, window));
  return info !== null && sameRect(rectOf(info.window), bounds);
}

/**
 * For a process that is aware of each monitor's scale, as Electron is. The call is made from another thread: on this
 * one the window's events would run JavaScript from inside it. A window that refuses stays where Electron put it.
 */
export async function placeGdiWindow(window: Handle, bounds: Rect): Promise<void> {
  const { x, y, width, height } = bounds;
  const flags = SWP_NOZORDER | SWP_NOACTIVATE | SWP_NOSENDCHANGING;
  for (let move = 0; move < MOVES && !liesOn(window, bounds); move++) {
    await new Promise<void>((resolve, reject) => {
      const done: Done = (error) => (error ? reject(error) : resolve());
      calls().SetWindowPos.async(window, 0, x, y, width, height, flags, done);
    });
  }
}
