import type { EventEmitter } from 'node:events';
import { closeSync } from 'node:fs';
import { connect, Socket } from 'node:net';
import { join } from 'node:path';
import dbus from '@homebridge/dbus-native';
import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';

export interface BusMessage {
  readonly destination?: string;
  readonly sender?: string;
  readonly path: string;
  readonly interface: string;
  readonly member: string;
  readonly signature?: string;
  readonly body?: readonly unknown[];
}

/** The part of the library that we use. Its own types leave out the session bus. */
export interface Bus {
  /** Known once any call has been answered. */
  readonly name: string;
  readonly connection: EventEmitter & { readonly stream: Socket };
  invoke(
    message: BusMessage,
    done: (error: Pick<Error, 'name' | 'message'> | null, value: unknown) => void,
  ): void;
}

export const BUS_DAEMON = {
  destination: 'org.freedesktop.DBus',
  path: '/org/freedesktop/DBus',
  interface: 'org.freedesktop.DBus',
};

const AF_UNIX = 1;
const SOCK_STREAM_CLOEXEC = 0x80001;

/** Node 20 pads an abstract name with zeros, which makes it another name. */
async function connectAbstract(name: string): Promise<Socket> {
  const libc = (await import('koffi')).default.load(null);
  const fd = libc.func('int socket(int, int, int)')(AF_UNIX, SOCK_STREAM_CLOEXEC, 0) as number;
  const address = Buffer.concat([Buffer.from(Uint16Array.of(AF_UNIX).buffer), Buffer.from(`\0${name}`)]);
  if (libc.func('int connect(int, void *, uint32_t)')(fd, address, address.length) === 0)
    return new Socket({ fd });
  if (fd >= 0) closeSync(fd);
  throw new ExplainedError(msg('portal.cause.nothingListens', { name }));
}

async function connectSocket({
  DBUS_SESSION_BUS_ADDRESS,
  XDG_RUNTIME_DIR,
}: NodeJS.ProcessEnv): Promise<Socket> {
  const [, kind, value = ''] =
    /(?:^|;)unix:(?:[^;]*?,)?(path|abstract)=([^,;]+)/.exec(DBUS_SESSION_BUS_ADDRESS ?? '') ?? [];
  if (kind) return (kind === 'path' ? connect : connectAbstract)(decodeURIComponent(value));
  if (XDG_RUNTIME_DIR) return connect(join(XDG_RUNTIME_DIR, 'bus'));
  throw new ExplainedError(msg('portal.cause.noSocket'));
}

/** The caller listens for the connection's `error`, and ends it by destroying its stream. */
export async function openSessionBus(env: NodeJS.ProcessEnv): Promise<Bus> {
  const library = dbus as unknown as { createClient(options: object): Bus };
  return library.createClient({ stream: await connectSocket(env), authMethods: ['EXTERNAL'] });
}

/** Rejects with an error that has the name of the D-Bus error. */
export function call(bus: Bus, message: BusMessage): Promise<unknown> {
  return new Promise((resolve, reject) => {
    bus.invoke(message, (error, value) => {
      if (error) reject(Object.assign(new Error(error.message), { name: error.name }));
      else resolve(value);
    });
  });
}

export function subscribe(bus: Bus, rule: string): Promise<unknown> {
  return call(bus, { ...BUS_DAEMON, member: 'AddMatch', signature: 's', body: [`type='signal',${rule}`] });
}
