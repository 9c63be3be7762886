import fc from 'fast-check';
import { expect, test } from 'vitest';
import { containsRect, intersect } from '../pixels/geometry.ts';
import { placeBar } from './bar-place.ts';

const BAR = { width: 400, height: 46 };
const LEFT = { x: -1280, y: 100, width: 1280, height: 720 };
const RIGHT = { x: 0, y: 0, width: 1920, height: 1080 };

test('the bar lies on a screen and never in the area', () => {
  const between = (min, max) => fc.integer({ min, max });
  const areas = fc.record({
    x: between(-1280, 1900),
    y: between(0, 700),
    width: between(1, 1500),
    height: between(1, 1080),
  });
  fc.assert(
    fc.property(areas, (area) => {
      const place = placeBar(area, [LEFT, RIGHT], BAR);
      fc.pre(place !== null);
      expect(intersect(place, area)).toBeNull();
      expect([LEFT, RIGHT].some((screen) => containsRect(screen, place))).toBe(true);
    }),
    { seed: 1 },
  );
});

test('for a whole monitor it goes to another, and with no other there is no place', () => {
  expect(containsRect(LEFT, placeBar(RIGHT, [LEFT, RIGHT], BAR))).toBe(true);
  expect(placeBar(RIGHT, [RIGHT], BAR)).toBeNull();
});
