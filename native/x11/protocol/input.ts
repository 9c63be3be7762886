// The core requests about the pointer, the keyboard, the focus and input grabs.
import { maskBits, type EventMask } from './events.ts';
import { readBytes, readPoint, readWords, wordAt } from './replies.ts';
import { NONE, padding, query, request, u16, u32, u8 } from './wire.ts';

export const MAIN_BUTTON = 1;
export const ANY_KEY = 0;
export const ANY_MODIFIER = 0x8000;
/** As the focus: whichever window is under the pointer. */
export const POINTER_ROOT = 1;
/** Under a synchronous grab the server holds further input back until `allowEvents`, or the grab's end. */
export const GRAB_MODES = { synchronous: 0, asynchronous: 1 };
export type GrabMode = keyof typeof GRAB_MODES;

const GRAB_RESULTS = ['granted', 'alreadyGrabbed', 'invalidTime', 'notViewable', 'frozen'] as const;
const ALLOW_MODES = { replayPointer: 2, resumeKeyboard: 3, replayKeyboard: 5 };
const BUTTON_STATES = { main: 0x100, any: 0x1f00 };

/** One key with one exact state of the modifiers. */
export interface Chord {
  readonly keycode: number;
  readonly state: number;
}

const forBothDevices = (mode: GrabMode) => u8(GRAB_MODES[mode], GRAB_MODES[mode]);
const readGrabResult = (reply: Buffer) => GRAB_RESULTS[reply.readUInt8(1)];
const rowsOf = (values: readonly number[], length: number): number[][] =>
  Array.from({ length: values.length / length }, (_, row) => values.slice(row * length, (row + 1) * length));

export function grabPointer(window: number, mode: GrabMode, mask: EventMask = [], cursor = NONE) {
  const fields = [u32(window), u16(maskBits(mask)), forBothDevices(mode), u32(NONE, cursor, NONE)];
  return query('GrabPointer', 26, fields, readGrabResult);
}

export const ungrabPointer = () => request('UngrabPointer', 27, [u32(NONE)]);

/** A synchronous grab of every button, with any modifiers. */
export const grabButton = (window: number, mask: EventMask) =>
  request('GrabButton', 28, [u32(window), u16(maskBits(mask)), padding(12), u16(ANY_MODIFIER)]);

export const ungrabButton = (window: number) => request('UngrabButton', 29, [u32(window), u16(ANY_MODIFIER)]);

export const grabKeyboard = (window: number, mode: GrabMode) =>
  query('GrabKeyboard', 31, [u32(window, NONE), forBothDevices(mode)], readGrabResult);

export const ungrabKeyboard = () => request('UngrabKeyboard', 32, [u32(NONE)]);

export const grabKey = (window: number, { keycode, state }: Chord, mode: GrabMode) =>
  request('GrabKey', 33, [u32(window), u16(state), u8(keycode), forBothDevices(mode)]);

export const ungrabKey = (window: number, { keycode, state }: Chord) =>
  request('UngrabKey', 34, [u32(window), u16(state)], keycode);

/** A replayed event goes where it would have gone without the grab. */
export const allowEvents = (mode: keyof typeof ALLOW_MODES) =>
  request('AllowEvents', 35, [u32(NONE)], ALLOW_MODES[mode]);

export const queryPointer = (root: number) =>
  query('QueryPointer', 38, [u32(root)], (reply) => ({
    isOnThisScreen: reply.readUInt8(1) !== 0,
    /** The top-level window under the pointer. */
    window: reply.readUInt32LE(12),
    position: readPoint(reply, 16),
    modifiers: reply.readUInt8(24),
    isMainButtonDown: (reply.readUInt16LE(24) & BUTTON_STATES.main) !== 0,
    isAnyButtonDown: (reply.readUInt16LE(24) & BUTTON_STATES.any) !== 0,
  }));

export const setInputFocus = (window: number) =>
  request('SetInputFocus', 42, [u32(window, NONE)], POINTER_ROOT);

export const getInputFocus = () => query('GetInputFocus', 43, [], wordAt(8));

/** The keycodes that are down. */
export const queryKeymap = () =>
  query('QueryKeymap', 44, [], (reply) =>
    [...Array(256).keys()].filter((keycode) => reply.readUInt8(8 + (keycode >> 3)) & (1 << (keycode & 7))),
  );

/** The keysyms of each keycode from `first` to `last`. */
export const getKeyboardMapping = (first: number, last: number) =>
  query('GetKeyboardMapping', 101, [u8(first, last - first + 1)], (reply) =>
    rowsOf(readWords(reply), reply.readUInt8(1)),
  );

/** What each physical button acts as, from the first on. A left-handed user's main button is the third. */
export const getPointerMapping = () => query('GetPointerMapping', 117, [], readBytes);

/** The keycodes of each of the eight modifier bits. */
export const getModifierMapping = () =>
  query('GetModifierMapping', 119, [], (reply) => rowsOf([...readBytes(reply)], reply.readUInt8(1)));
