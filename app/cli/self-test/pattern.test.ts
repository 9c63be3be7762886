import { expect, test } from 'vitest';
import { compose } from '../../../core/pixels/bitmap.ts';
import { differenceFrom, patternFor, shareShowing } from './pattern.ts';

const bounds = { x: -300, y: 20, width: 400, height: 300 };
const pattern = patternFor([{ bounds }], 0);

/** The monitor under `shown`, which lies off its place by `dx` and `dy`. */
function screen([{ tile }] = pattern, dx = 0, dy = 0) {
  const tiles = [-1, 0, 1].flatMap((row) =>
    [-1, 0, 1].map((column) => ({
      origin: { x: bounds.x + dx + column * tile.width, y: bounds.y + dy + row * tile.height },
      bitmap: tile,
    })),
  );
  return compose(tiles, bounds);
}

const mapped = (bitmap, change) => ({ ...bitmap, data: bitmap.data.map(change) });

test('one wrong pixel, or a wrong size, is named', () => {
  const picture = screen();
  expect(differenceFrom(pattern, picture, bounds)).toBeNull();
  expect(differenceFrom(pattern, picture, { ...bounds, width: 401 })).toBe('is 400x300, not 401x300.');
  picture.data[picture.data.length - 1] = 254;
  expect(differenceFrom(pattern, picture, bounds)).toMatch(/^has 1 wrong pixel, the first at 99,319:/);
});

test('the pattern shows through dimming and a tint', () => {
  const tinted = mapped(screen(), (value, at) => value * 0.45 + (at % 4) * 20);
  expect(shareShowing(pattern, tinted, bounds)).toBe(1);
});

test.each([
  ['a pixel to the right', screen(pattern, 1, 0)],
  ['a pixel up', screen(pattern, 0, -1)],
  ['seven pixels to the left', screen(pattern, -7, 0)],
  ["the last round's", screen(patternFor([{ bounds }], 1))],
  ['black', mapped(screen(), () => 0)],
])('a screen that is %s does not pass for it', (_, picture) => {
  expect(shareShowing(pattern, picture, bounds)).toBeLessThan(0.1);
});
