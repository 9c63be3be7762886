import { withConnection, X11 } from '../protocol/index.ts';
import { bypassesWindowManager, hasCompositor, hasOwner } from '../protocol/queries.ts';

/** Left of and above every monitor, for a window of any size that a monitor has. */
export const OUT_OF_SIGHT = { x: -20_000, y: -20_000 };

/** False, and nothing moves, where no compositor could fade the window or a window manager would object. */
export function moveX11WindowOutOfSight(window: number): boolean {
  const moved = withConnection((x) => {
    if (!hasCompositor(x) || !bypassesWindowManager(x, window)) return false;
    x.tell(X11.configureWindow(window, OUT_OF_SIGHT));
    return true;
  });
  return moved ?? false;
}

export const x11HasCompositor = (): boolean => withConnection(hasCompositor) ?? false;

export const x11HasTray = (): boolean => withConnection((x) => hasOwner(x, '_NET_SYSTEM_TRAY_S0')) ?? false;
