import { setTimeout as sleep } from 'node:timers/promises';
import { Connection } from '../protocol/connection.ts';
import { atom } from '../protocol/queries.ts';
import { createSelectionWindow, SELECTION_EVENTS as EVENTS } from './selection.ts';
import { NONE, REPLY_HEADER, u32 } from '../protocol/wire.ts';

const NEW_VALUE = 0;
const ALL_WORDS = 2 ** 28;
const ANSWER_MS = 8000;

async function nextEvent(x: Connection, matches: (type: number, event: Buffer) => boolean): Promise<Buffer> {
  for (const deadline = performance.now() + ANSWER_MS; performance.now() < deadline; await sleep(1)) {
    for (let event; (event = x.nextEvent());) if (matches(event.readUInt8(0) & 0x7f, event)) return event;
  }
  throw new Error("The clipboard's owner does not answer.");
}

/** What the clipboard holds of one type, as any program that pastes would get it. Null when it holds none. */
export async function pasteX11(type: string): Promise<Uint8Array | null> {
  const x = new Connection();
  try {
    const [window, property] = [createSelectionWindow(x), atom(x, 'BLITSNIP_PASTE')];
    const wanted = [window, atom(x, 'CLIPBOARD'), atom(x, type), property, NONE];
    x.tell({ name: 'ConvertSelection', opcode: 24, fields: wanted.map(u32) });
    if ((await nextEvent(x, (kind) => kind === EVENTS.notify)).readUInt32LE(20) === NONE) return null;

    // Deleting the property asks for the next piece.
    const fields = [window, property, NONE, 0, ALL_WORDS].map(u32);
    const take = (): Buffer => x.ask({ name: 'GetProperty', opcode: 20, detail: 1, fields });
    const bytesOf = (reply: Buffer): Buffer =>
      reply.subarray(REPLY_HEADER, REPLY_HEADER + reply.readUInt32LE(16));
    const first = take();
    if (first.readUInt32LE(8) !== atom(x, 'INCR')) return bytesOf(first);
    const pieces: Buffer[] = [];
    do {
      await nextEvent(x, (kind, event) => kind === EVENTS.property && event.readUInt8(16) === NEW_VALUE);
      pieces.push(bytesOf(take()));
    } while (pieces.at(-1)!.length > 0);
    return Buffer.concat(pieces);
  } finally {
    x.close();
  }
}
