import { expect, test } from 'vitest';
import { expectedSize, monitorsIn } from './layout.ts';

const OUTPUTS = [
  { name: 'laptop', logical: { x: -1706, y: 0, width: 1706, height: 960 }, scale: 2560 / 1706 },
  { name: 'desk', logical: { x: 0, y: -120, width: 1920, height: 1080 }, scale: 1 },
];
const boundsIn = (picture) => monitorsIn(picture, OUTPUTS).map(({ bounds }) => bounds);

test('monitors at a fractional scale meet, and fill the picture', () => {
  const picture = expectedSize(OUTPUTS);
  const [laptop, desk] = boundsIn(picture);
  expect(laptop).toMatchObject({ x: 0, width: 2560 });
  expect(desk).toEqual({ x: 2560, y: 0, width: picture.width - 2560, height: picture.height });
});

test('monitors follow a picture of another scale than expected', () => {
  expect(boundsIn({ width: 3626, height: 1080 })).toEqual([
    { x: 0, y: 120, width: 1706, height: 960 },
    { x: 1706, y: 0, width: 1920, height: 1080 },
  ]);
});

test('a picture of another shape is one monitor', () => {
  expect(boundsIn({ width: 1920, height: 1080 })).toEqual([{ x: 0, y: 0, width: 1920, height: 1080 }]);
});
