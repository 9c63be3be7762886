import fc from 'fast-check';
import { expect, it } from 'vitest';
import { gradient } from '../../../e2e/support/pictures/gradient.ts';
import { noise, solid } from '../../../e2e/support/pictures/pictures.ts';
import { pixelWords } from '../../pixels/bitmap.ts';
import { bytesSource } from '../../pixels/raster/bytes.ts';
import { nearestIn } from '../../pixels/quantise/nearest.ts';
import { openBmp } from './decode.ts';
import { encodeBmp } from './encode.ts';

const size = { width: 200, height: 150 };
const photo = gradient(size, 1);
const saved = (bitmap, options) =>
  openBmp(bytesSource(encodeBmp(bitmap, options)), {}).read(0, bitmap.height);
const meanRed = ({ data }) =>
  data.reduce((sum, value, i) => sum + (i % 4 ? 0 : value), 0) / (data.length / 4);

function rmsError(a, b) {
  return Math.sqrt(
    a.data.reduce((sum, value, i) => sum + (value - b.data[i]) ** 2, 0) / (a.data.length * 0.75),
  );
}

// A fixed palette of 6x6x6 colours has an error near 15, and one of 16 colours near 50.
it.each([
  [8, 6],
  [4, 22],
  [16, 2.6],
])('fits %i bits to a photograph within %d levels', async (bpp, limit) => {
  expect(rmsError(await saved(photo, { bpp }), photo)).toBeLessThan(limit);
});

it('keeps the flat background of a picture with too many colours', async () => {
  const shot = gradient(size, 1);
  pixelWords(shot).fill(0xfff3f2f1, 0, 20_000);
  expect(pixelWords(await saved(shot, { bpp: 8 }))[0]).toBe(0xfff3f2f1);
});

it('makes a colourful picture black and white at 1 bit', async () => {
  expect(new Set(pixelWords(await saved(photo, { bpp: 1 })))).toEqual(new Set([0xff000000, 0xffffffff]));
});

it.each([
  [{ bpp: 1, gray: true }, 0],
  [{ bpp: 16 }, 66],
])('keeps the mean level at %j only by dithering', async (options, plain) => {
  const flat = solid(size, [69, 69, 69]);
  expect(meanRed(await saved(flat, options))).toBe(plain);
  expect(Math.abs(meanRed(await saved(flat, { ...options, dither: true })) - 69)).toBeLessThan(1);
});

it('stores a grey level as its own index at 8 bits', () => {
  const file = encodeBmp(solid({ width: 4, height: 1 }, [255, 0, 0]), { gray: true });
  expect([file.length, ...file.subarray(-4)]).toEqual([54 + 1024 + 4, 76, 76, 76, 76]);
});

it('finds the nearest palette colour, as a search of them all does', () => {
  const distance = (a, b) =>
    [0, 8, 16].reduce((sum, by) => sum + (((a >> by) & 255) - ((b >> by) & 255)) ** 2, 0);
  const property = fc.property(fc.integer({ min: 1, max: 256 }), fc.nat(999), (count, seed) => {
    const colours = [...pixelWords(noise({ width: count, height: 1 }, seed))];
    const nearest = nearestIn(colours);
    for (const word of pixelWords(noise({ width: 20, height: 1 }, seed + 1))) {
      expect(distance(colours[nearest(word)], word)).toBe(
        Math.min(...colours.map((colour) => distance(colour, word))),
      );
    }
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

it('records the DPI', () => {
  expect(openBmp(bytesSource(encodeBmp(photo, { dpi: 300 })), {}).density).toEqual({ x: 11811, y: 11811 });
});

it.each([
  [{ rle: true, bpp: 24 }, 'needs 4 or 8 bits'],
  [{ rle: true, topDown: true }, 'cannot be top-down'],
  [{ rgb565: true, bpp: 8 }, 'layout of 16 bits'],
  [{ header: 'core', bpp: 16 }, 'allows 1, 4, 8 or 24'],
  [{ header: 'core', rle: true }, 'does not allow RLE'],
  [{ header: 'core', topDown: true }, 'does not allow top-down'],
  [{ header: 'core', dpi: 300 }, 'no field for DPI'],
  [{ bpp: 2 }, 'not 2'],
])('refuses %j', (options, message) => {
  expect(() => encodeBmp(photo, options)).toThrow(message);
});

it('refuses a side that the CORE header cannot hold', () => {
  expect(() => encodeBmp(noise({ width: 1, height: 65_536 }, 1), { header: 'core' })).toThrow(
    'at most 65535',
  );
});
