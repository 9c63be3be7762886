import koffi from 'koffi';
import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import { copyOut, libc, xcb, type Pointer } from './libraries.ts';
import { parseSetup, type Setup } from './setup.ts';
import { counted, encodeRequest, REPLY_HEADER, unlessRefused, XError, type Request } from './wire.ts';

const IOVEC = koffi.struct({ base: 'void *', length: 'size_t' });
const REQUEST_INFO = koffi.struct({ count: 'size_t', extension: 'void *', opcode: 'uint8', isVoid: 'uint8' });
const CHECKED_AND_RAW = 3;

/** An extension's event, of any length. libxcb inserts four bytes of its own after the first 32. */
export const GENERIC_EVENT = 35;

/** A request on its way. Its reply must be collected, or libxcb keeps it. */
export interface Pending {
  readonly request: Request;
  readonly sequence: number;
}

/** A connection of our own to an X server. Every failure is thrown; none ends the process. */
export class Connection {
  readonly setup: Setup;
  private handle: Pointer | null;
  private readonly extensions = new Map<string, number | null>();

  constructor(readonly display: string = process.env.DISPLAY ?? '') {
    const screen = new Int32Array(1);
    this.handle = xcb.connect(display, screen);
    if (xcb.hasError(this.handle)) {
      this.close();
      throw new ExplainedError(msg('x11.cannotOpen', { display }));
    }
    const setup = xcb.getSetup(this.handle);
    this.setup = parseSetup(copyOut(setup, 8 + 4 * koffi.decode.uint16(setup + 6n)), screen[0]!);
  }

  get root(): number {
    return this.setup.root;
  }

  get socket(): number {
    return xcb.getFileDescriptor(this.live());
  }

  get isOpen(): boolean {
    return this.handle !== null && !xcb.hasError(this.handle);
  }

  newId(): number {
    return xcb.generateId(this.live());
  }

  /** The major opcode of an extension; null when the server lacks it. */
  extension(name: string): number | null {
    if (!this.extensions.has(name)) {
      const reply = this.ask({ name: 'QueryExtension', opcode: 98, fields: [counted(name)] });
      this.extensions.set(name, reply.readUInt8(8) ? reply.readUInt8(9) : null);
    }
    return this.extensions.get(name) ?? null;
  }

  /** Sends a request that has no reply, and waits until the server has carried it out. */
  tell(request: Request): void {
    const sequence = this.send(request, false);
    this.throwIfFailed(request, xcb.requestCheck(this.live(), sequence));
  }

  /** Sends a request and gives its whole reply. */
  ask(request: Request): Buffer {
    return this.collect(this.begin(request), copyOut);
  }

  /**
   * Queues a request, and gives a function to call once for its reply, which is null if the server refuses.
   * All that are queued before the first such call share one round trip.
   */
  queue(request: Request): () => Buffer | null {
    const pending = { request, sequence: this.send(request, true) };
    return () => unlessRefused(() => this.collect(pending, copyOut));
  }

  /** Lets the server start on a request while we do something else. */
  begin(request: Request): Pending {
    const sequence = this.send(request, true);
    xcb.flush(this.live());
    return { request, sequence };
  }

  /** Waits for a reply and lends its memory to `read`. */
  collect<T>({ request, sequence }: Pending, read: (reply: Pointer, length: number) => T): T {
    const error: [Pointer | null] = [null];
    const reply = xcb.waitForReply(this.live(), sequence, error);
    if (!reply) {
      this.throwIfFailed(request, error[0]);
      throw new ExplainedError(msg('x11.noAnswer', { request: request.name }));
    }
    try {
      return read(reply, REPLY_HEADER + 4 * koffi.decode.uint32(reply + 4n));
    } finally {
      libc.free(reply);
    }
  }

  /** The next event that has arrived, without waiting. */
  nextEvent(): Buffer | null {
    const event = this.handle && xcb.pollForEvent(this.handle);
    if (!event) return null;
    const extra = koffi.decode.uint8(event) === GENERIC_EVENT ? 4 * koffi.decode.uint32(event + 4n) : 0;
    const bytes = copyOut(event, 36 + extra);
    libc.free(event);
    return bytes;
  }

  /** Keeps every other client waiting, so that nothing is drawn or moved during `action`. */
  exclusively<T>(action: () => T): T {
    this.tell({ name: 'GrabServer', opcode: 36 });
    try {
      return action();
    } finally {
      this.tell({ name: 'UngrabServer', opcode: 37 });
    }
  }

  close(): void {
    if (this.handle) xcb.disconnect(this.handle);
    this.handle = null;
  }

  private live(): Pointer {
    if (!this.handle) throw new ExplainedError(msg('x11.closed'));
    if (xcb.hasError(this.handle)) throw new ExplainedError(msg('x11.lost', { display: this.display }));
    return this.handle;
  }

  private send(request: Request, hasReply: boolean): number {
    const bytes = encodeRequest(request);
    // One block: two iovecs that libxcb may write to, our iovec, and the bytes that it points at.
    const block = Buffer.alloc(3 * IOVEC.size + bytes.length);
    block.set(bytes, 3 * IOVEC.size);
    const vector = block.subarray(2 * IOVEC.size);
    koffi.encode(vector, IOVEC, { base: koffi.address(vector) + BigInt(IOVEC.size), length: bytes.length });
    const info = Buffer.alloc(REQUEST_INFO.size);
    koffi.encode(info, REQUEST_INFO, { count: 1, extension: null, opcode: 0, isVoid: Number(!hasReply) });
    const descriptors = Int32Array.from(request.descriptor === undefined ? [] : [request.descriptor]);
    return xcb.sendRequest(this.live(), CHECKED_AND_RAW, vector, info, descriptors.length, descriptors);
  }

  private throwIfFailed(request: Request, error: Pointer | null): void {
    if (error) {
      const code = koffi.decode.uint8(error + 1n);
      libc.free(error);
      throw new XError(request, code);
    }
    this.live();
  }
}

/** Connects for one action. */
export function connected<T>(action: (x: Connection) => T, display?: string): T {
  const x = new Connection(display);
  try {
    return action(x);
  } finally {
    x.close();
  }
}

/** Connects for one action. Null when the server refuses it. */
export function withConnection<T>(action: (x: Connection) => T, display?: string): T | null {
  return unlessRefused(() => connected(action, display));
}
