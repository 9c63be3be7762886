import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBitmap, pixelWords } from '../pixels/bitmap.ts';
import { redactionOf } from './annotations.ts';
import { bareDocument } from './document.ts';
import { embed } from './embedded.ts';
import { showsNoMoreThan } from './exposure.ts';
import { flatten } from './flatten.ts';
import { largestRectWithin } from './outline.ts';
import { documentOf, proposalOf } from './proposal.ts';
import { annotationsDuring, splitAtChanges } from './timing.ts';

const WHOLE = { x: 0, y: 0, width: 12, height: 12 };
const BARE = bareDocument(WHOLE);
/** Each pixel says which it is. */
const SOURCE = [{ origin: WHOLE, bitmap: createBitmap(WHOLE, 'rgba') }];
pixelWords(SOURCE[0].bitmap).forEach((_, index, words) => (words[index] = 0xff000001 + index));
const shownBy = (document) =>
  [...pixelWords(flatten(SOURCE, document, []))].filter((word) => word > 0xff000000);

const rect = fc.record({
  x: fc.nat(3),
  y: fc.nat(3),
  width: fc.integer({ min: 6, max: 9 }),
  height: fc.integer({ min: 6, max: 9 }),
});
const document = fc.record({
  crop: fc.oneof(fc.constant(WHOLE), rect),
  outline: fc.constantFrom(undefined, undefined, { kind: 'ellipse' }),
  annotations: fc.array(
    rect.map((box) => redactionOf('box', box)),
    { maxLength: 2 },
  ),
});

test('a document that is said to show no more than another shows no pixel of its own', () => {
  const pairs = fc
    .sample(fc.tuple(document, document), { seed: 3, numRuns: 2000 })
    .filter(([a, b]) => showsNoMoreThan(a, b));
  expect(pairs.length).toBeGreaterThan(100);
  for (const [a, b] of pairs) expect(shownBy(b)).toEqual(expect.arrayContaining(shownBy(a)));
});

const pasted = (picture) => ({ ...BARE, annotations: [{ id: 'p', kind: 'image', rect: WHOLE, picture }] });
const timedBox = (start, end) => ({ ...redactionOf('box', WHOLE), during: { start, end } });

test.each([
  ['a pasted picture', pasted(embed(SOURCE[0].bitmap)), BARE],
  ['another pasted picture', pasted(embed(SOURCE[0].bitmap)), pasted(embed(createBitmap(WHOLE, 'rgba')))],
  ['a turn', { ...BARE, reshapes: [{ kind: 'rotate', direction: 'left', rect: WHOLE }] }, BARE],
  ['a longer trim', { ...BARE, trim: { start: 0, end: 2 } }, { ...BARE, trim: { start: 1, end: 2 } }],
  ['sound', BARE, { ...BARE, muted: true }],
  [
    'a box that ends sooner',
    { ...BARE, annotations: [timedBox(0, 1)] },
    { ...BARE, annotations: [timedBox(0, 2)] },
  ],
])('%s shows more', (_, more, less) => {
  expect([showsNoMoreThan(more, less), showsNoMoreThan(more, more)]).toEqual([false, true]);
});

test('a timed box covers each span that it touches, and a span is cut where it comes and goes', () => {
  const boxes = [timedBox(1, 2)];
  const spans = splitAtChanges(boxes, { start: 0, end: 3 });
  expect(spans.map((span) => [span.start, span.end, annotationsDuring(boxes, span).length])).toEqual([
    [0, 1, 0],
    [1, 2, 1],
    [2, 3, 0],
  ]);
  expect(annotationsDuring(boxes, { start: 0.9, end: 1.01 })).toEqual(boxes);
});

test('the largest rectangle within an ellipse loses no pixel to it', () => {
  const inner = largestRectWithin({ kind: 'ellipse' }, WHOLE);
  expect(inner.width * inner.height).toBe(10 * 8);
  expect(shownBy({ ...BARE, outline: { kind: 'ellipse' } })).toEqual(
    expect.arrayContaining(shownBy(bareDocument(inner))),
  );
});

test('a pasted picture travels with the first proposal only', () => {
  const first = pasted(embed(SOURCE[0].bitmap));
  const second = { ...first, crop: { ...WHOLE, width: 5 } };
  const proposal = proposalOf(second, first);
  expect(JSON.stringify(proposal)).not.toContain(first.annotations[0].picture.rgba);
  expect(documentOf(proposal, documentOf(proposalOf(first, undefined), BARE))).toEqual(second);
  expect(() => documentOf(proposal, BARE)).toThrow('never sent');
});
