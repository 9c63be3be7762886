import { expect, test } from 'vitest';
import { solid } from '../../e2e/support/pictures/pictures.ts';
import { flatten } from './flatten.ts';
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
