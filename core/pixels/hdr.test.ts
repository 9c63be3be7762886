import { expect, test } from 'vitest';
import { halfOf, lightOf } from '../../e2e/support/system/hdr-windows.ts';
import { lightMapper, scRgbMapper, signalMapper } from './hdr.ts';

const LEVELS = Array.from({ length: 256 }, (_, level) => level);
const channels = (colour) => [colour >> 16, (colour >> 8) & 255, colour & 255];
const near = (...levels) => levels.map((level) => expect.toSatisfy((got) => Math.abs(got - level) <= 1));

test.each([1, 1.05, 2.5, 3, 6])('every sRGB level comes back from scRGB whose white is %d', (white) => {
  const colours = LEVELS.map((level) => [level, 255 - level, (level * 7) % 256]);
  const row = Uint16Array.from(colours.flatMap((rgb) => [...rgb.map((c) => halfOf(lightOf(c) * white)), 0]));
  const words = new Uint32Array(256);
  scRgbMapper(white)(row, words, 255, -1);
  expect([...words].reverse().map(channels)).toEqual(colours);
});

test('a highlight keeps its hue, and what lies outside the gamut is clipped', () => {
  const map = lightMapper();
  expect(channels(map(8, 8 * lightOf(128), 0))).toEqual([255, 128, 0]);
  expect(channels(map(-0.2, 1, lightOf(40)))).toEqual([0, 255, 40]);
});

test('infinity is bright, and NaN and negative light are dark', () => {
  const words = new Uint32Array(2);
  scRgbMapper(1)(Uint16Array.of(0x7c00, 0, 0, 0, 0x7e00, 0x3c00, 0xbc00, 0), words, 0, 1);
  expect([...words]).toEqual([0xff0000, 0x00ff00]);
});

// The signals are those of ITU-R BT.2408 for white and an 18% grey card. The third is sRGB's red.
test.each([
  ['pq', [594, 594, 594], [255, 255, 255]],
  ['pq', [389, 389, 389], [100, 100, 100]],
  ['pq', [545, 335, 225], [255, 0, 0]],
  ['pq', [0, 0, 0], [0, 0, 0]],
  ['hlg', [767, 767, 767], [255, 255, 255]],
  ['hlg', [387, 387, 387], [100, 100, 100]],
  ['hlg', [0, 0, 0], [0, 0, 0]],
])('%s in BT.2020: %j is %j', (transfer, signal, expected) => {
  const got = channels(signalMapper({ transfer, primaries: 9 }, 1023)(...signal));
  expect(got).toEqual(near(...expected));
});
