import { expect, test } from 'vitest';
import { chordOf } from './keys.ts';

test.each([
  ['CapsLock', { key: 'R', code: 'KeyR' }, 'R'],
  ['Russian', { key: 'ы', code: 'KeyS', ctrlKey: true }, 'Ctrl+S'],
  ['French', { key: 'a', code: 'KeyQ' }, 'A'],
  ['a sign typed with Shift', { key: '?', code: 'KeyM', shiftKey: true }, '?'],
  ['a Mac', { key: 'z', code: 'KeyZ', metaKey: true, shiftKey: true }, 'Ctrl+Shift+Z'],
  ['an arrow', { key: 'ArrowLeft', code: 'ArrowLeft', shiftKey: true }, 'Shift+Left'],
])('%s', (_name, press, chord) => {
  expect(chordOf(press)).toBe(chord);
});
