// The core requests about atoms, properties and selections.
import { readBytes, readWords, wordAt } from './replies.ts';
import { counted, NONE, query, request, u32 } from './wire.ts';

/** Atoms that every server has under these numbers. */
export const ATOMS = { ATOM: 4, CARDINAL: 6, INTEGER: 19, STRING: 31, WM_NAME: 39 };

export const internAtom = (name: string) => query('InternAtom', 16, [counted(name)], wordAt(8));

export const getAtomName = (atom: number) =>
  query('GetAtomName', 17, [u32(atom)], (reply) =>
    readBytes(reply).toString('utf8', 0, reply.readUInt16LE(8)),
  );

/** Bytes, or 32-bit numbers. */
export type PropertyValue = Uint8Array | readonly number[];

export function changeProperty(window: number, property: number, type: number, value: PropertyValue) {
  const [bits, payload] = value instanceof Uint8Array ? [8, value] : [32, Uint8Array.from(u32(...value))];
  return { ...request('ChangeProperty', 18, [u32(window, property, type, bits, value.length)]), payload };
}

/** `bytes` is empty where the window has no such property. `values` is for one of 32-bit numbers. */
function readProperty(reply: Buffer) {
  const bytes = readBytes(reply).subarray(0, (reply.readUInt32LE(16) * reply.readUInt8(1)) / 8);
  return { type: reply.readUInt32LE(8), bytes, values: reply[1] === 32 ? readWords(reply) : [] };
}

export type Property = ReturnType<typeof readProperty>;

export function getProperty(window: number, property: number, { maxWords = 1024, deletes = false } = {}) {
  const fields = [u32(window, property, NONE, 0, maxWords)];
  return { ...query('GetProperty', 20, fields, readProperty), detail: Number(deletes) };
}

export const setSelectionOwner = (selection: number, owner: number, time = NONE) =>
  request('SetSelectionOwner', 22, [u32(owner, selection, time)]);

export const getSelectionOwner = (selection: number) =>
  query('GetSelectionOwner', 23, [u32(selection)], (reply) => reply.readUInt32LE(8) || null);

/** Asks the owner to put the selection, as `type`, into a property of `window`. */
export const convertSelection = (selection: number, type: number, window: number, property: number) =>
  request('ConvertSelection', 24, [u32(window, selection, type, property, NONE)]);
