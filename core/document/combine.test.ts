import { expect, test } from 'vitest';
import { countDifferences, noise, pixelAt } from '../../e2e/support/pictures/pictures.ts';
import { compose, crop } from '../pixels/bitmap.ts';
import { translate } from '../pixels/geometry.ts';
import { readablePicture } from '../recognition/visible.ts';
import { withImageMovedBeside, withPictureBeside, withRoomForPictures } from './combine.ts';
import { bareDocument } from './document.ts';
import { embed } from './embedded.ts';
import { loadDocument } from './load.ts';
import { joined } from './joined-snips.ts';
import { storedCopy } from './stored-copy.ts';

const DESKTOP = { x: 0, y: 0, width: 100, height: 80 };
const CROP = { x: 20, y: 10, width: 30, height: 20 };
const SOURCE = [{ origin: DESKTOP, bitmap: noise(DESKTOP, 1) }];
const OWN = crop(SOURCE[0].bitmap, CROP);
const ADDED = noise({ width: 12, height: 26 }, 2);
const at = (x, y, bitmap) => ({ origin: { x, y }, bitmap });
const laidOut = (width, height, ...pieces) => compose(pieces, { x: 0, y: 0, width, height });

function withImageAt(document, rect) {
  const annotations = document.annotations.map((each) => (each.kind === 'image' ? { ...each, rect } : each));
  return withRoomForPictures(document, { ...document, annotations }, DESKTOP);
}

test.each([
  ['right', laidOut(42, 26, at(0, 0, OWN), at(30, 0, ADDED))],
  ['left', laidOut(42, 26, at(12, 0, OWN), at(0, 0, ADDED))],
  ['below', laidOut(30, 46, at(0, 0, OWN), at(0, 20, ADDED))],
  ['above', laidOut(30, 46, at(0, 26, OWN), at(0, 0, ADDED))],
])('a picture added %s is exact, and the new room shows nothing of the desktop', (side, expected) => {
  const document = loadDocument(withPictureBeside(bareDocument(CROP), 'i', ADDED, side, DESKTOP));
  expect(countDifferences(readablePicture(SOURCE, document), expected)).toBe(0);
});

test('the canvas follows a picture out and back, and the crop can then be widened again', () => {
  const inside = { x: 25, y: 12, width: 6, height: 13 };
  const start = {
    crop: CROP,
    annotations: [{ id: 'i', kind: 'image', rect: inside, picture: embed(ADDED) }],
  };
  const out = withImageAt(start, translate(inside, 40, 0));
  expect(out.crop).toEqual({ ...CROP, width: 51 });
  expect(withImageAt(out, translate(inside, 0, -10)).crop).toEqual({ ...CROP, y: 2, height: 28 });
  expect(withImageAt(out, inside)).toEqual(start);
});

test('a picture that the crop cuts stays cut when it is nudged', () => {
  const hanging = { x: 45, y: 12, width: 12, height: 26 };
  const start = {
    crop: CROP,
    annotations: [{ id: 'i', kind: 'image', rect: hanging, picture: embed(ADDED) }],
  };
  expect(withImageAt(start, translate(hanging, 1, 0)).crop).toBe(CROP);
});

test('text that was cropped away does not appear in the new room', () => {
  const note = {
    id: 't',
    kind: 'text',
    at: { x: 90, y: 60 },
    text: 'secret',
    size: 8,
    span: 20,
    colour: '#ff0000',
  };
  const grown = withPictureBeside(
    { crop: CROP, annotations: [note] },
    'i',
    noise(DESKTOP, 3),
    'right',
    DESKTOP,
  );
  expect(grown.annotations.map(({ kind }) => kind)).toEqual(['image']);
});

test('reopened from the history, an added picture moves to another side with its redaction', () => {
  const grown = withPictureBeside(bareDocument(CROP), 'i', ADDED, 'left', DESKTOP);
  const box = {
    id: 'r',
    kind: 'redact',
    rect: { x: 9, y: 12, width: 4, height: 3 },
    look: 'solid',
    colour: '#000000',
  };
  const { bitmap, document } = storedCopy(SOURCE, { ...grown, annotations: [...grown.annotations, box] });
  expect(countDifferences(bitmap, OWN)).toBe(0);
  const own = { ...CROP, x: 0, y: 0 };
  const moved = withImageMovedBeside(document, document.annotations[0], 'below', own, () => 'carried');
  const picture = readablePicture([at(0, 0, bitmap)], moved);
  expect(countDifferences(picture, laidOut(30, 46, at(0, 0, OWN), at(0, 20, ADDED)))).toBe(4 * 3);
  expect(pixelAt(picture, 1, 22)).toEqual([0, 0, 0, 255]);
});

const unmarked = (picture) => ({ picture, marks: [] });

test('pictures join in order, edge to edge', () => {
  const third = noise({ width: 5, height: 5 }, 4);
  const picture = readablePicture([at(0, 0, OWN)], joined([OWN, ADDED, third].map(unmarked), 'right'));
  expect(countDifferences(picture, laidOut(47, 26, at(0, 0, OWN), at(30, 0, ADDED), at(42, 0, third)))).toBe(
    0,
  );
});

test('a join that would be too large is refused', () => {
  const [wide, tall] = [noise({ width: 20_000, height: 1 }, 1), noise({ width: 1, height: 20_000 }, 2)];
  expect(() => joined([wide, tall].map(unmarked), 'right')).toThrow('would be 20001 × 20000 pixels');
});
