import type { WindowId } from '../../types.ts';
import { withConnection } from '../protocol/connection.ts';
import { atom } from '../protocol/queries.ts';
import { hasCompositor } from '../protocol/requests.ts';
import { padding, u32, u8 } from '../protocol/wire.ts';

/** Asks the compositor to blend a window, which Electron 33 does not do. False when there is no compositor. */
export function setX11Opacity(window: WindowId, opacity: number): boolean {
  const blended = withConnection((x) => {
    const property = [window, atom(x, '_NET_WM_WINDOW_OPACITY'), atom(x, 'CARDINAL')].map(u32);
    const value = [u8(32), padding(3), u32(1), u32(Math.round(opacity * 0xffff_ffff))];
    x.tell({ name: 'ChangeProperty', opcode: 18, fields: [...property, ...value] });
    return hasCompositor(x);
  });
  return blended ?? true;
}
