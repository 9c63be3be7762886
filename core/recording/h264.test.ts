import { expect, test } from 'vitest';
import { h264Codec, playableFps } from './h264.ts';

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

test.each([
  [2560, 1440, 60, 60],
  [3440, 1440, 60, 50],
  [3840, 2160, 60, 30],
  [4096, 2304, 30, 26],
])('%i by %i at %i frames a second stays in level 5.1 at %i', (width, height, wanted, fps) => {
  expect(playableFps({ width, height }, wanted)).toBe(fps);
  expect(h264Codec({ width, height }, fps)).toBe('avc1.42e033');
});

test('no frame rate helps an area that is too large', () => {
  expect(() => playableFps({ width: 5120, height: 2880 }, 1)).toThrow('5120x2880 is more than');
});
