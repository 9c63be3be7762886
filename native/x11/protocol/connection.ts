import koffi from 'koffi';
import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import { copyOut, libc, xcb, type Pointer } from './libraries.ts';
import { REPLY_HEADER, unlessRefused, XError } from './replies.ts';
import { parseSetup, type PixelFormat, type Setup } from './setup.ts';
import {
  counted,
  encodeRequest,
  MAX_REQUEST_BYTES,
  query,
  request,
  type Extension,
  type Query,
  type Request,
} from './wire.ts';

const IOVEC = koffi.struct({ base: 'void *', length: 'size_t' });
const REQUEST_INFO = koffi.struct({ count: 'size_t', extension: 'void *', opcode: 'uint8', isVoid: 'uint8' });
const CHECKED_AND_RAW = 3;

/** An extension's event, of any length. libxcb inserts four bytes of its own after the first 32. */
export const GENERIC_EVENT = 35;

/** A query on its way. Its reply must be collected, or libxcb keeps it. */
interface Pending<Reply> {
  readonly query: Query<Reply>;
  readonly sequence: number;
}

type ExtensionNumbers = { readonly opcode: number; readonly firstEvent: number } | null;

const queryExtension = (name: Extension) =>
  query('QueryExtension', 98, [counted(name)], (reply) =>
    reply[8] ? { opcode: reply.readUInt8(9), firstEvent: reply.readUInt8(10) } : null,
  );

/**
 * Two iovecs that libxcb may write to, our iovec, and the bytes that it points at. libxcb is done with them when it
 * returns, and new memory for each request would cost more than sending it.
 */
const outgoing = Buffer.alloc(3 * IOVEC.size + MAX_REQUEST_BYTES);

/** A connection of our own to an X server. Every failure is thrown; none ends the process. */
export class Connection {
  readonly setup: Setup;
  private handle: Pointer | null;
  private readonly extensions = new Map<Extension, ExtensionNumbers>();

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

  get rootFormat(): PixelFormat {
    return this.setup.formats.get(this.setup.rootVisual)!;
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

  /** Null when the server lacks it. */
  extension(name: Extension): ExtensionNumbers {
    if (!this.extensions.has(name)) this.extensions.set(name, this.ask(queryExtension(name)));
    return this.extensions.get(name) ?? null;
  }

  has(name: Extension): boolean {
    return this.extension(name) !== null;
  }

  /** Sends a request, and waits until the server has carried it out. */
  tell(request: Request): void {
    const sequence = this.send(request);
    this.throwIfFailed(request.name, xcb.requestCheck(this.live(), sequence));
  }

  /** False when the server refuses, as it does for a window that has just gone. */
  tryTell(request: Request): boolean {
    return unlessRefused(() => this.tell(request)) !== null;
  }

  ask<Reply>(query: Query<Reply>): Reply {
    return this.collect(this.begin(query));
  }

  /** `tell` and `ask`, in one round trip. */
  askAfter<Reply>(request: Request, query: Query<Reply>): Reply {
    const sequence = this.send(request);
    try {
      return this.ask(query);
    } finally {
      this.throwIfFailed(request.name, xcb.requestCheck(this.live(), sequence));
    }
  }

  /**
   * Queues a query, and gives a function to call once for its reply, which is null if the server refuses.
   * All that are queued before the first such call share one round trip.
   */
  queue<Reply>(query: Query<Reply>): () => Reply | null {
    const pending = { query, sequence: this.send(query) };
    return () => unlessRefused(() => this.collect(pending));
  }

  /** In one round trip. */
  askEach<Reply>(queries: readonly Query<Reply>[]): (Reply | null)[] {
    return queries.map((query) => this.queue(query)).map((collect) => collect());
  }

  /** Lets the server start on a query while we do something else. */
  begin<Reply>(query: Query<Reply>): Pending<Reply> {
    const sequence = this.send(query);
    xcb.flush(this.live());
    return { query, sequence };
  }

  collect<Reply>(pending: Pending<Reply>): Reply {
    return pending.query.read(this.borrowReply(pending, copyOut));
  }

  /** Waits for a reply and lends its memory to `read`. */
  borrowReply<T>({ query, sequence }: Pending<unknown>, read: (reply: Pointer, length: number) => T): T {
    const error: [Pointer | null] = [null];
    const reply = xcb.waitForReply(this.live(), sequence, error);
    if (!reply) {
      this.throwIfFailed(query.name, error[0]);
      throw new ExplainedError(msg('x11.noAnswer', { request: query.name }));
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

  /** All that have arrived. Every client is sent keyboard changes, which pile up unless they are taken. */
  takeEvents(): Buffer[] {
    const events = [];
    for (let event; (event = this.nextEvent());) events.push(event);
    return events;
  }

  /** Keeps every other client waiting, so that nothing is drawn or moved during `action`. */
  exclusively<T>(action: () => T): T {
    this.tell(request('GrabServer', 36));
    try {
      return action();
    } finally {
      this.tell(request('UngrabServer', 37));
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

  private firstBytesOf({ name, opcode, detail }: Request | Query): [number, number] {
    if (typeof opcode === 'number') return [opcode, detail];
    const extension = this.extension(opcode[0]);
    if (!extension) throw new Error(`${name} needs the ${opcode[0]} extension, which this X server lacks.`);
    return [extension.opcode, opcode[1]];
  }

  private send(request: Request | Query): number {
    const length = encodeRequest(this.firstBytesOf(request), request, outgoing.subarray(3 * IOVEC.size));
    const vector = outgoing.subarray(2 * IOVEC.size);
    koffi.encode(vector, IOVEC, { base: koffi.address(vector) + BigInt(IOVEC.size), length });
    const info = Buffer.alloc(REQUEST_INFO.size);
    koffi.encode(info, REQUEST_INFO, { count: 1, extension: null, opcode: 0, isVoid: Number(!request.read) });
    const descriptors = new Int32Array(request.descriptor === undefined ? [] : [request.descriptor]);
    return xcb.sendRequest(this.live(), CHECKED_AND_RAW, vector, info, descriptors.length, descriptors);
  }

  private throwIfFailed(request: string, error: Pointer | null): void {
    if (error) {
      const code = koffi.decode.uint8(error + 1n);
      libc.free(error);
      throw new XError(request, code);
    }
    this.live();
  }
}

/** Connects for what `open` makes, which is then to close the connection. If it makes nothing, this does. */
export function ownConnection<T>(open: (x: Connection) => T, display?: string): T {
  const x = new Connection(display);
  let made: T | undefined;
  try {
    return (made = open(x));
  } finally {
    if (!made) x.close();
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

const LINGER_MS = 500;

/** As `withConnection`, for what may be asked many times a second: the connection stays for a moment after each. */
export function lingeringConnection(display?: string): <T>(action: (x: Connection) => T) => T | null {
  let x: Connection | undefined;
  let closing: NodeJS.Timeout | undefined;
  return (action) => {
    clearTimeout(closing);
    if (!x?.isOpen) x?.close();
    const open = (x = x?.isOpen ? x : new Connection(display));
    closing = setTimeout(() => open.close(), LINGER_MS).unref();
    open.takeEvents();
    return unlessRefused(() => action(open));
  };
}

/** Connects for one action. Null when the server refuses it. */
export function withConnection<T>(action: (x: Connection) => T, display?: string): T | null {
  return unlessRefused(() => connected(action, display));
}
