import { expect, test } from 'vitest';
import { noise } from '../../e2e/support/pictures/pictures.ts';
import { redactionOf } from '../document/annotations.ts';
import { bareDocument } from '../document/document.ts';
import { flatten } from '../document/flatten.ts';
import { isOnlyBoxed, writeBoxed } from './boxed-planes.ts';
import { i420Patch } from './i420.ts';

const WHOLE = { x: 0, y: 0, width: 80, height: 64 };
const CROP = { x: 10, y: 6, width: 60, height: 50 };

test.each(['solid', 'pixelated', 'blurred'])(
  'a %s box over planes is the one that a snip gets, grown to whole blocks',
  (look) => {
    const bitmap = noise(WHOLE, 1);
    const layout = [
      { offset: 0, stride: 80 },
      { offset: 80 * 64, stride: 40 },
      { offset: 80 * 80, stride: 40 },
    ];
    const boxAt = (rect) => redactionOf('box', rect, { colour: '#c02040', look });
    const written = new Uint8Array(1.5 * CROP.width * CROP.height);
    const planes = { data: i420Patch(bitmap, [WHOLE]).data, layout, is709: false };
    writeBoxed(planes, CROP, [boxAt({ x: 5, y: 21, width: 30, height: 10 })], 2, written);

    const document = { ...bareDocument(CROP), annotations: [boxAt({ x: 2, y: 18, width: 36, height: 16 })] };
    const flat = flatten([{ origin: WHOLE, bitmap }], document, []);
    expect(written).toEqual(i420Patch(flat, [{ ...CROP, x: 0, y: 0 }]).data);
  },
);

test('anything but boxes and a crop in whole blocks takes the painter', () => {
  const document = bareDocument(CROP);
  expect(isOnlyBoxed(document)).toBe(true);
  for (const change of [
    { annotations: [{ kind: 'erase' }] },
    { outline: {} },
    { frame: {} },
    { crop: { ...CROP, x: 9 } },
  ])
    expect(isOnlyBoxed({ ...document, ...change })).toBe(false);
});
