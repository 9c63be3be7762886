import { expect, it } from 'vitest';
import { formatOfPath } from './formats.ts';

it.each([
  ['a.b.c.bmp', 'bmp'],
  ['SHOT.BMP', 'bmp'],
  ['shot.bmp.png', 'png'],
  ['C:\\Снимки\\shot.JpG', 'jpeg'],
  ['shot.jpeg', 'jpeg'],
  ['shot.webp', 'webp'],
  ['shot.gif', null],
  ['png', null],
  ['shots.png/first', null],
])('finds the format of %s to be %s', (path, format) => {
  expect(formatOfPath(path)).toBe(format);
});
