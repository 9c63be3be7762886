import type { WindowId } from '../../types.ts';
import { withConnection } from '../protocol/connection.ts';
import { u32 } from '../protocol/wire.ts';

const BACKGROUND_PIXEL = 1 << 1;
const OPAQUE = 0xff00_0000;

export function setX11Background(window: WindowId, rgb: number): void {
  const fields = [window, BACKGROUND_PIXEL, OPAQUE | rgb].map(u32);
  withConnection((x) => x.tell({ name: 'ChangeWindowAttributes', opcode: 2, fields }));
}
