import type { Focus, WindowId } from '../types.ts';
import { Connection } from './connection.ts';
import { atom, firstValueOf, parentOf, queryPointer } from './queries.ts';
import { bypassesWindowManager, inputFocus, POINTER_ROOT, raise, setInputFocus } from './requests.ts';
import { CLIENT_MESSAGE, NONE, padding, u32, u8, unlessRefused } from './wire.ts';

const SUBSTRUCTURE_NOTIFY_AND_REDIRECT = (1 << 19) | (1 << 20);
/** A request from a pager is the user's own wish, so focus-stealing prevention lets it through. */
const FROM_PAGER = 2;

/** A window manager that has died leaves its properties on the root, but not its window. */
function hasWindowManager(x: Connection): boolean {
  const check = '_NET_SUPPORTING_WM_CHECK';
  const window = firstValueOf(x, x.root, check);
  return window !== null && unlessRefused(() => firstValueOf(x, window, check)) === window;
}

function topLevelOf(x: Connection, window: number): WindowId | null {
  if (window === NONE || window === x.root) return null;
  const parent = parentOf(x, window);
  return parent === x.root || firstValueOf(x, window, 'WM_STATE') !== null ? window : topLevelOf(x, parent);
}

function focusedWindow(x: Connection): WindowId | null {
  if (hasWindowManager(x)) return firstValueOf(x, x.root, '_NET_ACTIVE_WINDOW') || null;
  const focus = inputFocus(x);
  return topLevelOf(x, focus === POINTER_ROOT ? (queryPointer(x)?.window ?? NONE) : focus);
}

function askWindowManager(x: Connection, window: WindowId): void {
  const header = [u8(CLIENT_MESSAGE), u8(32), padding(2), u32(window), u32(atom(x, '_NET_ACTIVE_WINDOW'))];
  const event = [...header, u32(FROM_PAGER), padding(16)];
  const fields = [u32(x.root), u32(SUBSTRUCTURE_NOTIFY_AND_REDIRECT), ...event];
  x.tell({ name: 'SendEvent', opcode: 25, fields });
}

export function giveFocus(x: Connection, window: WindowId): void {
  if (hasWindowManager(x) && !bypassesWindowManager(x, window)) return askWindowManager(x, window);
  raise(x, window);
  setInputFocus(x, window);
}

export function openX11Focus(display?: string): Focus {
  // Kept open, since connecting would add milliseconds between the hotkey and the overlay.
  const x = new Connection(display);
  const ask = <T>(action: () => T): T | null => {
    // Every client is sent keyboard changes, and unread ones would pile up.
    while (x.nextEvent());
    return unlessRefused(action);
  };
  return {
    current: () => ask(() => focusedWindow(x)),
    give: (window) => void ask(() => giveFocus(x, window)),
  };
}
