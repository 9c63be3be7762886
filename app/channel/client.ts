import { once } from 'node:events';
import { connect } from 'node:net';
import * as v from 'valibot';
import { scriptReplySchema, type ScriptReply } from '../../core/ipc/script-reply.ts';
import type { ScriptRequest } from '../../core/ipc/scripts.ts';
import { codeOf } from '../files/errors.ts';
import { readAddress } from './address.ts';
import { receiveEnvelope, sendEnvelope, type Envelope, type Outgoing } from './envelope.ts';

export type Ask = (
  request: Outgoing<ScriptRequest>,
  signal: AbortSignal,
) => Promise<Required<Envelope<ScriptReply>>>;

export class ElevatedAppError extends Error {
  constructor() {
    super(
      'The app runs as administrator, and this command does not. ' +
        'Quit the app and start it as usual, or run the command as administrator too.',
    );
  }
}

/** An administrator's pipe stays closed on purpose: through it, any program could have files written with those rights. */
const shutOut: Ask = () => Promise.reject(new ElevatedAppError());

/** A connection that is good for one request; null when the app is not running. */
export async function connectToApp(userData: string): Promise<Ask | null> {
  const address = readAddress(userData);
  if (!address) return null;
  const socket = connect(address.socket);
  try {
    await once(socket, 'connect');
  } catch (error) {
    return process.platform === 'win32' && codeOf(error) === 'EPERM' ? shutOut : null;
  }
  // Where Windows lets us only read a pipe, Node connects all the same.
  if (!socket.writable) {
    socket.destroy();
    return shutOut;
  }
  // One that is never used must not keep the command from ending.
  socket.unref();
  return async (request, signal) => {
    socket.ref();
    signal.addEventListener('abort', () => socket.destroy(signal.reason as Error));
    try {
      signal.throwIfAborted();
      sendEnvelope(socket, address.clientSecret, request);
      const { content, body } = await receiveEnvelope(socket, address.serverSecret);
      return { content: v.parse(scriptReplySchema, content), body };
    } finally {
      socket.destroy();
    }
  };
}
