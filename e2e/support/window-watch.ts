import type { Connection } from '../../native/x11/connection.ts';
import { atom, parentOf } from '../../native/x11/queries.ts';
import { NONE, REPLY_HEADER, u32, unlessRefused } from '../../native/x11/wire.ts';

// Tests ask these many times a second, and starting xdotool for each would cost more than the app under test.

const VIEWABLE = 2;
const POINTER_ROOT = 1;

function property(x: Connection, window: number, name: string): Buffer {
  const reply = x.ask({
    name: 'GetProperty',
    opcode: 20,
    fields: [window, atom(x, name), NONE, 0, 1024].map(u32),
  });
  return reply.subarray(REPLY_HEADER, REPLY_HEADER + (reply.readUInt32LE(16) * reply.readUInt8(1)) / 8);
}

const numbersIn = (bytes: Buffer): number[] =>
  Array.from({ length: bytes.length / 4 }, (_, index) => bytes.readUInt32LE(index * 4));

const titleOf = (x: Connection, window: number): string =>
  String(property(x, window, '_NET_WM_NAME')) || String(property(x, window, 'WM_NAME'));

function visibleBelow(x: Connection, parent: number): number[] {
  const tree = unlessRefused(() => x.ask({ name: 'QueryTree', opcode: 15, fields: [u32(parent)] }));
  return numbersIn(tree?.subarray(REPLY_HEADER) ?? Buffer.alloc(0))
    .map((window) => ({
      window,
      attributes: x.queue({ name: 'GetWindowAttributes', opcode: 3, fields: [u32(window)] }),
    }))
    .filter(({ attributes }) => attributes()?.readUInt8(26) === VIEWABLE)
    .flatMap(({ window }) => [window, ...visibleBelow(x, window)]);
}

export function visibleWindowsTitled(x: Connection, title: string): number[] {
  return visibleBelow(x, x.root).filter((window) => unlessRefused(() => titleOf(x, window)) === title);
}

/** GTK gives the focus to a nameless child of its window. */
export function focusedTitle(x: Connection): string {
  const titleFrom = (window: number): string =>
    window <= POINTER_ROOT || window === x.root ? '' : titleOf(x, window) || titleFrom(parentOf(x, window));
  return unlessRefused(() => titleFrom(x.ask({ name: 'GetInputFocus', opcode: 43 }).readUInt32LE(8))) ?? '';
}

export function hasState(x: Connection, window: number, state: string): boolean {
  return (
    unlessRefused(() => numbersIn(property(x, window, '_NET_WM_STATE')).includes(atom(x, state))) ?? false
  );
}
