import { expect, it } from 'vitest';
import { formatRegion, parseRegion } from './arguments.ts';

it.each([
  ['800x600+100+50', { x: 100, y: 50, width: 800, height: 600 }],
  ['100x100+-50+0', { x: -50, y: 0, width: 100, height: 100 }],
  ['100x100-50-7', { x: -50, y: -7, width: 100, height: 100 }],
  [' 1X2+3+4\r\n', { x: 3, y: 4, width: 1, height: 2 }],
  ['16384×16384+0+0', { x: 0, y: 0, width: 16384, height: 16384 }],
])('reads the region %j, and its own spelling of it', (text, region) => {
  expect(parseRegion(text)).toEqual(region);
  expect(parseRegion(formatRegion(region))).toEqual(region);
});

it.each([
  ['800x600', 'WxH+X+Y'],
  ['1.5x2+0+0', 'WxH+X+Y'],
  ['-5x5+0+0', 'WxH+X+Y'],
  ['5x5--1+0', 'WxH+X+Y'],
  ['0x5+0+0', 'at least 1'],
  ['16385x16384+0+0', 'too large'],
])('refuses the region %s', (text, advice) => {
  expect(() => parseRegion(text)).toThrow(advice);
});
