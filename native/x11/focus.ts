import type { Focus, WindowId } from '../types.ts';
import { Connection } from './connection.ts';
import { atom, firstValueOf, parentOf, queryPointer } from './queries.ts';
import { CLIENT_MESSAGE, NONE, padding, u16, u32, u8, unlessRefused } from './wire.ts';

/** The focus mode in which keys go to whichever window is under the pointer. */
const POINTER_ROOT = 1;
const SUBSTRUCTURE_NOTIFY_AND_REDIRECT = (1 << 19) | (1 << 20);
/** A request from a pager is the user's own wish, so focus-stealing prevention lets it through. */
const FROM_PAGER = 2;
const STACK_MODE = 1 << 6;
const ABOVE = 0;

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
  const focus = x.ask({ name: 'GetInputFocus', opcode: 43 }).readUInt32LE(8);
  return topLevelOf(x, focus === POINTER_ROOT ? (queryPointer(x)?.window ?? NONE) : focus);
}

function bypassesWindowManager(x: Connection, window: WindowId): boolean {
  return x.ask({ name: 'GetWindowAttributes', opcode: 3, fields: [u32(window)] }).readUInt8(27) !== 0;
}

function askWindowManager(x: Connection, window: WindowId): void {
  const header = [u8(CLIENT_MESSAGE), u8(32), padding(2), u32(window), u32(atom(x, '_NET_ACTIVE_WINDOW'))];
  const event = [...header, u32(FROM_PAGER), padding(16)];
  const fields = [u32(x.root), u32(SUBSTRUCTURE_NOTIFY_AND_REDIRECT), ...event];
  x.tell({ name: 'SendEvent', opcode: 25, fields });
}

function raiseAndFocus(x: Connection, window: WindowId): void {
  const raise = [u32(window), u16(STACK_MODE), padding(2), u32(ABOVE)];
  x.tell({ name: 'ConfigureWindow', opcode: 12, fields: raise });
  x.tell({ name: 'SetInputFocus', opcode: 42, detail: POINTER_ROOT, fields: [u32(window), u32(NONE)] });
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
    give(window) {
      ask(() => {
        if (hasWindowManager(x) && !bypassesWindowManager(x, window)) askWindowManager(x, window);
        else raiseAndFocus(x, window);
      });
    },
  };
}
