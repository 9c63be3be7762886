import { once } from 'node:events';
import { connect } from 'node:net';
import * as v from 'valibot';
import { scriptReplySchema, type ScriptReply, type ScriptRequest } from '../../core/ipc/scripts.ts';
import { readAddress } from './address.ts';
import { receiveMessage, sendMessage, type Message } from './message.ts';

export type Ask = (
  request: Message<ScriptRequest>,
  signal: AbortSignal,
) => Promise<Required<Message<ScriptReply>>>;

/** A connection that is good for one request; null when the app is not running. */
export async function connectToApp(userData: string): Promise<Ask | null> {
  const address = await readAddress(userData);
  if (!address) return null;
  const socket = connect(address.socket);
  try {
    await once(socket, 'connect');
  } catch {
    return null;
  }
  return async (request, signal) => {
    signal.addEventListener('abort', () => socket.destroy(signal.reason as Error));
    try {
      signal.throwIfAborted();
      sendMessage(socket, address.clientSecret, request);
      const { content, body } = await receiveMessage(socket, address.serverSecret);
      return { content: v.parse(scriptReplySchema, content), body };
    } finally {
      socket.destroy();
    }
  };
}
