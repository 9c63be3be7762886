import { expect, test } from 'vitest';
import { h264Codec } from './h264.ts';

test.each([
  [1280, 720, 30, 'avc1.42e01f'],
  [1920, 1080, 30, 'avc1.42e028'],
  [1920, 1080, 60, 'avc1.42e02a'],
  [3840, 2160, 30, 'avc1.42e033'],
  [4096, 2304, 30, 'avc1.42e034'],
  [5120, 2880, 1, null],
  [9000, 16, 30, null],
])('%i by %i at %i frames a second is %s', (width, height, fps, codec) => {
  expect(h264Codec({ width, height }, fps)).toBe(codec);
});
