// Questions that several parts of the back end ask.
import type { Point } from '../../../core/pixels/geometry.ts';
import type { Connection } from './connection.ts';
import { queryPointer } from './input.ts';
import { getProperty, getSelectionOwner, internAtom } from './properties.ts';
import { getWindowAttributes, translateCoordinates } from './windows.ts';

export const atom = (x: Connection, name: string): number => x.ask(internAtom(name));

/** The first 32-bit value of a window's property; null when it has none. */
export const firstValueOf = (x: Connection, window: number, property: string): number | null =>
  x.ask(getProperty(window, atom(x, property), { maxWords: 1 })).values[0] ?? null;

/** Where a window's corner lies on the screen. */
export const cornerOf = (x: Connection, window: number): Point =>
  x.ask(translateCoordinates(window, x.root)).point;

/** Null while the pointer is on another X screen. */
export function readPointer(x: Connection) {
  const pointer = x.ask(queryPointer(x.root));
  return pointer.isOnThisScreen ? pointer : null;
}

export const bypassesWindowManager = (x: Connection, window: number): boolean =>
  x.ask(getWindowAttributes(window)).overrideRedirect;

export const ownerOf = (x: Connection, selection: string): number | null =>
  x.ask(getSelectionOwner(atom(x, selection)));

export const hasOwner = (x: Connection, selection: string): boolean => ownerOf(x, selection) !== null;

export const hasCompositor = (x: Connection): boolean => hasOwner(x, '_NET_WM_CM_S0');

/** The selection that a command owns for as long as it covers the screen. */
export const EARLY_CURTAIN = '_BLITSNIP_CURTAIN';

export const hasEarlyCurtain = (x: Connection): boolean => hasOwner(x, EARLY_CURTAIN);
