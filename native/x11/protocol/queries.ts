import type { Point, Rect } from '../../../core/pixels/geometry.ts';
import type { Connection } from './connection.ts';
import { counted, NONE, readRectangle, REPLY_HEADER, u32 } from './wire.ts';

export function atom(x: Connection, name: string): number {
  return x.ask({ name: 'InternAtom', opcode: 16, fields: [counted(name)] }).readUInt32LE(8);
}

export function atomName(x: Connection, id: number): string {
  const reply = x.ask({ name: 'GetAtomName', opcode: 17, fields: [u32(id)] });
  return reply.toString('utf8', REPLY_HEADER, REPLY_HEADER + reply.readUInt16LE(8));
}

/** The first 32-bit value of a window's property; null when it has none. */
export function firstValueOf(x: Connection, window: number, property: string): number | null {
  const fields = [window, atom(x, property), NONE, 0, 1].map(u32);
  const reply = x.ask({ name: 'GetProperty', opcode: 20, fields });
  return reply.length > REPLY_HEADER ? reply.readUInt32LE(REPLY_HEADER) : null;
}

/** Relative to its parent. */
export function geometry(x: Connection, drawable: number): Rect {
  return readRectangle(x.ask({ name: 'GetGeometry', opcode: 14, fields: [u32(drawable)] }), 12);
}

export function parentOf(x: Connection, window: number): number {
  return x.ask({ name: 'QueryTree', opcode: 15, fields: [u32(window)] }).readUInt32LE(12);
}

/** Where a window's corner lies on the screen. */
export function cornerOf(x: Connection, window: number): Point {
  const reply = x.ask({ name: 'TranslateCoordinates', opcode: 40, fields: [window, x.root, 0].map(u32) });
  return { x: reply.readInt16LE(12), y: reply.readInt16LE(14) };
}

const MAIN_BUTTON_DOWN = 1 << 8;

/** The pointer, its main button and the top-level window under it. Null while it is on another X screen. */
export function queryPointer(x: Connection): { position: Point; window: number; isPressed: boolean } | null {
  const reply = x.ask({ name: 'QueryPointer', opcode: 38, fields: [u32(x.root)] });
  if (!reply.readUInt8(1)) return null;
  return {
    position: { x: reply.readInt16LE(16), y: reply.readInt16LE(18) },
    window: reply.readUInt32LE(12),
    isPressed: (reply.readUInt16LE(24) & MAIN_BUTTON_DOWN) !== 0,
  };
}
