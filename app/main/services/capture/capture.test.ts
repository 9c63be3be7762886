import { expect, test } from 'vitest';
import { redactionOf } from '../../../../core/document/annotations.ts';
import { bareDocument } from '../../../../core/document/document.ts';
import { Capture } from './capture.ts';

const BARE = bareDocument({ x: 0, y: 0, width: 100, height: 100 });
const BOX = redactionOf('box', { x: 10, y: 10, width: 20, height: 10 });
const COVERED = { ...BARE, annotations: [BOX] };
const capture = () => new Capture('id', null, BARE, { takenAt: new Date(), onDesktop: false });

test('a search counts only once its boxes are in the document, and the user may then drop them', () => {
  const snip = capture();
  snip.noteSearch(BARE, [BOX.id]);
  snip.propose({ ...BARE });
  expect(snip.isCleared(BARE)).toBe(false);
  snip.propose(COVERED);
  expect([snip.isCleared(COVERED), snip.isCleared(BARE)]).toEqual([true, true]);
});

test('what lay under a box during the search has not been searched', () => {
  const snip = capture();
  snip.noteSearch(COVERED, []);
  expect([snip.isCleared(COVERED), snip.isCleared(BARE)]).toEqual([true, false]);
});

test('two searches of halves do not clear the whole', () => {
  const snip = capture();
  for (const x of [0, 50]) snip.noteSearch(bareDocument({ x, y: 0, width: 50, height: 100 }), []);
  expect(snip.isCleared(BARE)).toBe(false);
});

test('once a release has hidden more than an earlier one, every later one says so', () => {
  const snip = capture();
  expect([BARE, BARE, COVERED, COVERED].map((document) => snip.noteRelease(document))).toEqual([
    false,
    false,
    true,
    true,
  ]);
});
