import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeToolbar } from './placement.ts';

test('the toolbar is on the screen for any selection', () => {
  const viewport = { width: 1000, height: 600 };
  const toolbar = { width: 700, height: 44 };
  const selection = fc.record({
    left: fc.nat(999),
    top: fc.nat(599),
    width: fc.nat(1000),
    height: fc.nat(600),
  });
  fc.assert(
    fc.property(selection, (rect) => {
      const { left, top } = placeToolbar(rect, toolbar, viewport, 30);
      expect(Math.min(left, top, 1000 - 700 - left, 600 - 44 - top)).toBeGreaterThanOrEqual(0);
    }),
    { seed: 1 },
  );
});
