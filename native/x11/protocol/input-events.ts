import type { Point } from '../../../core/pixels/geometry.ts';
import type { Connection } from './connection.ts';
import { NONE, u16, u32, unlessRefused } from './wire.ts';

// Key, button and motion events of the core protocol, which share one layout.

export const INPUT = { keyPress: 2, keyRelease: 3, buttonPress: 4, buttonRelease: 5, motion: 6 };
export const MAIN_BUTTON = 1;
export const ANY_MODIFIER = 0x8000;
/** For AllowEvents: a press that a grab has held goes on its usual way. */
export const REPLAY_POINTER = 2;

export const typeOf = (event: Buffer): number => event.readUInt8(0);
export const isKey = (event: Buffer): boolean => [INPUT.keyPress, INPUT.keyRelease].includes(typeOf(event));
/** The key code, or the number of the button. */
export const detailOf = (event: Buffer): number => event.readUInt8(1);
export const placeOf = (event: Buffer): Point => ({ x: event.readInt16LE(20), y: event.readInt16LE(22) });

/** Passes on an event as if it had happened in `window`, whose corner lies at `corner`. */
export function sendInput(x: Connection, event: Buffer, window: number, corner?: Point): void {
  const copy = Buffer.from(event.subarray(0, 32));
  copy.writeUInt32LE(window, 12);
  copy.writeUInt32LE(NONE, 16);
  const place = placeOf(event);
  if (corner) copy.set([...u16(place.x - corner.x), ...u16(place.y - corner.y)], 24);
  const fields = [u32(window), u32(NONE), [...copy]];
  unlessRefused(() => x.tell({ name: 'SendEvent', opcode: 25, fields }));
}
