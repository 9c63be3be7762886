import type { Point, Rect } from '../../../core/pixels/geometry.ts';
import type { Connection } from '../../../native/x11/protocol/connection.ts';
import { getInputFocus, POINTER_ROOT } from '../../../native/x11/protocol/input.ts';
import { getProperty } from '../../../native/x11/protocol/properties.ts';
import { atom, bypassesWindowManager, cornerOf, firstValueOf } from '../../../native/x11/protocol/queries.ts';
import { unlessRefused } from '../../../native/x11/protocol/replies.ts';
import {
  getGeometry,
  getWindowAttributes,
  queryTree,
  translateCoordinates,
} from '../../../native/x11/protocol/windows.ts';
import { NONE } from '../../../native/x11/protocol/wire.ts';

// Tests ask these many times a second, and starting xdotool for each would cost more than the app under test.
// xdotool's search also dies when any window goes away during its walk.

const NORMAL_STATE = 1;

const property = (x: Connection, window: number, name: string) => x.ask(getProperty(window, atom(x, name)));

const titleOf = (x: Connection, window: number): string =>
  String(property(x, window, '_NET_WM_NAME').bytes) || String(property(x, window, 'WM_NAME').bytes);

const childrenOf = (x: Connection, parent: number): number[] => x.queue(queryTree(parent))()?.children ?? [];

function visibleChildrenOf(x: Connection, parent: number): number[] {
  const children = childrenOf(x, parent);
  const attributes = x.askEach(children.map(getWindowAttributes));
  return children.filter((_, index) => attributes[index]?.isViewable);
}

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
    String(property(x, window, 'WM_CLASS').bytes)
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
  unlessRefused(() => ({ ...x.ask(getGeometry(window)).bounds, ...cornerOf(x, window) }));

/** Of the windows on the screen that bypass the window manager, as menus do. */
export const popupBounds = (x: Connection): Rect[] =>
  visibleChildrenOf(x, x.root)
    .filter((window) => unlessRefused(() => bypassesWindowManager(x, window)))
    .flatMap((window) => boundsOf(x, window) ?? []);

/** The title of the window that a click at this point would reach. */
export function titleAt(x: Connection, point: Point): string {
  function titleBelow(parent: number): string {
    const { child } = x.ask(translateCoordinates(x.root, parent, point));
    return child === NONE ? '' : titleBelow(child) || titleOf(x, child);
  }
  return unlessRefused(() => titleBelow(x.root)) ?? '';
}

/** GTK gives the focus to a nameless child of its window. */
export function focusedTitle(x: Connection): string {
  const titleFrom = (window: number): string =>
    window <= POINTER_ROOT || window === x.root
      ? ''
      : titleOf(x, window) || titleFrom(x.ask(queryTree(window)).parent);
  return unlessRefused(() => titleFrom(x.ask(getInputFocus()))) ?? '';
}

export function hasState(x: Connection, window: number, state: string): boolean {
  return unlessRefused(() => property(x, window, '_NET_WM_STATE').values.includes(atom(x, state))) ?? false;
}
