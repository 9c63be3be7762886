import { expect, test } from 'vitest';
import { redactionOf } from '../../core/document/annotations.ts';
import { clipDocument } from '../../core/recording/clip.ts';
import { layoutAt, withChanges } from './moment.ts';

const FACTS = { width: 400, height: 300, fps: 30, duration: 10, hasSound: false };
const step = (id, number, during) => ({
  id,
  kind: 'step',
  at: { x: 9, y: 9 },
  size: 20,
  colour: '#ff0000',
  number,
  during,
});
const EDIT = clipDocument(FACTS, {
  annotations: [step('a', 1, { start: 4, end: 6 }), step('early', 2, { start: 0, end: 1 }), step('b', 3)],
});

function changedAt(time, change) {
  const before = layoutAt(EDIT, { start: time, end: time + 0.01 });
  return withChanges(EDIT, time, before, { ...before, annotations: change(before.annotations) }).annotations;
}

test('what does not show is left alone when the rest is reordered or deleted', () => {
  expect(changedAt(5, (shown) => shown.toReversed()).map(({ id }) => id)).toEqual(['b', 'early', 'a']);
  expect(changedAt(5, ([, b]) => [{ ...b, number: 1 }])).toMatchObject([
    { id: 'early', number: 1 },
    { id: 'b', number: 2 },
  ]);
});

test('a new mark shows from the playhead for a while, and a new box throughout', () => {
  const box = redactionOf('box', { x: 0, y: 0, width: 9, height: 9 });
  const [mark, hiding] = changedAt(8, (shown) => [...shown, step('new', 2), box]).slice(3);
  expect(mark).toMatchObject({ number: 4, during: { start: 8, end: 10 } });
  expect(hiding.during).toBeUndefined();
});
