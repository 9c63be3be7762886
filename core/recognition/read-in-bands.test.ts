import { expect, test } from 'vitest';
import { createBitmap } from '../pixels/bitmap.ts';
import { readInBands } from './read-in-bands.ts';

test('a picture too large to read at once is read in bands, each line once and with the boxes of the whole', async () => {
  const tops = Array.from({ length: 230 }, (_, line) => 39 * line);
  const rows = await readInBands(
    createBitmap({ width: 4, height: 9000 }, 'rgba'),
    4 * 2000,
    async (band, top) => {
      expect(band.height).toBeLessThanOrEqual(2000);
      const boxes = tops.map((y) => ({ x: 0, y: y - top, width: 4, height: 30 }));
      const seen = boxes.filter(({ y }) => y >= 0 && y + 30 <= band.height);
      return seen.map((box) => [{ box, baseline: box.y + 25, words: [{ box, starts: [] }] }]);
    },
  );
  expect(rows.map(([{ box, baseline, words }]) => [box.y, baseline, words[0].box.y])).toEqual(
    tops.map((y) => [y, y + 25, y]),
  );
});
