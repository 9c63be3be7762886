import { connect } from 'node:net';
import { resolve } from 'node:path';

const DISPLAY = 1;
const GLOBAL = 0;
const HEADER = 8;
/** A compositor can be this busy while the user logs in. */
const TIMEOUT_MS = 10_000;

export type Listener = (opcode: number, body: Buffer) => void;

/** A string argument, which starts with its length. */
export const stringAt = (body: Buffer, at: number): string =>
  body.toString('utf8', at + 4, at + 3 + body.readUInt32LE(at));

function encode(argument: number | string): Buffer {
  if (typeof argument === 'number') return Buffer.from(Uint32Array.of(argument).buffer);
  const text = Buffer.from(`${argument}\0`);
  return Buffer.concat([encode(text.length), text], 4 + 4 * Math.ceil(text.length / 4));
}

/** As much of the Wayland protocol as it takes to ask the compositor questions. */
export class WaylandClient {
  private readonly socket;
  private readonly listeners = new Map<number, Listener>();
  private lastId = DISPLAY;
  private unread = Buffer.alloc(0);

  constructor({ XDG_RUNTIME_DIR = '', WAYLAND_DISPLAY }: NodeJS.ProcessEnv, idleLimitMs = TIMEOUT_MS) {
    this.socket = connect(resolve(XDG_RUNTIME_DIR, WAYLAND_DISPLAY || 'wayland-0'));
    this.socket.setTimeout(idleLimitMs, () => this.close());
    // `close` follows every error, and fails the round trip.
    this.socket.on('error', () => undefined).on('data', (chunk) => this.receive(chunk));
  }

  /** The id for a new object. Each must be sent before the next is made. */
  create(listener?: Listener): number {
    if (listener) this.listeners.set(this.lastId + 1, listener);
    return ++this.lastId;
  }

  send(object: number, opcode: number, ...args: (number | string)[]): void {
    const body = Buffer.concat(args.map(encode));
    this.socket.write(Buffer.concat([encode(object), encode(((HEADER + body.length) << 16) | opcode), body]));
  }

  openRegistry(listener: Listener): number {
    const registry = this.create(listener);
    this.send(DISPLAY, 1, registry);
    return registry;
  }

  /** Whether the compositor has answered all that was sent. False when it cannot be reached. */
  roundTrip(): Promise<boolean> {
    return new Promise((settle) => {
      if (this.socket.destroyed) return settle(false);
      const fail = (): void => settle(false);
      this.socket.once('close', fail);
      this.send(
        DISPLAY,
        0,
        this.create(() => {
          this.socket.off('close', fail);
          settle(true);
        }),
      );
    });
  }

  close(): void {
    this.socket.destroy();
  }

  private receive(chunk: Buffer): void {
    this.unread = Buffer.concat([this.unread, chunk]);
    while (this.unread.length >= HEADER) {
      const size = Math.max(HEADER, this.unread.readUInt16LE(6));
      if (this.unread.length < size) return;
      const message = this.unread.subarray(0, size);
      this.unread = this.unread.subarray(size);
      this.listeners.get(message.readUInt32LE(0))?.(message.readUInt16LE(4), message.subarray(HEADER));
    }
  }
}

/** The names of the protocols that the compositor offers. None when it cannot be reached. */
export async function protocolsOf(env: NodeJS.ProcessEnv): Promise<string[]> {
  const client = new WaylandClient(env);
  const names: string[] = [];
  client.openRegistry((opcode, body) => opcode === GLOBAL && names.push(stringAt(body, 4)));
  await client.roundTrip();
  client.close();
  return names;
}
