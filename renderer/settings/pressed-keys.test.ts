import { expect, test } from 'vitest';
import { listenForChords } from './pressed-keys.ts';

const PRINT = { key: 'PrintScreen', code: 'PrintScreen' };

test.each([
  [
    'PrintScreen, which on Windows only comes up',
    [['keyup', { ...PRINT, altKey: true }]],
    ['Alt+PrintScreen'],
  ],
  [
    'a key that goes down and up',
    [
      ['keydown', PRINT],
      ['keyup', PRINT],
    ],
    ['PrintScreen'],
  ],
  ['the Enter that started the recording', [['keyup', { key: 'Enter', code: 'Enter' }]], []],
  ['a modifier alone', [['keydown', { key: 'Control', code: 'ControlLeft', ctrlKey: true }]], []],
  ['a Russian layout', [['keydown', { key: 'ч', code: 'KeyX', metaKey: true }]], ['Super+X']],
  [
    'a shifted digit',
    [['keydown', { key: '$', code: 'Digit4', ctrlKey: true, shiftKey: true }]],
    ['Ctrl+Shift+4'],
  ],
])('%s', (_name, events, expected) => {
  const target = new EventTarget();
  const chords = [];
  listenForChords(target, (keys) => chords.push(keys));
  for (const [type, press] of events) target.dispatchEvent(Object.assign(new Event(type), press));
  expect(chords).toEqual(expected);
});
