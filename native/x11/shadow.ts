import type { WindowId } from '../types.ts';
import { withConnection } from './connection.ts';
import { atom } from './queries.ts';
import { u32 } from './wire.ts';

/** There is no standard way to ask, so this says what each compositor takes for a reason. */
export function forbidX11Shadow(window: WindowId): void {
  withConnection((x) => {
    const set = (name: string, type: string, values: readonly number[]): void => {
      const fields = [window, atom(x, name), atom(x, type), 32, values.length, ...values].map(u32);
      x.tell({ name: 'ChangeProperty', opcode: 18, fields });
    };
    // Mutter leaves the shadow to a window that claims to draw its own.
    set('_GTK_FRAME_EXTENTS', 'CARDINAL', [0, 0, 0, 0]);
    // picom gives none to this type, which does not change the stacking of a window that bypasses the manager.
    set('_NET_WM_WINDOW_TYPE', 'ATOM', [atom(x, '_NET_WM_WINDOW_TYPE_DESKTOP')]);
  });
}
