import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countDifferences, noise, pixelAt, solid } from '../../e2e/support/pictures/pictures.ts';
import { compose, crop } from '../pixels/bitmap.ts';
import { redactionOf } from './annotations.ts';
import { bareDocument } from './document.ts';
import { flatten } from './flatten.ts';
import { seamsOf, withOverlap, withoutJoin } from './joins.ts';
import { loadDocument } from './load.ts';
import { reshaped } from './reshape.ts';
import { canvasOf } from './reshape-pixels.ts';
import { storedCopy } from './stored-copy.ts';

const at = (x, y, bitmap) => ({ origin: { x, y }, bitmap });
const rows = (y, height) => ({ x: 0, y, width: 60, height });
const SECRET = { x: 10, y: 75, width: 20, height: 10 };
const GREEN = [0, 255, 0];
const page = compose([at(0, 0, noise(rows(0, 400), 1)), at(10, 75, solid(SECRET, GREEN))], rows(0, 400));
/** Frames of 100 rows at 0, 60 and 130, and then the rest of the page. */
const source = [
  at(
    0,
    0,
    compose(
      [
        at(0, 0, crop(page, rows(0, 100))),
        at(0, 100, crop(page, rows(60, 100))),
        at(0, 200, crop(page, rows(130, 270))),
      ],
      rows(0, 470),
    ),
  ),
];
const whole = {
  ...bareDocument(rows(0, 470)),
  joins: [100, 200].map((place) => ({ axis: 'y', at: place, reach: 100 })),
};
const pictureOf = (document) =>
  flatten(canvasOf(source, document.reshapes), { ...document, reshapes: undefined }, []);
const moves = (document, ...steps) =>
  steps.reduce((each, [place, overlap]) => withOverlap(each, place, overlap), document);
const hide = (document, rect) => ({
  ...document,
  annotations: [...document.annotations, redactionOf(`box ${rect.y}`, rect)],
});
const anyMoves = fc.array(fc.tuple(fc.constantFrom(100, 200), fc.integer({ min: -5, max: 120 })), {
  maxLength: 6,
});

function showsSecret(document) {
  const picture = pictureOf(document);
  return Array.from({ length: picture.height }, (_, y) =>
    pixelAt(picture, 15, y).slice(0, 3).join(),
  ).includes(GREEN.join());
}

test('wherever the joins have been, at their true overlaps they give the page', () => {
  fc.assert(
    fc.property(anyMoves, (steps) => {
      const document = loadDocument(JSON.parse(JSON.stringify(moves(whole, ...steps, [100, 40], [200, 30]))));
      expect(seamsOf(document).map((seam) => [seam.at, seam.overlap])).toEqual([
        [100, 40],
        [160, 30],
      ]);
      expect(countDifferences(pictureOf(document), page)).toBe(0);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  ['whose copy the join had taken out', hide(moves(whole, [100, 40]), SECRET)],
  ['that was hidden on both sides of the join', hide(hide(whole, SECRET), { ...SECRET, y: 115 })],
  [
    'whose copy the join had halved',
    hide(hide(moves(whole, [100, 20]), SECRET), { ...SECRET, y: 100, height: 5 }),
  ],
])('no move shows a secret %s', (_name, document) => {
  expect(showsSecret({ ...moves(document, [100, 0]), annotations: [] })).toBe(true);
  fc.assert(
    fc.property(anyMoves, (steps) => !showsSecret(moves(document, ...steps))),
    { seed: 2, numRuns: 80 },
  );
});

test('a box that goes with the rows under it is there again when they come back', () => {
  const document = moves(hide(whole, { x: 40, y: 110, width: 10, height: 10 }), [100, 50]);
  expect(document.annotations).toEqual([]);
  expect(pixelAt(pictureOf(moves(document, [100, 0])), 45, 115)).toEqual([0, 0, 0, 255]);
});

test('marks stay on their content', () => {
  const arrow = {
    id: 'a',
    kind: 'arrow',
    from: { x: 5, y: 20 },
    to: { x: 5, y: 150 },
    width: 2,
    colour: '#ff0000',
  };
  const document = hide({ ...moves(whole, [100, 40]), annotations: [arrow] }, rows(300, 10));
  expect(moves(document, [100, 25]).annotations).toMatchObject([
    { from: { y: 20 }, to: { y: 165 } },
    { rect: rows(315, 10) },
  ]);
});

test('a box stays over writing that reaches across the join', () => {
  const text = {
    id: 't',
    kind: 'text',
    at: { x: 0, y: 90 },
    text: 'one\ntwo',
    size: 12,
    span: 30,
    colour: '#ff0000',
  };
  const document = hide({ ...moves(whole, [100, 40]), annotations: [text] }, rows(104, 18));
  expect(moves(document, [100, 10]).annotations.slice(0, 2)).toMatchObject([text, { rect: rows(104, 48) }]);
});

test('no move brings back a copy of what was cropped or cut away', () => {
  const joined = moves(whole, [100, 40], [200, 30]);
  expect(seamsOf({ ...joined, crop: rows(90, 300) })[0]).toMatchObject({ overlap: 40, least: 40 });
  expect(reshaped(joined, { kind: 'cut', axis: 'y', rect: rows(70, 20) }).joins).toBeUndefined();
  const cutFarOff = reshaped(joined, { kind: 'cut', axis: 'y', rect: rows(300, 100) });
  expect(countDifferences(pictureOf(moves(cutFarOff, [100, 3], [100, 40])), crop(page, rows(0, 300)))).toBe(
    0,
  );
  expect(reshaped(joined, { kind: 'flip', axis: 'y', rect: joined.crop }).joins).toBeUndefined();
});

test('an accepted join keeps its overlap, and loses its mark', () => {
  const document = withoutJoin(moves(whole, [100, 40], [200, 5]), 100);
  expect(seamsOf(document)).toHaveLength(1);
  expect(countDifferences(pictureOf(moves(document, [200, 0], [200, 30])), page)).toBe(0);
});

test('a stored copy keeps the marks, but not the rows that were taken out', () => {
  const { bitmap, document } = storedCopy(source, {
    ...moves(whole, [100, 40], [200, 10]),
    crop: rows(20, 400),
  });
  expect(bitmap.height).toBe(400);
  expect(seamsOf(loadDocument(document)).map((seam) => [seam.at, seam.overlap, seam.least])).toEqual([
    [80, 0, 0],
    [140, 0, 0],
  ]);
});
