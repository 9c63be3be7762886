// RECORD copies input to a listener after the server has taken it, so listening delays nobody.
import { EVENTS } from './events.ts';
import { readBytes } from './replies.ts';
import { padding, query, request, u32, u8 } from './wire.ts';

const NO_OPERATION = 127;
const EVENT_BYTES = 32;
const CATEGORIES = ['events', 'request', 'clientStarted', 'clientDied', 'start', 'end'] as const;

export const noOperation = () => request('NoOperation', NO_OPERATION);

/** For every key and button, and for each `noOperation` of `client`. */
export function recordCreateContext(id: number, client: number) {
  const range = [u8(NO_OPERATION, NO_OPERATION), padding(16), u8(EVENTS.keyPress, EVENTS.buttonRelease)];
  return request('RecordCreateContext', ['RECORD', 1], [u32(id, 0, 1, 1, client), ...range, padding(4)]);
}

/** It has replies until the context ends, and its connection serves for nothing else. */
export const recordEnableContext = (id: number) =>
  query('RecordEnableContext', ['RECORD', 5], [u32(id)], (reply) => {
    const [category, bytes] = [CATEGORIES[reply.readUInt8(1)], readBytes(reply)];
    const length = category === 'events' ? bytes.length / EVENT_BYTES : 0;
    const events = Array.from({ length }, (_, index) => bytes.subarray(index * EVENT_BYTES));
    return { category, time: reply.readUInt32LE(16), events };
  });
