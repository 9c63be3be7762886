import type { Bridge, PayloadOf, RequestName, ResultOf } from '../core/ipc/contract.ts';

const bridge = (window as unknown as { blitsnip: Bridge }).blitsnip;

/** Rejects with a message that is fit to show. */
export async function request<Name extends RequestName>(
  name: Name,
  payload: PayloadOf<Name>,
): Promise<ResultOf<Name>> {
  const reply = await bridge.request(name, payload);
  if ('error' in reply) throw new Error(reply.error);
  return reply.value;
}

export const listen: Bridge['listen'] = (name, listener) => bridge.listen(name, listener);

/** Call once, after the page's listeners are in place. */
export function announceReady(): void {
  void request('page:ready', undefined);
}
