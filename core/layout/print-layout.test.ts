import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBitmap } from '../pixels/bitmap.ts';
import { pageBreaker } from './page-breaks.ts';
import { layOutPrint, MARGIN_MM, PAPERS, PRINT_SCALES } from './print-layout.ts';

const layOutBlank = (size, options, screen) =>
  layOutPrint(size, options, screen, pageBreaker(createBitmap({ ...size, width: 1 }, 'bgrx')));

test.each([
  ['fit', 3840, 1080, 1, true, 1],
  ['fit', 1080, 1920, 1, false, 1],
  ['fit', 1280, 10_500, 1, false, 6],
  // A little smaller, which saves a page.
  ['fit', 1280, 10_000, 1, false, 5],
  ['fit', 1280, 3200, 1, false, 2],
  ['true', 1920, 1080, 1, true, 4],
  ['true', 1920, 1080, 2, true, 1],
  ['true', 1400, 1000, 1, false, 2],
])('%s, %i by %i at scale %i: landscape %s, %i pages', (scale, width, height, screen, landscape, pages) => {
  const layout = layOutBlank({ width, height }, { paper: 'A4', scale }, screen);
  expect([layout.landscape, layout.pages.length]).toEqual([landscape, pages]);
});

test('every pixel is printed once, inside the margins', () => {
  const side = fc.integer({ min: 1, max: 9000 });
  const options = fc.record({
    paper: fc.constantFrom(...Object.keys(PAPERS)),
    scale: fc.constantFrom(...PRINT_SCALES),
  });
  const holds = (width, height, chosen) => {
    const { pages, sheet, mmPerPixel } = layOutBlank({ width, height }, chosen, 1);
    expect(pages.reduce((sum, page) => sum + page.width * page.height, 0)).toBe(width * height);
    for (const name of ['width', 'height']) {
      expect(Math.max(...pages.map((page) => page[name])) * mmPerPixel).toBeLessThan(
        sheet[name] - 2 * MARGIN_MM + 0.001,
      );
    }
  };
  fc.assert(fc.property(side, side, options, holds), { seed: 1 });
});

test('sheets side by side share the width', () => {
  const { pages } = layOutBlank({ width: 1040, height: 1000 }, { paper: 'A4', scale: 'true' }, 1);
  expect(pages.map(({ width }) => width)).toEqual([520, 520]);
});
