import koffi from 'koffi';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Pointer } from '../x11/protocol/libraries.ts';
import { BUS_DAEMON, type BusMessage } from './bus.ts';

// The library behind bus.ts cannot pass a file descriptor, since Node's sockets cannot. This is for the calls that do.
// Importing this file loads libdbus, and throws where it is not installed.

const library = koffi.load('libdbus-1.so.3');

const bind = <Result>(prototype: string): ((...args: unknown[]) => Result) =>
  library.func(prototype) as (...args: unknown[]) => Result;

const dbus = {
  open: bind<Pointer | null>('void *dbus_connection_open_private(const char *, void *)'),
  close: bind<void>('void dbus_connection_close(void *)'),
  release: bind<void>('void dbus_connection_unref(void *)'),
  send: bind<number>('int dbus_connection_send(void *, void *, void *)'),
  exchange: bind<number>('int dbus_connection_read_write(void *, int)'),
  receive: bind<Pointer | null>('void *dbus_connection_pop_message(void *)'),
  newCall: bind<Pointer>('void *dbus_message_new_method_call(str, str, str, str)'),
  releaseMessage: bind<void>('void dbus_message_unref(void *)'),
  answeredSerial: bind<number>('uint32_t dbus_message_get_reply_serial(void *)'),
  errorName: bind<string | null>('const char *dbus_message_get_error_name(void *)'),
  startWriting: bind<void>('void dbus_message_iter_init_append(void *, void *)'),
  write: bind<number>('int dbus_message_iter_append_basic(void *, int, void *)'),
  writeString: bind<number>('int dbus_message_iter_append_basic(void *, int, const char **)'),
  openContainer: bind<number>('int dbus_message_iter_open_container(void *, int, const char *, void *)'),
  closeContainer: bind<number>('int dbus_message_iter_close_container(void *, void *)'),
  startReading: bind<number>('int dbus_message_iter_init(void *, void *)'),
  typeAt: bind<number>('int dbus_message_iter_get_arg_type(void *)'),
  read: bind<void>('void dbus_message_iter_get_basic(void *, void *)'),
  readString: bind<void>('void dbus_message_iter_get_basic(void *, _Out_ const char **)'),
  enter: bind<void>('void dbus_message_iter_recurse(void *, void *)'),
  next: bind<number>('int dbus_message_iter_next(void *)'),
};

const LOOK_MS = 2;

export type Method = Required<Pick<BusMessage, 'destination' | 'path' | 'interface' | 'member'>>;

/** A 32-bit number or a file descriptor with its type, or a dictionary of switches. */
export type Argument =
  | readonly [type: 'i' | 'u' | 'h', value: number]
  | readonly [type: 'a{sv}', value: Readonly<Record<string, boolean>>];

/** Room for a DBusMessageIter, which has 72 bytes. */
const newIterator = (): Buffer => Buffer.alloc(128);

const code = (type: string): number => type.charCodeAt(0);

function writeContainer(outer: Buffer, type: string, of: string | null, fill: (inner: Buffer) => void): void {
  const inner = newIterator();
  dbus.openContainer(outer, code(type), of, inner);
  fill(inner);
  dbus.closeContainer(outer, inner);
}

function writeArgument(iterator: Buffer, [type, value]: Argument): void {
  if (type !== 'a{sv}') return void dbus.write(iterator, code(type), Int32Array.of(value));
  writeContainer(iterator, 'a', '{sv}', (list) => {
    for (const [name, isOn] of Object.entries(value))
      writeContainer(list, 'e', null, (entry) => {
        dbus.writeString(entry, code('s'), [name]);
        writeContainer(entry, 'v', 'b', (to) => dbus.write(to, code('b'), Int32Array.of(Number(isOn))));
      });
  });
}

/** A container becomes an array. Of the rest, only strings and unsigned numbers are read. */
function readValue(iterator: Buffer): unknown {
  const type = String.fromCharCode(dbus.typeAt(iterator));
  if ('aev'.includes(type)) {
    const inner = newIterator();
    dbus.enter(iterator, inner);
    return readValues(inner);
  }
  if (type !== 's' && type !== 'u') return undefined;
  const value = type === 's' ? [''] : new Uint32Array(1);
  (type === 's' ? dbus.readString : dbus.read)(iterator, value);
  return value[0];
}

function readValues(iterator: Buffer): unknown[] {
  const values: unknown[] = [];
  for (; dbus.typeAt(iterator) !== 0; dbus.next(iterator)) values.push(readValue(iterator));
  return values;
}

function readAnswer(message: Pointer): unknown[] {
  const iterator = newIterator();
  const values = dbus.startReading(message, iterator) ? readValues(iterator) : [];
  const name = dbus.errorName(message);
  if (name !== null) throw Object.assign(new Error(String(values[0])), { name });
  return values;
}

async function ask(
  connection: Pointer,
  method: Method,
  args: readonly Argument[],
  signal: AbortSignal,
): Promise<unknown[]> {
  const question = dbus.newCall(method.destination, method.path, method.interface, method.member);
  const [iterator, serial] = [newIterator(), new Uint32Array(1)];
  dbus.startWriting(question, iterator);
  for (const argument of args) writeArgument(iterator, argument);
  const isSent = dbus.send(connection, question, serial);
  dbus.releaseMessage(question);
  // Waiting inside the library would hold up the app, and could not be cancelled.
  while (isSent && dbus.exchange(connection, 0)) {
    for (let message; (message = dbus.receive(connection));) {
      try {
        if (dbus.answeredSerial(message) === serial[0]) return readAnswer(message);
      } finally {
        dbus.releaseMessage(message);
      }
    }
    await sleep(LOOK_MS, undefined, { signal });
  }
  throw new Error(`The session bus did not take ${method.member}.`);
}

/** One call on a connection of its own. Rejects with an error that has the name of the D-Bus error. */
export async function callWithDescriptor(
  { DBUS_SESSION_BUS_ADDRESS, XDG_RUNTIME_DIR = '' }: NodeJS.ProcessEnv,
  method: Method,
  args: readonly Argument[],
  signal: AbortSignal,
): Promise<unknown[]> {
  const address = DBUS_SESSION_BUS_ADDRESS || `unix:path=${encodeURIComponent(XDG_RUNTIME_DIR)}/bus`;
  const connection = dbus.open(address, null);
  if (!connection) throw new Error(`There is no session bus at ${address}.`);
  try {
    await ask(connection, { ...BUS_DAEMON, member: 'Hello' }, [], signal);
    return await ask(connection, method, args, signal);
  } finally {
    dbus.close(connection);
    dbus.release(connection);
  }
}
