import { expect, test } from 'vitest';
import { redactionOf } from '../document/annotations.ts';
import { showsNoMoreThan } from '../document/exposure.ts';
import { loadDocument } from '../document/load.ts';
import { clipDocument } from './clip.ts';
import { splitEdit } from './editable.ts';
import { merged, outputLength, outputTime, piecesOf, withSpeed } from './timeline.ts';

const span = (start, end) => ({ start, end });
const FACTS = { width: 400, height: 300, fps: 30, duration: 20, hasSound: true };
const edit = (edits) => clipDocument(FACTS, edits);

test('cuts and speeds make pieces that follow each other in the output', () => {
  const speeds = withSpeed(withSpeed([], span(0, 20), 2), span(10, 14), 1);
  const document = edit({ trim: span(1, 19), cuts: merged([span(6, 8), span(4, 7), span(12, 16)]), speeds });
  const pieces = piecesOf(document);
  expect(pieces).toEqual([
    { start: 1, end: 4, rate: 2, at: 0 },
    { start: 8, end: 10, rate: 2, at: 1.5 },
    { start: 10, end: 12, rate: 1, at: 2.5 },
    { start: 16, end: 19, rate: 2, at: 4.5 },
  ]);
  expect([0, 2, 5, 11, 20].map((time) => outputTime(pieces, time))).toEqual([0, 0.5, 1.5, 3.5, 6]);
  expect(outputLength(loadDocument(JSON.parse(JSON.stringify(document))))).toBe(6);
});

test('a cut hides more, and taking it back shows more', () => {
  const [whole, cut] = [edit(), edit({ cuts: [span(4, 8)] })];
  expect([showsNoMoreThan(cut, whole), showsNoMoreThan(whole, cut)]).toEqual([true, false]);
});

test('the history keeps marks editable in the time and place of its video, but none that holds something hidden', () => {
  const text = (id, x, during) => ({
    id,
    kind: 'text',
    at: { x, y: 100 },
    text: id,
    size: 10,
    span: 30,
    colour: '#ff0000',
    during,
  });
  const box = redactionOf('box', { x: 195, y: 100, width: 20, height: 10 });
  const annotations = [
    text('kept', 120, span(6, 10)),
    text('cut', 120, span(5, 7)),
    text('boxed', 200),
    text('cropped', 95),
    box,
  ];
  const crop = { x: 100, y: 50, width: 200, height: 200 };
  const { applied, editable } = splitEdit(edit({ crop, annotations, cuts: [span(4, 8)] }));
  expect(editable.annotations).toMatchObject([{ id: 'kept', at: { x: 20, y: 50 }, during: span(4, 6) }]);
  expect(applied.annotations.map(({ id }) => id)).toEqual(['boxed', 'cropped', 'box']);
  expect(splitEdit(edit({ annotations: [box] }))).toBeUndefined();
});
