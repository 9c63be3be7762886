import { expect, test } from 'vitest';
import { cutsOfStills, movementWatcher } from './stills.ts';

const AREA = { x: 0, y: 0, width: 200, height: 40 };

/** With a black block, the size of a letter, in each of these columns. */
function frame(...columns) {
  const luma = new Uint8Array(AREA.width * AREA.height).fill(255);
  for (const x of columns)
    for (let y = 10; y < 26; y++) luma.fill(0, y * AREA.width + x, y * AREA.width + x + 8);
  return { ...AREA, luma };
}

test('a blinking caret is still, and typing is not', () => {
  const frames = [
    frame(),
    frame(10),
    frame(),
    frame(10),
    frame(10, 20),
    frame(10, 20, 30),
    frame(10, 20, 30, 40),
  ];
  expect(frames.map(movementWatcher(AREA, 0))).toEqual([true, false, false, false, true, false, true]);
});

test('what moves outside the crop does not count', () => {
  expect([frame(), frame(120, 180)].map(movementWatcher({ ...AREA, width: 100 }, 0))).toEqual([true, false]);
});

test('a second stays of each still stretch, and short ones stay whole', () => {
  expect(cutsOfStills({ start: 0, end: 12 }, [4, 4.2, 5.4, 9], 10)).toEqual([
    { start: 0.5, end: 3.5 },
    { start: 5.9, end: 8.5 },
    { start: 9.5, end: 11.5 },
  ]);
});
