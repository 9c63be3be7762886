import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import { Connection } from '../protocol/connection.ts';
import { watchEvents } from '../protocol/events.ts';
import { atom } from '../protocol/queries.ts';
import { NONE, padding, rectangle, u16, u32, u8, unlessRefused } from '../protocol/wire.ts';

const INPUT_ONLY = 2;
const EVENT_MASK = 1 << 11;
const PROPERTY_CHANGES = 1 << 22;
export const SELECTION_EVENTS = { property: 28, clear: 29, request: 30, notify: 31 };

interface Value {
  readonly type: number;
  readonly bits: 8 | 32;
  readonly bytes: readonly number[];
}

/** Never shown. Each side of the clipboard needs one to be named by. */
export function createSelectionWindow(x: Connection): number {
  const window = x.newId();
  const shape = [rectangle({ x: 0, y: 0, width: 1, height: 1 }), u16(0), u16(INPUT_ONLY), u32(0)];
  const values = [EVENT_MASK, PROPERTY_CHANGES].map(u32);
  x.tell({ name: 'CreateWindow', opcode: 1, fields: [u32(window), u32(x.root), ...shape, ...values] });
  return window;
}

function setProperty(x: Connection, window: number, property: number, { type, bits, bytes }: Value): void {
  const shape = [u8(bits), padding(3), u32((8 * bytes.length) / bits)];
  const fields = [...[window, property, type].map(u32), ...shape, bytes];
  x.tell({ name: 'ChangeProperty', opcode: 18, fields });
}

/** The server tells its time only in events. */
function serverTime(x: Connection, window: number): number {
  setProperty(x, window, atom(x, 'WM_NAME'), { type: atom(x, 'STRING'), bits: 8, bytes: [] });
  for (let event; (event = x.nextEvent());)
    if (event.readUInt8(0) === SELECTION_EVENTS.property) return event.readUInt32LE(12);
  return NONE;
}

function answer(x: Connection, request: Buffer, values: ReadonlyMap<number, Value>): void {
  const at = (offset: number): number => request.readUInt32LE(offset);
  const [time, asker, selection, target] = [at(4), at(12), at(16), at(20)];
  const value = values.get(target);
  // The oldest programs name no property.
  const property = value ? at(24) || target : NONE;
  if (value) setProperty(x, asker, property, value);
  const details = [time, asker, selection, target, property].map(u32);
  const event = [u8(SELECTION_EVENTS.notify), padding(3), ...details, padding(8)];
  x.tell({ name: 'SendEvent', opcode: 25, fields: [u32(asker), u32(0), ...event] });
}

/** Serves short texts, by type, as the clipboard. It keeps its thread alive until something else is copied. */
export function offerX11Texts(texts: Readonly<Record<string, string>>): void {
  const x = new Connection();
  const [window, clipboard] = [createSelectionWindow(x), atom(x, 'CLIPBOARD')];
  const time = serverTime(x, window);
  const values = new Map<number, Value>();
  for (const [name, text] of Object.entries(texts)) {
    const type = atom(x, name);
    values.set(type, { type, bits: 8, bytes: [...Buffer.from(text)] });
  }
  values.set(atom(x, 'TIMESTAMP'), { type: atom(x, 'INTEGER'), bits: 32, bytes: u32(time) });
  const targets = atom(x, 'TARGETS');
  values.set(targets, { type: atom(x, 'ATOM'), bits: 32, bytes: [targets, ...values.keys()].flatMap(u32) });

  x.tell({ name: 'SetSelectionOwner', opcode: 22, fields: [window, clipboard, time].map(u32) });
  if (x.ask({ name: 'GetSelectionOwner', opcode: 23, fields: [u32(clipboard)] }).readUInt32LE(8) !== window) {
    x.close();
    throw new ExplainedError(msg('x11.clipboardTaken'));
  }
  const watcher = watchEvents(x, (event) => {
    const kind = event.readUInt8(0) & 0x7f;
    // The program that asked may have gone already.
    if (kind === SELECTION_EVENTS.request) unlessRefused(() => answer(x, event, values));
    if (kind !== SELECTION_EVENTS.clear) return;
    watcher.close();
    x.close();
  });
  watcher.checkSoon();
}
