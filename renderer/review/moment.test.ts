import { expect, test } from 'vitest';
import { redactionOf } from '../../core/document/annotations.ts';
import { clipDocument } from '../../core/recording/clip.ts';
import { trackKey } from '../../core/recording/track.ts';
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
  const before = layoutAt(EDIT, {}, { start: time, end: time + 0.01 });
  return withChanges(EDIT, { start: time, end: time + 0.1 }, before, {
    ...before,
    annotations: change(before.annotations),
  }).annotations;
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
  expect([hiding.during, hiding.follows]).toEqual([undefined, 8.05]);
});

test('a box keeps its content when it is restyled elsewhere, takes new content when it is moved, and goes as one', () => {
  const at = (y) => ({ x: 0, y, width: 9, height: 9 });
  const box = { ...redactionOf('box', at(0)), follows: 1 };
  const edit = clipDocument(FACTS, { annotations: [box] });
  const now = { start: 4, end: 6 };
  const before = layoutAt(
    edit,
    { [trackKey(box)]: [{ ...now, places: [at(50), at(90)], isSure: true }] },
    now,
  );
  const [first, second] = before.annotations;
  const after = (...annotations) => withChanges(edit, now, before, { ...before, annotations }).annotations;
  expect(after(first, { ...second, colour: '#ffffff' })).toEqual([{ ...box, colour: '#ffffff' }]);
  expect(after({ ...first, rect: at(51) }, second)).toEqual([{ ...box, rect: at(51), follows: 5 }]);
  expect(after(first)).toEqual([]);
});
