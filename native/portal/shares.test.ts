import { expect, test } from 'vitest';
import { sharesOf } from './shares.ts';

// A monitor at scale 2, and one at scale 1 to its right, which the desktop's picture shows enlarged.
const LAYOUT = {
  outputs: [
    { name: 'left', logical: { x: 0, y: 0, width: 800, height: 600 }, scale: 2 },
    { name: 'right', logical: { x: 800, y: 0, width: 640, height: 480 }, scale: 1 },
  ],
  size: { width: 2880, height: 1200 },
};
const LEFT = { node: 1, position: [0, 0], size: [800, 600] };
const RIGHT = { node: 2, position: [800, 0], size: [640, 480] };
const ACROSS = { x: 1500, y: 100, width: 300, height: 200 };

test('an area across the seam takes its part of each stream, at that stream’s scale', () => {
  const [left, right] = sharesOf(ACROSS, [LEFT, RIGHT], LAYOUT);
  expect(left.place).toEqual({ x: 1500, y: 100, width: 100, height: 200 });
  expect(left.partOf({ width: 1600, height: 1200 })).toEqual(left.place);
  expect(right.place).toEqual({ x: 1600, y: 100, width: 200, height: 200 });
  expect(right.partOf({ width: 640, height: 480 })).toEqual({ x: 0, y: 50, width: 100, height: 100 });
});

test('a stream with no position, or a false one, is known by its size', () => {
  const area = { x: 1700, y: 0, width: 10, height: 10 };
  for (const position of [undefined, [0, 0]])
    expect(sharesOf(area, [{ ...RIGHT, position }], LAYOUT)).toMatchObject([{ node: 2, place: area }]);
});

test('streams that leave out part of the area, or could be either monitor, are refused', () => {
  expect(sharesOf(ACROSS, [LEFT], LAYOUT)).toBeNull();
  const [first] = LAYOUT.outputs;
  const twins = {
    outputs: [first, { ...first, logical: { ...first.logical, x: 800 } }],
    size: { width: 3200, height: 1200 },
  };
  expect(sharesOf({ x: 0, y: 0, width: 9, height: 9 }, [{ node: 1, size: [800, 600] }], twins)).toBeNull();
});
