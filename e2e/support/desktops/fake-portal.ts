import { call, openSessionBus, type BusMessage } from '../../../native/portal/bus.ts';
import { plain, type Options } from '../../../native/portal/request.ts';

const PATH = '/org/freedesktop/portal/desktop';
const BUS = 'org.freedesktop.DBus';
const TYPE = { call: 1, reply: 2, error: 3, signal: 4 };

/** A response code and the results, or nothing for no response. */
export type Response = readonly [number, Options] | undefined;

/** What it throws is the call's error, by its `name`. */
type Answering = (member: string, body: readonly unknown[], sender: string) => Response;

export interface FakePortal {
  signal(from: string, member: string, signature: string, body: unknown[]): void;
}

type Send = (message: object) => void;
type Reply = [signature: string, ...body: unknown[]];

/** Owns `name`, and replies to every call with what `reply` gives or throws. */
export async function fakeService(
  env: NodeJS.ProcessEnv,
  name: string,
  reply: (member: string, body: readonly unknown[], sender: string, send: Send) => Reply,
): Promise<Send> {
  const bus = await openSessionBus(env);
  const method = { destination: BUS, interface: BUS, path: '/', member: 'RequestName', signature: 'su' };
  await call(bus, { ...method, body: [name, 0] });
  const connection = bus.connection as typeof bus.connection & { message(message: object): void };
  let serial = 1000;
  const send: Send = (message) => connection.message({ serial: ++serial, ...message });
  // The library would turn down every call.
  connection.removeAllListeners('message').on('error', () => undefined);
  connection.on(
    'message',
    ({ type, serial, sender = '', member, body = [] }: BusMessage & { type: number; serial: number }) => {
      if (type !== TYPE.call) return;
      const to = { replySerial: serial, destination: sender };
      try {
        const [signature, ...values] = reply(member, body, sender, send);
        send({ ...to, type: TYPE.reply, signature, body: values });
      } catch (error) {
        const { name, message } = error as Error;
        // Such as a TypeError over one of Chromium's own calls. The bus would hang up on a name without a dot.
        const errorName = name.includes('.') ? name : `${BUS}.Error.UnknownMethod`;
        send({ ...to, type: TYPE.error, errorName, signature: 's', body: [message] });
      }
    },
  );
  return send;
}

/** A portal that responds to a request before it replies to the call. */
export async function fakePortal(
  env: NodeJS.ProcessEnv,
  answer: Answering,
  versionOf: (portal: string) => number = () => 1,
): Promise<FakePortal> {
  const send = await fakeService(env, 'org.freedesktop.portal.Desktop', (member, body, sender, send) => {
    if (member === 'Get') return ['v', ['u', versionOf(String(body[0]))]];
    const token = String(plain(body.at(-1)).handle_token);
    const path = `${PATH}/request/${sender.slice(1).replace('.', '_')}/${token}`;
    const [code, results] = answer(member, body, sender) ?? [];
    const response = {
      type: TYPE.signal,
      path,
      interface: 'org.freedesktop.portal.Request',
      member: 'Response',
    };
    if (results) send({ ...response, signature: 'ua{sv}', body: [code, Object.entries(results)] });
    return ['o', path];
  });
  return {
    signal: (from, member, signature, body) =>
      send({ type: TYPE.signal, path: PATH, interface: from, member, signature, body }),
  };
}
