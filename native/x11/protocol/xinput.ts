import type { Point } from '../../../core/pixels/geometry.ts';
import type { WindowId } from '../../types.ts';
import { GENERIC_EVENT, type Connection } from './connection.ts';
import { padding, u16, u32 } from './wire.ts';

// XInput 2 lets several programs hear the same event, so listening takes nothing from the window that it is meant for.

/** A raw event reaches the root window whoever has the pointer, but does not say where it happened. */
export const XI_EVENTS = { motion: 6, enter: 7, rawButtonPress: 15 };

export const ALL_MASTER_DEVICES = 1;
/** Left, middle and right. Higher numbers are the wheel. */
const LAST_BUTTON = 3;

/** Sets all the events that are heard on a window. */
export type Listen = (window: WindowId, events: readonly number[]) => void;

/** Tells the server which XInput 2 this connection speaks, and gives its opcode. Null where it has none. */
export function announceXInput(x: Connection, minorVersion: number): number | null {
  const opcode = x.extension('XInputExtension');
  if (opcode !== null)
    x.ask({ name: 'XIQueryVersion', opcode, detail: 47, fields: [u16(2), u16(minorVersion)] });
  return opcode;
}

/** Null where the server lacks XInput. */
export function openXInput(x: Connection): Listen | null {
  const opcode = announceXInput(x, 2);
  if (opcode === null) return null;
  return (window, events) => {
    const bits = events.reduce((mask, event) => mask | (1 << event), 0);
    const fields = [u32(window), u16(1), padding(2), u16(ALL_MASTER_DEVICES), u16(1), u32(bits)];
    x.tell({ name: 'XISelectEvents', opcode, detail: 46, fields });
  };
}

const isOfType = (event: Buffer, type: number): boolean =>
  event.readUInt8(0) === GENERIC_EVENT && event.readUInt16LE(8) === type;

export const isRawClick = (event: Buffer): boolean =>
  isOfType(event, XI_EVENTS.rawButtonPress) && event.readUInt32LE(16) <= LAST_BUTTON;

/** Where on the screen the pointer moved, or entered a window. Null for any other event. */
export const pointerPlaceIn = (event: Buffer): Point | null =>
  isOfType(event, XI_EVENTS.motion) || isOfType(event, XI_EVENTS.enter)
    ? { x: event.readInt32LE(36) >> 16, y: event.readInt32LE(40) >> 16 }
    : null;
