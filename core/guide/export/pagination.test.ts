import fc from 'fast-check';
import { expect, test } from 'vitest';
import { paginate } from './pagination.ts';

const PAGE = { height: 980, taken: 120, gap: 28 };

test('no page is overfilled, and no picture grows or vanishes', () => {
  const step = fc.record({
    text: fc.integer({ min: 0, max: 800 }),
    picture: fc.integer({ min: 1, max: 5000 }),
  });
  fc.assert(
    fc.property(fc.array(step), fc.integer({ min: 0, max: 980 }), (steps, taken) => {
      let used = taken;
      for (const [index, { startsPage, scale, isSplit }] of paginate(steps, { ...PAGE, taken }).entries()) {
        const { text, picture } = steps[index]!;
        used = (startsPage ? 0 : used + (index > 0 ? PAGE.gap : 0)) + text + picture * scale;
        expect(used).toBeLessThanOrEqual(PAGE.height + 1e-6);
        expect(scale).toBeLessThanOrEqual(1);
        expect(picture * scale).toBeGreaterThanOrEqual(Math.min(picture * 0.6, 140) - 1e-6);
        expect(isSplit).toBe(false);
      }
    }),
    { seed: 1 },
  );
});

test('a picture shrinks a little to share a page, but not much', () => {
  const second = (picture: number) =>
    paginate(
      [
        { text: 40, picture: 370 },
        { text: 40, picture },
      ],
      PAGE,
    )[1];
  expect(second(400)).toEqual({ startsPage: false, scale: 382 / 400, isSplit: false });
  expect(second(600)).toEqual({ startsPage: true, scale: 1, isSplit: false });
});

test('only a note that fills a page is split, and the next step starts a page', () => {
  const places = paginate(
    [
      { text: 1500, picture: 400 },
      { text: 40, picture: 40 },
    ],
    PAGE,
  );
  expect(places).toEqual([
    { startsPage: false, scale: 1, isSplit: true },
    { startsPage: true, scale: 1, isSplit: false },
  ]);
});
