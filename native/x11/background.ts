import type { WindowId } from '../types.ts';
import { withConnection } from './connection.ts';
import { NONE, u32 } from './wire.ts';

const BACKGROUND_PIXMAP = 1;

/** With no background, a window that is mapped leaves the screen as it was until the window draws. */
export function removeX11Background(window: WindowId): void {
  const fields = [u32(window), u32(BACKGROUND_PIXMAP), u32(NONE)];
  withConnection((x) => x.tell({ name: 'ChangeWindowAttributes', opcode: 2, fields }));
}
