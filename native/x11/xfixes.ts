import { translate } from '../../core/geometry.ts';
import type { CursorImage } from '../cursor.ts';
import type { Connection } from './connection.ts';
import { queryPointer } from './queries.ts';
import { readRectangle, REPLY_HEADER, u32, unlessRefused } from './wire.ts';

/** Null when no cursor shows on this screen, or the server will not hand it over. */
export function readCursor(x: Connection): CursorImage | null {
  const opcode = x.extension('XFIXES');
  if (opcode === null || !queryPointer(x)) return null;
  // The extension serves only clients that have named their version.
  x.ask({ name: 'XFixesQueryVersion', opcode, detail: 0, fields: [u32(4), u32(0)] });
  const reply = unlessRefused(() => x.ask({ name: 'XFixesGetCursorImage', opcode, detail: 4 }));
  if (!reply) return null;
  const bounds = translate(readRectangle(reply, 8), -reply.readUInt16LE(16), -reply.readUInt16LE(18));
  return { bounds, data: reply.subarray(REPLY_HEADER) };
}
