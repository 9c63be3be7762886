import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countDifferences, noise, pixelAt } from '../../../e2e/support/pictures/pictures.ts';
import { crop } from '../bitmap.ts';
import { resample } from '../resample.ts';
import { adjust, adjustedSize } from './adjust.ts';
import { pictureOf } from './picture.ts';
import { memoryStore, ROTATIONS } from './rotate.ts';

const side = fc.integer({ min: 1, max: 24 });
const size = fc.record({ width: side, height: side });
const row = (...pixels) => ({
  width: pixels.length,
  height: 1,
  layout: 'rgba',
  data: Uint8Array.from(pixels.flat()),
});
const scaled = (bitmap, width) => [
  ...resample(bitmap, { width, height: 1 }, { x: 0, y: 0, width, height: 1 }).data,
];

test('any band of an adjusted picture is that part of the whole', async () => {
  const adjustments = fc.record(
    {
      rotate: fc.constantFrom(...ROTATIONS),
      scale: size,
      pad: fc.nat(5),
      background: fc.constant(-0x102030),
    },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(size, adjustments, fc.nat(), fc.nat(), async (from, asked, a, b) => {
    const picture = adjust(pictureOf(noise(from, 1)), asked, memoryStore);
    const { width, height } = adjustedSize(from, asked);
    const band = { x: 0, y: a % height, width, height: 1 + (b % (height - (a % height))) };
    const whole = await picture.read(0, height);
    expect(countDifferences(await picture.read(band.y, band.height), crop(whole, band))).toBe(0);
  });
  await fc.assert(property, { seed: 5 });
});

test('a scaled pixel is the mean of what lies under it, and clear pixels lend no colour', () => {
  const grey = (level) => [level, level, level, 255];
  expect(scaled(row(grey(0), grey(90), grey(240)), 2)).toEqual([...grey(30), ...grey(190)]);
  expect(scaled(row(grey(0), grey(100)), 3)).toEqual([...grey(0), ...grey(50), ...grey(100)]);
  expect(scaled(row([255, 0, 0, 255], [0, 255, 0, 0]), 1)).toEqual([255, 0, 0, 128]);
});

test.each([90, 270])('a picture of several blocks turns by %i degrees', async (rotate) => {
  const [width, height] = [2 ** 18, 35];
  const source = noise({ width, height }, 3);
  const band = await adjust(pictureOf(source), { rotate }, memoryStore).read(1000, 3);
  for (let x = 0; x < height; x++) {
    const from = rotate === 90 ? [1002, height - 1 - x] : [width - 1003, x];
    expect(pixelAt(band, x, 2)).toEqual(pixelAt(source, ...from));
  }
});
