import { ExplainedError } from '../../core/errors.ts';
import type { Bridge, Events, PayloadOf, RequestName, ResultOf } from '../../core/ipc/contract.ts';

const bridge = (window as unknown as { blitsnip: Bridge }).blitsnip;

/** Rejects with a message that is fit to show. */
export async function request<Name extends RequestName>(
  name: Name,
  payload: PayloadOf<Name>,
): Promise<ResultOf<Name>> {
  const reply = await bridge.request(name, payload);
  if ('error' in reply) throw new ExplainedError(reply.error);
  return reply.value;
}

/** Returns the function that stops listening. */
export function listen<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): () => void {
  const onMessage = ({ source, data }: MessageEvent<{ name: string; payload: Events[Name] }>): void => {
    if (source === window && data.name === name) listener(data.payload);
  };
  addEventListener('message', onMessage);
  bridge.forward(name);
  return () => removeEventListener('message', onMessage);
}

/** Call once, after the page's listeners are in place. */
export function announceReady(): void {
  listen('page:catchUp', () => void request('page:caughtUp', undefined));
  void request('page:ready', undefined);
}
