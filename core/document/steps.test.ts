import { expect, test } from 'vitest';
import { loadDocument } from './load.ts';
import { nextStep, renumbered, shownNumber, withTypedNumber } from './steps.ts';

const step = (id, fields) => ({
  id,
  kind: 'step',
  at: { x: 5, y: 5 },
  size: 20,
  colour: '#ff0000',
  ...fields,
});
const FIVE = [...'abcde'].map((id, index) => step(id, { number: index + 1 }));
const shown = (steps) => steps.map(shownNumber);
const without = (steps, ids) =>
  renumbered(
    steps.filter(({ id }) => !ids.includes(id)),
    steps,
  );

test('the steps after a typed number go on from it, and so does a new one', () => {
  const steps = withTypedNumber(FIVE, 'c', 7);
  expect(shown(steps)).toEqual([1, 2, 7, 8, 9]);
  expect(steps[0]).toBe(FIVE[0]);
  expect(shownNumber(step('f', nextStep(steps)))).toBe(10);
  expect(withTypedNumber(steps, 'c')).toEqual(FIVE);
});

test('a count can start again, in any order of drawing', () => {
  const steps = withTypedNumber(withTypedNumber(FIVE.toReversed(), 'a', 0), 'e', 1);
  expect(shown(steps)).toEqual([1, 3, 2, 1, 0]);
  expect(shownNumber(step('f', nextStep(steps)))).toBe(2);
});

test('deleting closes the gap, and a typed number passes to the next step', () => {
  const steps = withTypedNumber(FIVE, 'c', 7);
  expect(['a', 'd', 'c', 'cd', 'cde'].map((ids) => shown(without(steps, ids)))).toEqual([
    [1, 7, 8, 9],
    [1, 2, 7, 8],
    [1, 2, 7, 8],
    [1, 2, 7],
    [1, 2],
  ]);
});

test('typed numbers are stored', () => {
  const annotations = withTypedNumber(FIVE, 'b', 0);
  const document = { version: 1, crop: { x: 0, y: 0, width: 9, height: 9 }, annotations };
  expect(loadDocument(JSON.parse(JSON.stringify(document))).annotations).toEqual(annotations);
});
