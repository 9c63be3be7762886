import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countDifferences, noise } from '../../e2e/support/pictures/pictures.ts';
import { compose, crop } from '../pixels/bitmap.ts';
import { readablePicture } from '../recognition/visible.ts';
import { redactionOf } from './annotations.ts';
import { arranged, gapOf } from './arrangement.ts';
import { withImageMovedBeside, withPictureBeside } from './combine.ts';
import { bareDocument } from './document.ts';
import { finished } from './finishing.ts';
import { joined, markedPicture } from './joined-snips.ts';
import { loadDocument } from './load.ts';
import { panesOf } from './panes.ts';
import { shownNumber } from './steps.ts';
import { storedCopy } from './stored-copy.ts';

const BOUNDS = { x: 0, y: 0, width: 30, height: 20 };
const [A, B, C] = [noise(BOUNDS, 1), noise({ width: 24, height: 26 }, 2), noise({ width: 9, height: 9 }, 3)];
const at = (x, y, bitmap) => ({ origin: { x, y }, bitmap });
const SOURCE = [at(0, 0, A)];
const laidOut = (width, height, ...pieces) => compose(pieces, { x: 0, y: 0, width, height });
const marked = (picture, ...marks) => ({ picture, marks });
const INK = { colour: '#ff0000', width: 2 };
const arrow = (from, to) => ({
  id: 'a',
  kind: 'arrow',
  ...INK,
  from: { x: from, y: 5 },
  to: { x: to, y: 5 },
});
const step = (number) => ({
  id: `s${number}`,
  kind: 'step',
  colour: '#ff0000',
  at: { x: 5, y: 5 },
  size: 8,
  number,
});
/** Each takes 22 rows. */
const labelled = ({ id }) => ({ kind: 'text', text: id, colour: '#000000', size: 9, span: 4 });
const noLabel = () => undefined;

test.each([
  ['right', noLabel, laidOut(77, 26, at(0, 0, A), at(37, 0, B), at(68, 0, C))],
  ['below', noLabel, laidOut(30, 69, at(0, 0, A), at(0, 27, B), at(0, 60, C))],
  ['right', labelled, laidOut(77, 48, at(0, 22, A), at(37, 22, B), at(68, 22, C))],
  ['below', labelled, laidOut(30, 135, at(0, 22, A), at(0, 71, B), at(0, 126, C))],
])(
  'pictures joined %s get their gap and room for labels, and lose them again',
  (side, labelFor, expected) => {
    const tight = joined(
      [A, B, C].map((picture) => marked(picture)),
      side,
    );
    const document = loadDocument(arranged(tight, BOUNDS, 7, labelFor));
    expect(countDifferences(readablePicture(SOURCE, document), expected)).toBe(0);
    // As the history gives it back.
    const stored = storedCopy(SOURCE, document).document;
    const panes = panesOf(stored, BOUNDS);
    expect([gapOf(panes), ...panes.map(({ label }) => label?.text)]).toEqual([
      7,
      ...panes.map((pane) => labelFor(pane)?.text),
    ]);
    expect(arranged(stored, BOUNDS, 0, noLabel)).toMatchObject({
      crop: tight.crop,
      annotations: tight.annotations,
    });
  },
);

test('a picture on the left moves away from the source, and what was cropped stays away', () => {
  const grown = withPictureBeside(bareDocument(BOUNDS), 'b', B, 'left', BOUNDS);
  const cropped = { ...grown, crop: { x: -10, y: 2, width: 30, height: 10 } };
  const [left, right] = [
    crop(B, { x: 14, y: 2, width: 10, height: 10 }),
    crop(A, { x: 0, y: 2, width: 20, height: 10 }),
  ];
  const picture = readablePicture(SOURCE, arranged(cropped, BOUNDS, 5, noLabel));
  expect(countDifferences(picture, laidOut(35, 10, at(0, 0, left), at(15, 0, right)))).toBe(0);
});

test('marks go with their picture, and an arrow between two keeps both its ends', () => {
  const tight = joined([marked(A, arrow(2, 9)), marked(B, arrow(3, 8))], 'right');
  const { annotations } = arranged(
    { ...tight, annotations: [...tight.annotations, arrow(20, 40)] },
    BOUNDS,
    10,
    noLabel,
  );
  expect(annotations.slice(1).map(({ from, to }) => `${from.x} ${to.x}`)).toEqual(['2 9', '43 48', '20 50']);
  const below = withImageMovedBeside(tight, tight.annotations[0], 'below', BOUNDS, () => 'new');
  expect(below.annotations.at(-1).from).toEqual({ x: 3, y: 25 });
});

test('whatever a box hid stays hidden, also across a seam', () => {
  const within = (max) => fc.integer({ min: 1, max });
  const box = fc.record({ x: within(50), y: within(40), width: within(40), height: within(40) });
  const property = fc.property(box, within(30), fc.constantFrom('right', 'below'), (rect, gap, side) => {
    const tight = joined([marked(A), marked(B)], side);
    const before = { ...tight, annotations: [...tight.annotations, redactionOf('r', rect)] };
    const after = arranged(before, BOUNDS, gap, labelled);
    const shown = (layout) =>
      panesOf(layout, BOUNDS).map((pane) => readablePicture(SOURCE, { ...layout, crop: pane.rect }));
    shown(after).forEach((picture, index) => expect(countDifferences(picture, shown(before)[index])).toBe(0));
  });
  fc.assert(property, { seed: 7, numRuns: 150 });
});

test('joined steps show the numbers that they had, and a spotlight dims its own picture alone', () => {
  const light = { id: 'l', kind: 'spotlight', rect: { x: 1, y: 1, width: 4, height: 4 } };
  const { annotations } = loadDocument(
    joined([marked(A, step(1), step(2)), marked(B, step(1), step(2), light)], 'right'),
  );
  expect(annotations.filter(({ kind }) => kind === 'step').map(shownNumber)).toEqual([1, 2, 1, 2]);
  expect(annotations.filter(({ kind }) => kind === 'spotlight').map(({ rect }) => rect)).toEqual([
    BOUNDS,
    { ...light.rect, x: 31 },
  ]);
  expect(new Set(annotations.map(({ id }) => id)).size).toBe(annotations.length);
});

test('a scaled and framed entry joins as it was finished, with its marks to match', () => {
  const frame = { padding: 6, radius: 0, shadow: 0, background: { kind: 'colour', colour: '#123456' } };
  const box = redactionOf('r', { x: 25, y: 3, width: 50, height: 4 });
  const document = { ...bareDocument(BOUNDS), scale: 0.5, frame, annotations: [arrow(4, 20), box] };
  const { picture, marks } = markedPicture(A, document);
  expect(countDifferences(picture, finished(A, document))).toBe(0);
  expect(marks).toMatchObject([
    { from: { x: 8 }, to: { x: 16 }, width: 1 },
    { rect: { x: 18, y: 7, width: 3, height: 3 } },
  ]);
  expect(markedPicture(A, { ...document, annotations: [{ ...arrow(4, 20), kind: 'ruler' }] })).toBeNull();
});
