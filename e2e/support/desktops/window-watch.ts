import type { Point, Rect } from '../../../core/pixels/geometry.ts';
import type { Connection } from '../../../native/x11/protocol/connection.ts';
import { atom, cornerOf, firstValueOf, geometry, parentOf } from '../../../native/x11/protocol/queries.ts';
import { bypassesWindowManager } from '../../../native/x11/protocol/requests.ts';
import { NONE, REPLY_HEADER, u16, u32, unlessRefused } from '../../../native/x11/protocol/wire.ts';

// Tests ask these many times a second, and starting xdotool for each would cost more than the app under test.
// xdotool's search also dies when any window goes away during its walk.

const VIEWABLE = 2;
const POINTER_ROOT = 1;
const NORMAL_STATE = 1;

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

function childrenOf(x: Connection, parent: number): number[] {
  const tree = unlessRefused(() => x.ask({ name: 'QueryTree', opcode: 15, fields: [u32(parent)] }));
  return numbersIn(tree?.subarray(REPLY_HEADER) ?? Buffer.alloc(0));
}

const visibleChildrenOf = (x: Connection, parent: number): number[] =>
  childrenOf(x, parent)
    .map((window) => ({
      window,
      attributes: x.queue({ name: 'GetWindowAttributes', opcode: 3, fields: [u32(window)] }),
    }))
    .filter(({ attributes }) => attributes()?.readUInt8(26) === VIEWABLE)
    .map(({ window }) => window);

export interface WindowQuery {
  readonly title?: string | RegExp;
  /** Either name in `WM_CLASS`. */
  readonly program?: string;
  /** Also those that are not on the screen. */
  readonly orHidden?: boolean;
}

export function findWindows(x: Connection, { title, program, orHidden }: WindowQuery): number[] {
  const below = (parent: number): number[] =>
    (orHidden ? childrenOf : visibleChildrenOf)(x, parent).flatMap((window) => [window, ...below(window)]);
  const hasTitle = (window: number): boolean =>
    title instanceof RegExp
      ? title.test(titleOf(x, window))
      : title === undefined || title === titleOf(x, window);
  const hasProgram = (window: number): boolean =>
    program === undefined ||
    String(property(x, window, 'WM_CLASS'))
      .split('\0')
      .includes(program);
  return below(x.root).filter((window) => unlessRefused(() => hasTitle(window) && hasProgram(window)));
}

export const visibleWindowsTitled = (x: Connection, title: string): number[] => findWindows(x, { title });

/** Whether a window manager runs that has yet to take the window in. */
export const awaitsManager = (x: Connection, window: number): boolean =>
  firstValueOf(x, x.root, '_NET_SUPPORTING_WM_CHECK') !== null &&
  !unlessRefused(
    () => bypassesWindowManager(x, window) || firstValueOf(x, window, 'WM_STATE') === NORMAL_STATE,
  );

/** On the screen. Null when the window has gone. */
export const boundsOf = (x: Connection, window: number): Rect | null =>
  unlessRefused(() => ({ ...geometry(x, window), ...cornerOf(x, window) }));

/** Of the windows on the screen that bypass the window manager, as menus do. */
export const popupBounds = (x: Connection): Rect[] =>
  visibleChildrenOf(x, x.root)
    .filter((window) => unlessRefused(() => bypassesWindowManager(x, window)))
    .flatMap((window) => boundsOf(x, window) ?? []);

/** The title of the window that a click at this point would reach. */
export function titleAt(x: Connection, point: Point): string {
  function titleBelow(parent: number): string {
    const fields = [u32(x.root), u32(parent), u16(point.x), u16(point.y)];
    const child = x.ask({ name: 'TranslateCoordinates', opcode: 40, fields }).readUInt32LE(8);
    return child === NONE ? '' : titleBelow(child) || titleOf(x, child);
  }
  return unlessRefused(() => titleBelow(x.root)) ?? '';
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
