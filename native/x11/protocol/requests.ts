import type { Point, Size } from '../../../core/pixels/geometry.ts';
import type { Connection } from './connection.ts';
import { atom } from './queries.ts';
import { CLIENT_MESSAGE, NONE, padding, u16, u32, u8, type Request } from './wire.ts';

const STACK_MODE = 1 << 6;
const ABOVE = 0;
const CLIENT_PID = 2;
const SUBSTRUCTURE_NOTIFY_AND_REDIRECT = (1 << 19) | (1 << 20);
/** Where the focus goes when its window does: to whichever is under the pointer. */
export const POINTER_ROOT = 1;

export function raise(x: Connection, window: number): void {
  x.tell({
    name: 'ConfigureWindow',
    opcode: 12,
    fields: [u32(window), u16(STACK_MODE), padding(2), u32(ABOVE)],
  });
}

export function configure(x: Connection, window: number, change: Partial<Point & Size>): void {
  const values = [change.x, change.y, change.width, change.height];
  const mask = values.reduce<number>(
    (bits, value, bit) => (value === undefined ? bits : bits | (1 << bit)),
    0,
  );
  const given = values.flatMap((value) => (value === undefined ? [] : [u32(value)]));
  x.tell({ name: 'ConfigureWindow', opcode: 12, fields: [u32(window), u16(mask), padding(2), ...given] });
}

export function inputFocus(x: Connection): number {
  return x.ask({ name: 'GetInputFocus', opcode: 43 }).readUInt32LE(8);
}

export function setInputFocus(x: Connection, window: number): void {
  x.tell({ name: 'SetInputFocus', opcode: 42, detail: POINTER_ROOT, fields: [u32(window), u32(NONE)] });
}

/** A request such as `_NET_WM_STATE`, with up to five values. */
export function tellWindowManager(
  x: Connection,
  window: number,
  request: string,
  values: readonly number[],
): void {
  const header = [u8(CLIENT_MESSAGE), u8(32), padding(2), u32(window), u32(atom(x, request))];
  const event = [...header, ...values.map(u32), padding(20 - 4 * values.length)];
  const fields = [u32(x.root), u32(SUBSTRUCTURE_NOTIFY_AND_REDIRECT), ...event];
  x.tell({ name: 'SendEvent', opcode: 25, fields });
}

export function bypassesWindowManager(x: Connection, window: number): boolean {
  return x.ask({ name: 'GetWindowAttributes', opcode: 3, fields: [u32(window)] }).readUInt8(27) !== 0;
}

export function ownerOf(x: Connection, selection: string): number | null {
  const reply = x.ask({ name: 'GetSelectionOwner', opcode: 23, fields: [u32(atom(x, selection))] });
  return reply.readUInt32LE(8) || null;
}

export const hasOwner = (x: Connection, selection: string): boolean => ownerOf(x, selection) !== null;

/** For X-Resource. The fourth value of its reply is the process that made `window`. */
export const queryClientPid = (opcode: number, window: number): Request => ({
  name: 'XResQueryClientIds',
  opcode,
  detail: 4,
  fields: [1, window, CLIENT_PID].map(u32),
});

export function hasCompositor(x: Connection): boolean {
  return hasOwner(x, '_NET_WM_CM_S0');
}

/** The selection that a command owns for as long as it covers the screen. */
export const EARLY_CURTAIN = '_BLITSNIP_CURTAIN';

export const hasEarlyCurtain = (x: Connection): boolean => hasOwner(x, EARLY_CURTAIN);
