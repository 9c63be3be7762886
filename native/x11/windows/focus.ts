import type { Focus, WindowId } from '../../types.ts';
import { Connection, unlessRefused, withConnection, X11 } from '../protocol/index.ts';
import { atom, bypassesWindowManager, firstValueOf, readPointer } from '../protocol/queries.ts';

/** A request from a pager is taken as the user's own, so focus-stealing prevention lets it through. */
const FROM_PAGER = 2;

/** A window manager that has died leaves its properties on the root, but not its window. */
function hasWindowManager(x: Connection): boolean {
  const check = '_NET_SUPPORTING_WM_CHECK';
  const window = firstValueOf(x, x.root, check);
  return window !== null && unlessRefused(() => firstValueOf(x, window, check)) === window;
}

/** A request such as `_NET_WM_STATE`. */
export function tellWindowManager(x: Connection, window: number, type: string, values: number[]): void {
  const mask = ['substructure', 'substructureRedirect'] as const;
  x.tell(X11.sendEvent(x.root, X11.clientMessage(window, atom(x, type), values), mask));
}

function topLevelOf(x: Connection, window: number): WindowId | null {
  if (window === X11.NONE || window === x.root) return null;
  const { parent } = x.ask(X11.queryTree(window));
  return parent === x.root || firstValueOf(x, window, 'WM_STATE') !== null ? window : topLevelOf(x, parent);
}

/** As the window manager has it. */
export const activeWindow = (x: Connection) => firstValueOf(x, x.root, '_NET_ACTIVE_WINDOW') || null;

export function focusedWindow(x: Connection): WindowId | null {
  if (hasWindowManager(x)) return activeWindow(x);
  const focus = x.ask(X11.getInputFocus());
  return topLevelOf(x, focus === X11.POINTER_ROOT ? (readPointer(x)?.window ?? X11.NONE) : focus);
}

export function giveFocus(x: Connection, window: WindowId): void {
  if (hasWindowManager(x) && !bypassesWindowManager(x, window))
    return tellWindowManager(x, window, '_NET_ACTIVE_WINDOW', [FROM_PAGER]);
  x.tell(X11.raiseWindow(window));
  x.tell(X11.setInputFocus(window));
}

export function openX11Focus(display?: string): Focus {
  // Kept open, since connecting would add milliseconds between the hotkey and the overlay.
  const x = new Connection(display);
  const ask = <T>(action: () => T): T | null => {
    x.takeEvents();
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
