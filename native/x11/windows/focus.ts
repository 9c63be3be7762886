import type { Focus, WindowId } from '../../types.ts';
import { Connection, withConnection } from '../protocol/connection.ts';
import { firstValueOf, parentOf, queryPointer } from '../protocol/queries.ts';
import {
  bypassesWindowManager,
  inputFocus,
  POINTER_ROOT,
  raise,
  setInputFocus,
  tellWindowManager,
} from '../protocol/requests.ts';
import { NONE, unlessRefused } from '../protocol/wire.ts';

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

export function giveFocus(x: Connection, window: WindowId): void {
  if (hasWindowManager(x) && !bypassesWindowManager(x, window))
    return tellWindowManager(x, window, '_NET_ACTIVE_WINDOW', [FROM_PAGER]);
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

/** XWayland knows nothing of other programs' windows, and the compositor gives the focus back by itself. */
export const xwaylandFocus: Focus = {
  current: () => null,
  give: (window) => void withConnection((x) => giveFocus(x, window)),
};
