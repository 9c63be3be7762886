// The events of the core protocol.
import type { Point } from '../../../core/pixels/geometry.ts';
import { readPoint } from './replies.ts';
import { NONE, padding, request, u16, u32, u8, type Field } from './wire.ts';

export const EVENTS = {
  keyPress: 2,
  keyRelease: 3,
  buttonPress: 4,
  buttonRelease: 5,
  motion: 6,
  focusOut: 10,
  expose: 12,
  create: 16,
  destroy: 17,
  map: 19,
  reparent: 21,
  configure: 22,
  property: 28,
  selectionClear: 29,
  selectionRequest: 30,
  selectionNotify: 31,
  clientMessage: 33,
  mapping: 34,
};

const EVENT_MASKS = {
  buttonPress: 1 << 2,
  buttonRelease: 1 << 3,
  motion: 1 << 6,
  exposure: 1 << 15,
  structure: 1 << 17,
  substructure: 1 << 19,
  substructureRedirect: 1 << 20,
  focus: 1 << 21,
  property: 1 << 22,
};

export type EventType = keyof typeof EVENTS;
export type EventMask = readonly (keyof typeof EVENT_MASKS)[];

const TYPES = new Map(Object.entries(EVENTS).map(([type, code]) => [code, type as EventType]));
const SENT_BY_CLIENT = 0x80;

export const maskBits = (mask: EventMask): number => mask.reduce((bits, name) => bits | EVENT_MASKS[name], 0);
export const codeOf = (event: Buffer): number => event.readUInt8(0);

/** Undefined for an event that a client sent, unless it is of a type that clients send each other. */
export function typeOf(event: Buffer): EventType | undefined {
  const code = codeOf(event) & ~SENT_BY_CLIENT;
  return TYPES.get(code >= EVENTS.selectionClear && code <= EVENTS.clientMessage ? code : codeOf(event));
}

// Key, button and motion events share one layout.

export const isInput = (event: Buffer) => codeOf(event) >= EVENTS.keyPress && codeOf(event) <= EVENTS.motion;
export const isKey = (event: Buffer) => typeOf(event) === 'keyPress' || typeOf(event) === 'keyRelease';
/** The keycode, or the number of the button. */
export const detailOf = (event: Buffer): number => event.readUInt8(1);
export const timeOf = (event: Buffer): number => event.readUInt32LE(4);
export const windowOf = (event: Buffer): number => event.readUInt32LE(12);
export const positionOf = (event: Buffer): Point => readPoint(event, 20);
export const modifiersOf = (event: Buffer): number => event.readUInt8(28);

/** Reads an event whose fields are 32-bit values, named in their order. Null for one of another type. */
function reader<Name extends string>(type: EventType, ...names: Name[]) {
  const read = (event: Buffer) => names.map((name, i) => [name, event.readUInt32LE(4 + 4 * i)]);
  return (event: Buffer) =>
    typeOf(event) === type ? (Object.fromEntries(read(event)) as Record<Name, number>) : null;
}

const TRANSFER = ['requestor', 'selection', 'target', 'property'] as const;

export const asExpose = reader('expose', 'window');
export const asCreate = reader('create', 'parent', 'window');
export const asReparent = reader('reparent', 'listener', 'window', 'parent');
export const asSelectionRequest = reader('selectionRequest', 'time', 'owner', ...TRANSFER);
export const asSelectionNotify = reader('selectionNotify', 'time', ...TRANSFER);
export const asPing = reader('clientMessage', 'root', 'type', 'protocol', 'time', 'window');

export const asPropertyChange = (event: Buffer) =>
  typeOf(event) === 'property'
    ? { property: event.readUInt32LE(8), time: event.readUInt32LE(12), isDeleted: event[16] !== 0 }
    : null;

export type SelectionRequest = NonNullable<ReturnType<typeof asSelectionRequest>>;

/** The answer to a request. Without a property it is a refusal. */
export const selectionNotify = (to: SelectionRequest, property: number): Field =>
  u32(EVENTS.selectionNotify, to.time, to.requestor, to.selection, to.target, property, 0, 0);

/** With no mask it goes to the client that made the window. */
export const sendEvent = (window: number, event: Field, mask: EventMask = []) =>
  request('SendEvent', 25, [u32(window, maskBits(mask)), event]);

/** Up to five values. */
export const clientMessage = (window: number, type: number, values: readonly number[]): Field =>
  [u8(EVENTS.clientMessage, 32, 0, 0), u32(window, type, ...values), padding(20 - 4 * values.length)].flat();

/** Passes input on as if it had happened in `window`, whose corner lies at `corner`. */
export function forwardInput(event: Buffer, window: number, corner?: Point) {
  const copy = Buffer.from(event.subarray(0, 32));
  copy.set(u32(window, NONE), 12);
  const { x, y } = positionOf(event);
  if (corner) copy.set(u16(x - corner.x, y - corner.y), 24);
  return sendEvent(window, [...copy]);
}
