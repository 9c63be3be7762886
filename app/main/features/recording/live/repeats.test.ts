import { expect, test } from 'vitest';
import { Repeats } from './repeats.ts';

const WHOLE = { x: 0, y: 0, width: 640, height: 480 };
const LETTER = { x: 0, y: 0, width: 10, height: 16 };

const slots = (first, length) => Array.from({ length }, (_, index) => first + index);

function encodedOf(count, fps, changes) {
  const repeats = new Repeats(WHOLE, fps);
  return slots(0, count).filter((slot) => repeats.admits(changes[slot] ? [changes[slot]] : [], slot / fps));
}

test('every change is encoded, a large one settles, and a still screen has four frames a second', () => {
  const changes = { 0: WHOLE, 20: LETTER, 21: LETTER, 40: WHOLE };
  expect(encodedOf(48, 30, changes)).toEqual([...slots(0, 11), 17, 20, 21, 28, 35, ...slots(40, 8)]);
});

test('at a low rate none is left out', () => {
  expect(encodedOf(4, 2, { 0: WHOLE })).toEqual([0, 1, 2, 3]);
});
