import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ChildProcess } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { call, openSessionBus, type BusMessage } from '../../../native/portal/bus.ts';
import { plain, type Options } from '../../../native/portal/request.ts';
import { busConfig } from './desktop-config.ts';
import { end, firstLine, spawnTied } from '../system/processes.ts';

const PATH = '/org/freedesktop/portal/desktop';
const BUS = 'org.freedesktop.DBus';
const TYPE = { call: 1, reply: 2, signal: 4 };

/** A session bus that ends with the test. `file` is a name in a folder that does too. */
export async function startBus({ abstract = false } = {}): Promise<{
  env: NodeJS.ProcessEnv;
  daemon: ChildProcess;
  file: string;
}> {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-'));
  const config = busConfig(join(folder, 'bus'));
  writeFileSync(join(folder, 'bus.conf'), abstract ? config.replace('path=', 'abstract=') : config);
  const args = ['--nofork', '--print-address', `--config-file=${join(folder, 'bus.conf')}`];
  const daemon = spawnTied('dbus-daemon', args, process.env);
  onTestFinished(async () => {
    await end(daemon);
    rmSync(folder, { recursive: true });
  });
  const env = { DBUS_SESSION_BUS_ADDRESS: await firstLine(daemon), XDG_RUNTIME_DIR: folder };
  return { env, daemon, file: join(folder, 'снимок 1.png') };
}

/** A response code and the results, or nothing for no response. */
type Answering = (member: string, body: readonly unknown[]) => readonly [number, Options] | undefined;

export interface FakePortal {
  signal(from: string, member: string, signature: string, body: unknown[]): void;
}

/** A portal of version 1 in everything, which responds to a request before it replies to the call. */
export async function fakePortal(env: NodeJS.ProcessEnv, answer: Answering): Promise<FakePortal> {
  const bus = await openSessionBus(env);
  const method = { destination: BUS, interface: BUS, path: '/', member: 'RequestName', signature: 'su' };
  await call(bus, { ...method, body: ['org.freedesktop.portal.Desktop', 0] });
  const connection = bus.connection as typeof bus.connection & { message(message: object): void };
  let serial = 1000;
  const send = (message: object): void => connection.message({ serial: ++serial, ...message });
  // The library would turn down every call.
  connection.removeAllListeners('message').on('error', () => undefined);
  connection.on(
    'message',
    ({ type, serial, sender = '', member, body = [] }: BusMessage & { type: number; serial: number }) => {
      if (type !== TYPE.call) return;
      const reply = { type: TYPE.reply, replySerial: serial, destination: sender };
      if (member === 'Get') return send({ ...reply, signature: 'v', body: [['u', 1]] });
      const token = String(plain(body.at(-1)).handle_token);
      const path = `${PATH}/request/${sender.slice(1).replace('.', '_')}/${token}`;
      const [code, results] = answer(member, body) ?? [];
      const response = {
        type: TYPE.signal,
        path,
        interface: 'org.freedesktop.portal.Request',
        member: 'Response',
      };
      if (results) send({ ...response, signature: 'ua{sv}', body: [code, Object.entries(results)] });
      send({ ...reply, signature: 'o', body: [path] });
    },
  );
  return {
    signal: (from, member, signature, body) =>
      send({ type: TYPE.signal, path: PATH, interface: from, member, signature, body }),
  };
}
