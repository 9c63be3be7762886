import type { WindowId } from '../../types.ts';
import { withConnection } from '../protocol/connection.ts';
import { atom } from '../protocol/queries.ts';
import { u32 } from '../protocol/wire.ts';

const ALMOST_OPAQUE = 0xfd00_0000;

/** There is no standard way to ask, so this says what each compositor takes for a reason. */
export function forbidX11Shadow(window: WindowId): void {
  withConnection((x) => {
    const set = (name: string, type: string, values: readonly number[]): void => {
      const fields = [window, atom(x, name), atom(x, type), 32, values.length, ...values].map(u32);
      x.tell({ name: 'ChangeProperty', opcode: 18, fields });
    };
    // Mutter gives none to a window that is not quite opaque.
    set('_NET_WM_WINDOW_OPACITY', 'CARDINAL', [ALMOST_OPAQUE]);
    // picom gives none to this type, which does not change the stacking of a window that bypasses the manager.
    set('_NET_WM_WINDOW_TYPE', 'ATOM', [atom(x, '_NET_WM_WINDOW_TYPE_DESKTOP')]);
  });
}
