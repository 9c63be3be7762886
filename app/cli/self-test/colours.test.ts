import { expect, test } from 'vitest';
import { differenceFromQuarters, quarters } from './colours.ts';

const SIZE = { width: 64, height: 48 };
const changed = (change) => {
  const frame = quarters(SIZE, 0);
  return { ...frame, data: frame.data.map(change) };
};

test('a frame may be a little off, but not stale, of another range, or with a border in it', () => {
  expect(
    differenceFromQuarters(
      changed((level) => level - 4),
      0,
    ),
  ).toBeNull();
  expect(differenceFromQuarters(quarters(SIZE, 0), 1)).toBe('has #dc281e for #1ec83c at 0,0.');
  expect(
    differenceFromQuarters(
      changed((level) => 16 + (level * 219) / 255),
      0,
    ),
  ).toMatch(/at 0,0/);
  expect(
    differenceFromQuarters(
      changed((level, at) => (at >= 64 * 47 * 4 ? 0 : level)),
      0,
    ),
  ).toMatch(/at 0,47/);
});
