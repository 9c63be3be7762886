import { expect, test } from 'vitest';
import { createBitmap, pixelWords } from '../pixels/bitmap.ts';
import { thumbnailOf } from './thumbnail.ts';

test.each([
  [1920, 1080, 400, 225],
  [1, 1, 1, 1],
  [3000, 1, 400, 1],
  [500, 20_000, 130, 260],
])('a screen of %i by %i gives %i by %i, opaque and in its colour', (width, height, ...size) => {
  const picture = createBitmap({ width, height }, 'bgrx');
  pixelWords(picture).fill(0x00102030);
  const thumbnail = thumbnailOf(picture);
  expect([thumbnail.width, thumbnail.height]).toEqual(size);
  expect([...new Set(pixelWords(thumbnail))]).toEqual([0xff302010]);
});
