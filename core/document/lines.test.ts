import { expect, test } from 'vitest';
import { noise } from '../../e2e/support/pictures/pictures.ts';
import { linesOf } from './lines.ts';
import { editableCopy } from './redaction.ts';

const text = '12 שלום Blitsnip עולם.\nHello עולם';
const lines = (writing) => linesOf(writing).map(({ text, rightToLeft }) => [text, rightToLeft]);

test('each paragraph runs as its first letter does, and text stored without breaks runs from the left', () => {
  expect(lines({ text, breaks: [8] })).toEqual([
    ['12 שלום', true],
    ['Blitsnip עולם.', true],
    ['Hello עולם', false],
  ]);
  expect(linesOf({ text }).map(({ rightToLeft }) => rightToLeft)).toEqual([false, false]);
});

test('a wrapped line that is hidden is not stored, and the rest keep their places and directions', () => {
  const crop = { x: 0, y: 0, width: 200, height: 100 };
  const annotations = [
    { id: 't', kind: 'text', at: { x: 0, y: 0 }, text, breaks: [8], size: 16, span: 150, colour: '#ff0000' },
    { id: 'e', kind: 'erase', rect: { x: 100, y: 2, width: 30, height: 12 } },
  ];
  const { document } = editableCopy([{ origin: crop, bitmap: noise(crop, 1) }], { crop, annotations });
  expect(lines(document.annotations[0])).toEqual([
    ['', false],
    ['\u200fBlitsnip עולם.', true],
    ['Hello עולם', false],
  ]);
});
