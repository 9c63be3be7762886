import { randomUUID } from 'node:crypto';
import { ExplainedError, reasonOf } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import { call, openSessionBus, subscribe, type Bus, type BusMessage } from './bus.ts';

const PORTAL = 'org.freedesktop.portal.Desktop';
const PORTAL_PATH = '/org/freedesktop/portal/desktop';
const PREFIX = 'org.freedesktop.portal.';
const ABSENT = /\.(ServiceUnknown|UnknownMethod|UnknownInterface|UnknownObject|NameHasNoOwner|Spawn\.\w+)$/;
/** For a portal that has to be started first. */
const VERSION_TIMEOUT_MS = 5000;

/** GNOME 46 and later turn down an empty handle. This one names no window. */
export const NO_PARENT = 'wayland:';

export const INSTALL_HELP = msg('portal.install');

/** A dictionary of variants to send: each value with its signature. */
export type Options = Record<string, readonly [signature: string, value: unknown]>;

export interface Answer {
  readonly outcome: 'done' | 'cancelled' | 'failed';
  readonly results: Record<string, unknown>;
}

/** A dictionary of variants as the library reads it, without the signatures. */
export function plain(dictionary: unknown): Record<string, unknown> {
  const entries = (dictionary ?? []) as [string, [unknown, unknown[]]][];
  return Object.fromEntries(entries.map(([key, [, [value]]]) => [key, value]));
}

export const isAbsent = (error: unknown): boolean => error instanceof Error && ABSENT.test(error.name);

export const newToken = (): string => `blitsnip_${randomUUID().replaceAll('-', '')}`;

export class BusError extends ExplainedError {
  constructor(cause: unknown) {
    super(msg('portal.noBus', { cause: reasonOf(cause) }));
  }
}

/** A line to the desktop portal. Its sessions end when it closes. */
export class Portal {
  /** Rejects when the bus or the portal goes. */
  readonly lost: Promise<never>;
  private readonly openRequests = new Set<string>();

  private constructor(readonly bus: Bus) {
    this.lost = new Promise((_resolve, reject) => {
      bus.connection.on('error', (error) => reject(new BusError(error)));
      bus.connection.on('end', () => reject(new BusError(new ExplainedError(msg('portal.cause.busClosed')))));
      bus.connection.on('message', ({ member, body }: BusMessage) => {
        if (member === 'NameOwnerChanged' && body?.[0] === PORTAL && body[1])
          reject(new ExplainedError(msg('portal.cause.stopped')));
      });
    });
    this.lost.catch(() => undefined);
  }

  static async open(env: NodeJS.ProcessEnv): Promise<Portal> {
    const portal = new Portal(
      await openSessionBus(env).catch((error: unknown) => Promise.reject(new BusError(error))),
    );
    // An answer may overtake the reply to its call, so the subscriptions come first.
    const rules = [`sender='${PORTAL}'`, `member='NameOwnerChanged',arg0='${PORTAL}'`];
    await portal.within(Promise.all(rules.map((rule) => subscribe(portal.bus, rule)))).catch((error) => {
      portal.close();
      throw error;
    });
    return portal;
  }

  /** Settles as `work` does, unless the line is lost or `signal` aborts first. */
  async within<Value>(work: Promise<Value>, signal?: AbortSignal): Promise<Value> {
    let abort = (): void => undefined;
    const aborted = new Promise<never>((_resolve, reject) => (abort = () => reject(signal?.reason as Error)));
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    try {
      return await Promise.race([aborted, work, this.lost]);
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }

  /** Undefined where the desktop lacks that portal. */
  property(portal: string, name: string): Promise<unknown> {
    const method = { interface: 'org.freedesktop.DBus.Properties', member: 'Get', signature: 'ss' };
    return this.within(
      this.call({ ...method, body: [PREFIX + portal, name] }),
      AbortSignal.timeout(VERSION_TIMEOUT_MS),
    ).then(
      (variant) => (variant as [unknown, unknown[]])[1][0],
      () => undefined,
    );
  }

  call(message: Omit<BusMessage, 'path'>): Promise<unknown> {
    return call(this.bus, { destination: PORTAL, path: PORTAL_PATH, ...message });
  }

  /** Calls a method such as `Screenshot.Screenshot`, which takes `args` and then options, and waits for its answer. */
  async request(
    method: string,
    [signature, ...args]: readonly [string, ...unknown[]],
    options: Options,
    signal?: AbortSignal,
  ): Promise<Answer> {
    signal?.throwIfAborted();
    const [portal, member = ''] = method.split('.');
    const token = newToken();
    const expected = `${PORTAL_PATH}/request/${this.bus.name.slice(1).replaceAll('.', '_')}/${token}`;
    let handle = expected;
    let stopListening = (): void => undefined;
    const response = new Promise<readonly unknown[]>((resolve) => {
      stopListening = this.listen('Request.Response', (body, path) => path === handle && resolve(body));
    });
    this.openRequests.add(expected);
    try {
      const body = [...args, Object.entries({ ...options, handle_token: ['s', token] })];
      const calling = this.call({ interface: PREFIX + portal, member, signature: `${signature}a{sv}`, body });
      // An old portal ignores the token and chooses the handle itself.
      handle = String(await this.within(calling, signal));
      this.openRequests.add(handle);
      const [code, results] = await this.within(response, signal);
      for (const path of [expected, handle]) this.openRequests.delete(path);
      return { outcome: code === 0 ? 'done' : code === 1 ? 'cancelled' : 'failed', results: plain(results) };
    } finally {
      stopListening();
    }
  }

  /** For a signal such as `Session.Closed`. Returns the function that stops listening. */
  listen(signal: string, listener: (body: readonly unknown[], path: string) => unknown): () => void {
    const hear = (message: BusMessage): void => {
      if (`${message.interface}.${message.member}` === PREFIX + signal)
        listener(message.body ?? [], message.path);
    };
    this.bus.connection.on('message', hear);
    return () => void this.bus.connection.off('message', hear);
  }

  /** Also withdraws every unanswered request, and with it the desktop's dialog. */
  close(): void {
    const { stream } = this.bus.connection;
    if (stream.writable) {
      for (const path of this.openRequests)
        this.bus.invoke(
          { destination: PORTAL, path, interface: `${PREFIX}Request`, member: 'Close' },
          () => undefined,
        );
    }
    this.openRequests.clear();
    stream.destroySoon();
  }
}

/** Connects for one action. */
export async function withPortal<Value>(
  env: NodeJS.ProcessEnv,
  action: (portal: Portal) => Promise<Value>,
): Promise<Value> {
  const portal = await Portal.open(env);
  try {
    return await action(portal);
  } finally {
    portal.close();
  }
}
