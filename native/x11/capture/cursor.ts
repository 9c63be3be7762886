import { translate } from '../../../core/pixels/geometry.ts';
import type { CursorImage } from '../../cursor.ts';
import { Connection } from '../protocol/connection.ts';
import { queryPointer } from '../protocol/queries.ts';
import { readRectangle, REPLY_HEADER, u32, unlessRefused } from '../protocol/wire.ts';

const MAX_STAND_INS = 8;

/**
 * The server withholds a cursor whose maker has left, as xsetroot does, until another client takes the
 * maker's slot. Each new connection takes the lowest free one.
 */
function cursorReply(x: Connection, opcode: number, standIns = 0): Buffer | null {
  const reply = unlessRefused(() => x.ask({ name: 'XFixesGetCursorImage', opcode, detail: 4 }));
  if (reply || standIns === MAX_STAND_INS) return reply;
  const standIn = new Connection(x.display);
  try {
    return cursorReply(x, opcode, standIns + 1);
  } finally {
    standIn.close();
  }
}

/** Null when no cursor shows on this screen. It may connect anew, so never call it in `exclusively`. */
export function readCursor(x: Connection): CursorImage | null {
  const opcode = x.extension('XFIXES');
  if (opcode === null || !queryPointer(x)) return null;
  // The extension serves only clients that have named their version.
  x.ask({ name: 'XFixesQueryVersion', opcode, detail: 0, fields: [u32(4), u32(0)] });
  const reply = cursorReply(x, opcode);
  if (!reply) return null;
  const bounds = translate(readRectangle(reply, 8), -reply.readUInt16LE(16), -reply.readUInt16LE(18));
  return { bounds, data: reply.subarray(REPLY_HEADER) };
}
