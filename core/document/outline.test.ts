import { expect, test } from 'vitest';
import { solid } from '../../e2e/support/pictures/pictures.ts';
import { flatten } from './flatten.ts';
import { keptOf, outlineWithin, roundedOutline } from './outline.ts';
import { editableCopy } from './redaction.ts';

const source = [{ origin: { x: 0, y: 0 }, bitmap: solid({ width: 20, height: 20 }, [9, 9, 9]) }];
const documentOf = (outline, width, height) => ({
  version: 1,
  crop: { x: 3, y: 2, width, height },
  annotations: [],
  outline,
});
const drawing = ({ width, height, data }) =>
  Array.from({ length: height }, (_, y) =>
    Array.from(
      { length: width },
      (_, x) =>
        ({ '9,9,9,255': '#', '0,0,0,0': '.' })[
          data.subarray((y * width + x) * 4, (y * width + x + 1) * 4).join()
        ],
    ).join(''),
  );

test('an ellipse keeps the pixels whose centres it holds, in history too', () => {
  const document = documentOf({ kind: 'ellipse' }, 8, 5);
  const expected = ['..####..', '########', '########', '########', '..####..'];
  expect(drawing(flatten(source, document, []))).toEqual(expected);
  expect(drawing(editableCopy(source, document).bitmap)).toEqual(expected);
});

test('a concave loop is filled, even when it is drawn twice over', () => {
  const corners = [
    [0, 0],
    [0.25, 0],
    [0.25, 0.5],
    [0.75, 0.5],
    [0.75, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(([x, y]) => ({ x, y }));
  for (const points of [corners, [...corners, ...corners]]) {
    expect(drawing(flatten(source, documentOf({ kind: 'freeform', points }, 4, 4), []))).toEqual([
      '#..#',
      '#..#',
      '####',
      '####',
    ]);
  }
});

test('round corners clear only the corners that are round', () => {
  const crop = { x: 5, y: 7, width: 40, height: 20 };
  const outline = roundedOutline(crop, [8, 0, 10, 0]);
  const kept = (x, y, width = 1, height = 1) => keptOf({ x: 5 + x, y: 7 + y, width, height }, crop, outline);
  expect([kept(1, 1), kept(2, 2), kept(39, 0), kept(37, 17), kept(0, 19)]).toEqual([
    'none',
    'all',
    'all',
    'none',
    'all',
  ]);
  expect([kept(8, 0, 22, 20), kept(0, 8, 40, 2)]).toEqual(['all', 'all']);
  expect(roundedOutline(crop, [0, 0, 0, 0])).toBeUndefined();
});

test('an outline within a part of its crop keeps the pixels that it kept', () => {
  const crop = { x: 0, y: 0, width: 40, height: 30 };
  const part = { x: 3, y: 2, width: 30, height: 17 };
  const loop = {
    kind: 'freeform',
    points: [
      { x: 0.011, y: 0.023 },
      { x: 0.987, y: 0.261 },
      { x: 0.293, y: 0.971 },
    ],
  };
  const within = outlineWithin(loop, crop, part);
  for (let at = 0; at < part.width * part.height; at++) {
    const pixel = {
      x: part.x + (at % part.width),
      y: part.y + Math.floor(at / part.width),
      width: 1,
      height: 1,
    };
    expect(keptOf(pixel, part, within)).toBe(keptOf(pixel, crop, loop));
  }
});
