import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { receiveEnvelope, sendEnvelope } from './envelope.ts';

function receivedWith(shown) {
  const socket = new PassThrough();
  sendEnvelope(socket, shown, { content: 'hello' });
  return receiveEnvelope(socket, 'secret');
}

test('an envelope with the secret is read', async () => {
  expect(await receivedWith('secret')).toMatchObject({ content: 'hello' });
});

test.each(['', 'secre', 'secrets', 'secret\0', 'Secret', 'secreT', 'secre\u0174'])(
  'one with %j in its place is refused',
  (shown) => expect(receivedWith(shown)).rejects.toThrow('is not Blitsnip run by this user'),
);
