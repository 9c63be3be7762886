import { expect, test } from 'vitest';
import { inputOfKey } from '../../../core/input/keys.ts';
import { KeyReader } from './key-reader.ts';

const [CTRL, LEFT_CTRL, ALT, A, COMMA, PAD_PLUS, PACKET] = [0x11, 0xa2, 0x12, 0x41, 0xbc, 0x6b, 0xe7];

function keyboard({ down = [], sign = 0 } = {}) {
  const reader = new KeyReader({
    isDown: (code) => down.includes(code),
    signOf: (code) => (code === COMMA ? sign : 0),
  });
  const send = (code, isUp, scanCode = 0) => reader.read({ code, scanCode, isUp, isExtended: false });
  function tap(code, scanCode) {
    const input = inputOfKey(send(code, false, scanCode), 0);
    send(code, true, scanCode);
    return input.keys?.join('+') ?? input.kind;
  }
  return { reader, send, tap };
}

test('a password typed after the lock screen has swallowed the release of Ctrl is typing', () => {
  const { reader, send, tap } = keyboard();
  send(CTRL, false);
  expect(tap(A)).toBe('Ctrl+A');
  reader.catchUp();
  expect(tap(A)).toBe('typing');
});

test('a modifier that was down from the start counts', () => {
  expect(keyboard({ down: [LEFT_CTRL] }).tap(A)).toBe('Ctrl+A');
});

test('a key with a Cyrillic letter is named as on a US keyboard', () => {
  expect(keyboard({ down: [LEFT_CTRL], sign: 'б'.charCodeAt(0) }).tap(COMMA)).toBe('Ctrl+,');
});

test('a character entered by its number, or sent by an input method, is typing', () => {
  const { send, tap } = keyboard();
  send(ALT, false);
  expect([tap(PAD_PLUS, 0x4e), tap(A), tap(PACKET)]).toEqual(['typing', 'typing', 'typing']);
  send(ALT, true);
  send(ALT, false);
  expect(tap(A)).toBe('Alt+A');
});
