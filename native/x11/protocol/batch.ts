import type { Connection } from './connection.ts';
import { decodeCompoundText } from './text.ts';
import { counted, NONE, REPLY_HEADER, u32, type Request } from './wire.ts';

// Questions about many windows, each kind in one round trip. A window may go at any moment; its reply is null.

export type Reply = Buffer | null;

export function askEach<T>(x: Connection, items: readonly T[], request: (item: T) => Request): Reply[] {
  return items.map((item) => x.queue(request(item))).map((collect) => collect());
}

const about =
  (name: string, opcode: number) =>
  (window: number): Request => ({ name, opcode, fields: [u32(window)] });

export const getAttributes = about('GetWindowAttributes', 3);
export const getGeometry = about('GetGeometry', 14);
export const queryTree = about('QueryTree', 15);

export function getProperty(window: number, property: number, maxWords = 1024): Request {
  return { name: 'GetProperty', opcode: 20, fields: [window, property, NONE, 0, maxWords].map(u32) };
}

export function internAtoms<Name extends string>(
  x: Connection,
  names: readonly Name[],
): Record<Name, number> {
  const replies = askEach(x, names, (name) => ({ name: 'InternAtom', opcode: 16, fields: [counted(name)] }));
  const entries = names.map((name, i) => [name, replies[i]?.readUInt32LE(8) ?? NONE]);
  return Object.fromEntries(entries) as Record<Name, number>;
}

/** The 32-bit values that follow a reply's header: a property's numbers, or a window's children. */
export function valuesOf(reply: Reply | undefined): number[] {
  if (!reply) return [];
  const length = (reply.length - REPLY_HEADER) / 4;
  return Array.from({ length }, (_, i) => reply.readUInt32LE(REPLY_HEADER + 4 * i));
}

export function textOf(reply: Reply, types: { UTF8_STRING: number; COMPOUND_TEXT: number }): string {
  if (!reply) return '';
  const bytes = reply.subarray(REPLY_HEADER, REPLY_HEADER + reply.readUInt32LE(16));
  const type = reply.readUInt32LE(8);
  if (type === types.COMPOUND_TEXT) return decodeCompoundText(bytes);
  // Many programs put UTF-8 where the standard wants Latin-1.
  const utf8 = bytes.toString('utf8');
  return type === types.UTF8_STRING || !utf8.includes('\ufffd') ? utf8 : bytes.toString('latin1');
}
