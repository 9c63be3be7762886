import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as v from 'valibot';
import { messageOf, reasonOf } from '../../core/errors.ts';
import { scriptRequestSchema, type ScriptReply, type ScriptRequest } from '../../core/ipc/scripts.ts';
import { replaceFile } from '../files/write.ts';
import type { ChannelAddress } from './address.ts';
import { receiveEnvelope, sendEnvelope, type Envelope } from './envelope.ts';
import { addressFile } from './paths.ts';

/** `signal` fires when the command that asked has gone. */
export type ScriptHandler = (
  request: Required<Envelope<ScriptRequest>>,
  signal: AbortSignal,
) => Promise<Envelope<ScriptReply>>;

const failure = (error: unknown): Envelope<ScriptReply> => ({
  content: { outcome: 'failed', reason: messageOf(error), shown: reasonOf(error) },
});

async function converse(socket: Socket, address: ChannelAddress, handle: ScriptHandler): Promise<void> {
  const gone = new AbortController();
  socket.on('error', () => undefined).once('close', () => gone.abort());
  const { content, body } = await receiveEnvelope(socket, address.clientSecret);
  socket.resume();
  const request = v.safeParse(scriptRequestSchema, content);
  const reply = request.success
    ? await handle({ content: request.output, body }, gone.signal).catch(failure)
    : failure('The running app does not know this request. Quit it and try again.');
  sendEnvelope(socket, address.serverSecret, reply);
  socket.end();
}

/** Only the owner can enter a folder that `mkdtemp` made. */
function privateFolder(): Promise<string> {
  const inside = (parent: string): Promise<string> => mkdtemp(join(parent, 'blitsnip-'));
  return inside(process.env.XDG_RUNTIME_DIR || tmpdir()).catch(() => inside(tmpdir()));
}

/** Returns the function that closes the channel. */
export async function openChannel(userData: string, handle: ScriptHandler): Promise<() => void> {
  const folder = process.platform === 'win32' ? null : await privateFolder();
  const address: ChannelAddress = {
    socket: folder ? join(folder, 'socket') : `\\\\.\\pipe\\blitsnip-${randomUUID()}`,
    clientSecret: randomUUID(),
    serverSecret: randomUUID(),
  };
  const server = createServer(
    (socket) => void converse(socket, address, handle).catch(() => socket.destroy()),
  );
  await once(server.listen(address.socket), 'listening');
  const close = (): void => {
    server.close();
    for (const path of [addressFile(userData), ...(folder ? [folder] : [])]) {
      try {
        rmSync(path, { recursive: true, force: true });
      } catch {
        // The disk may have turned read-only. An address that nothing answers counts as none.
      }
    }
  };
  try {
    await replaceFile(addressFile(userData), Buffer.from(JSON.stringify(address)), { mode: 0o600 });
  } catch (error) {
    close();
    throw error;
  }
  return close;
}
