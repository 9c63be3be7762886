// XInput 2 lets several programs hear the same event, so listening takes nothing from the window that it is meant for.
import type { Point } from '../../../core/pixels/geometry.ts';
import { GENERIC_EVENT, type Connection } from './connection.ts';
import { GRAB_MODES, type Chord } from './input.ts';
import { readBytes } from './replies.ts';
import { NONE, query, request, u16, u32, u8 } from './wire.ts';

/** A raw event reaches the root window whoever has the pointer, but does not say where it happened. */
const XI_EVENTS = { keyPress: 2, motion: 6, enter: 7, rawButtonPress: 15 };
type XiEvent = keyof typeof XI_EVENTS;

const XINPUT = 'XInputExtension';
const ALL_MASTER_DEVICES = 1;
const KEYCODE_GRAB = 1;
const REPEAT_FLAG = 1 << 16;
/** Left, middle and right. Higher numbers are the wheel. */
const LAST_BUTTON = 3;

const maskOf = (events: readonly XiEvent[]) =>
  u32(events.reduce((mask, event) => mask | (1 << XI_EVENTS[event]), 0));

/** Tells the server which XInput 2 this connection speaks. False where it has none. */
export const announceXInput = (x: Connection, minorVersion: number): boolean =>
  x.has(XINPUT) && x.ask(query('XIQueryVersion', [XINPUT, 47], [u16(2, minorVersion)], () => true));

/** Like `getPointerMapping`, which is applied after it, for one device. */
export const getDeviceButtonMapping = (device: number) =>
  query('GetDeviceButtonMapping', [XINPUT, 28], [u8(device)], readBytes);

/** Sets all the events that are heard on a window. */
export const xiSelectEvents = (window: number, events: readonly XiEvent[]) =>
  request('XISelectEvents', [XINPUT, 46], [u32(window), u16(1, 0, ALL_MASTER_DEVICES, 1), maskOf(events)]);

export const xiUngrabDevice = (device: number) =>
  request('XIUngrabDevice', [XINPUT, 52], [u32(NONE), u16(device)]);

/** Gives false when another client has grabbed the chord. */
export function xiPassiveGrabDevice(window: number, { keycode, state }: Chord) {
  const key = [u32(NONE, window, NONE, keycode), u16(ALL_MASTER_DEVICES, 1, 1)];
  const modes = u8(KEYCODE_GRAB, GRAB_MODES.asynchronous, GRAB_MODES.asynchronous, 0, 0, 0);
  const fields = [...key, modes, maskOf(['keyPress']), u32(state)];
  return query('XIPassiveGrabDevice', [XINPUT, 54], fields, (reply) => reply.readUInt16LE(8) === 0);
}

export function xiPassiveUngrabDevice(window: number, { keycode, state }: Chord) {
  const fields = [u32(window, keycode), u16(ALL_MASTER_DEVICES, 1), u32(KEYCODE_GRAB, state)];
  return request('XIPassiveUngrabDevice', [XINPUT, 55], fields);
}

// Each of these gives null for any other event.

const isOfType = (event: Buffer, type: XiEvent): boolean =>
  event.readUInt8(0) === GENERIC_EVENT && event.readUInt16LE(8) === XI_EVENTS[type];

export const asKeyPress = (event: Buffer): (Chord & { device: number; repeat: boolean }) | null =>
  isOfType(event, 'keyPress')
    ? {
        device: event.readUInt16LE(10),
        keycode: event.readUInt32LE(16),
        repeat: (event.readUInt32LE(60) & REPEAT_FLAG) !== 0,
        state: event.readUInt8(76),
      }
    : null;

/** `button` is the physical one, before any mapping. */
export const asRawClick = (event: Buffer): { button: number; device: number } | null =>
  isOfType(event, 'rawButtonPress') && event.readUInt32LE(16) <= LAST_BUTTON
    ? { button: event.readUInt32LE(16), device: event.readUInt16LE(20) }
    : null;

/** Where on the screen the pointer moved, or entered a window. */
export const asPointerPosition = (event: Buffer): Point | null =>
  isOfType(event, 'motion') || isOfType(event, 'enter')
    ? { x: event.readInt32LE(36) >> 16, y: event.readInt32LE(40) >> 16 }
    : null;
