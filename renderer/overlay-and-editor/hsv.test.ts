import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hexOf } from '../../core/pixels/colour.ts';
import { fromHsv, parseHex, toHsv } from './hsv.ts';

test('a colour survives the sliders', () => {
  const colours = fc.uint8Array({ minLength: 3, maxLength: 3 }).map(hexOf);
  fc.assert(
    fc.property(colours, (colour) => fromHsv(toHsv(colour)) === colour),
    { seed: 1 },
  );
});

test.each([
  [' #0A84FF ', '#0a84ff'],
  ['08f', '#0088ff'],
  ['#0a84f', null],
  ['blue', null],
])('"%s" is %s', (text, colour) => {
  expect(parseHex(text)).toBe(colour);
});
