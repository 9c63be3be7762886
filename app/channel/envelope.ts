import type { Socket } from 'node:net';
import * as v from 'valibot';

// An envelope is one line of JSON, then as many bytes as the line announces.

const MAX_LINE_BYTES = 64 * 1024;
const MAX_BODY_BYTES = 2 ** 30;

const lineSchema = v.object({
  secret: v.string(),
  content: v.unknown(),
  bodyBytes: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_BODY_BYTES)),
});

export interface Envelope<Content> {
  readonly content: Content;
  readonly body?: Uint8Array;
}

/** The other end gets the parts of a body as one. */
export interface Outgoing<Content> {
  readonly content: Content;
  readonly body?: Uint8Array | Uint8Array[];
}

export function sendEnvelope(
  socket: Socket,
  secret: string,
  { content, body = [] }: Outgoing<unknown>,
): void {
  const parts = [body].flat();
  const bodyBytes = parts.reduce((sum, { length }) => sum + length, 0);
  socket.write(`${JSON.stringify({ secret, content, bodyBytes })}\n`);
  for (const part of parts) socket.write(part);
}

/** Takes as long wherever they differ. Loading `node:crypto` for this would be a sixth of a short command's time. */
function isSecret(shown: string, secret: string): boolean {
  let difference = shown.length ^ secret.length;
  for (let at = 0; at < secret.length; at++) difference |= shown.charCodeAt(at) ^ secret.charCodeAt(at);
  return difference === 0;
}

function parseLine(line: Buffer, secret: string): v.InferOutput<typeof lineSchema> {
  const parsed = v.parse(lineSchema, JSON.parse(line.toString()));
  if (!isSecret(parsed.secret, secret)) {
    throw new Error('The other end of the channel is not Blitsnip run by this user.');
  }
  return parsed;
}

/** Reads one envelope. The secret is checked before any room is made for the body. */
export async function receiveEnvelope(socket: Socket, secret: string): Promise<Required<Envelope<unknown>>> {
  let start = Buffer.alloc(0);
  let envelope: Required<Envelope<unknown>> | undefined;
  let filled = 0;
  for await (let chunk of socket.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if (!envelope) {
      start = Buffer.concat([start, chunk]);
      const end = start.indexOf('\n');
      if ((end < 0 ? start.length : end) > MAX_LINE_BYTES) throw new Error('The envelope is too long.');
      if (end < 0) continue;
      const { content, bodyBytes } = parseLine(start.subarray(0, end), secret);
      envelope = { content, body: new Uint8Array(bodyBytes) };
      chunk = start.subarray(end + 1);
    }
    filled += chunk.copy(envelope.body, filled);
    if (filled === envelope.body.length) return envelope;
  }
  throw new Error('The app ended before it answered.');
}
