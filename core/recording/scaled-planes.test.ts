import { expect, test } from 'vitest';
import { largestDifference } from '../../e2e/support/pictures/bmp-variants.ts';
import { magicked, noise, solid } from '../../e2e/support/pictures/pictures.ts';
import { writeI420 } from './i420.ts';
import { PlaneScaler } from './scaled-planes.ts';

const FROM = { x: 0, y: 0, width: 90, height: 62 };

function shrunk(bitmap, size) {
  const scaler = new PlaneScaler(FROM, size, 'RGBA');
  writeI420(bitmap, FROM, scaler.picture);
  return scaler.bitmap();
}

test.runIf(process.platform === 'linux').each([
  [45, 31],
  [67, 47],
  [89, 61],
  [9, 6],
  [1, 1],
])('a picture at %i by %i is the mean of what lies under each pixel', async (width, height) => {
  const grey = await magicked(noise(FROM, width), '-colorspace gray');
  const expected = await magicked(grey, `-scale ${width}x${height}!`);
  expect(largestDifference(shrunk(grey, { width, height }), expected)).toBeLessThanOrEqual(3);
});

test.each([[[192, 48, 32]], [[0, 255, 0]], [[32, 96, 192]], [[255, 255, 255]]])(
  '%j keeps its colour',
  (colour) => {
    const size = { width: 30, height: 20 };
    expect(largestDifference(shrunk(solid(FROM, colour), size), solid(size, colour))).toBeLessThanOrEqual(2);
  },
);
