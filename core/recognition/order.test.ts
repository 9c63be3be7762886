import { describe, expect, it } from 'vitest';
import { typeset } from '../../e2e/support/pictures/phrases.ts';
import { readingOrder, toText } from './order.ts';

const BLANK = { width: 1000, height: 300, pixels: new Uint32Array(1000 * 300) };
const read = (...lines) => toText(readingOrder(typeset(lines).flat().reverse(), BLANK)).text.split('\n');

describe('readingOrder', () => {
  it('reads a table row by row', () => {
    expect(read('Name    Size   Kind', 'notes   12     text', 'photo   340    image')).toEqual([
      'Name Size Kind',
      'notes 12 text',
      'photo 340 image',
    ]);
  });

  it('reads columns of prose one after the other, under their heading', () => {
    expect(
      read(
        'A heading that runs over both of the columns',
        'one two three and four    ten and so on it goes',
        'five six seven and eight  to the end of the page',
      ).map((line) => line.split(' ')[0]),
    ).toEqual(['A', 'one', 'five', 'ten', 'to']);
  });

  it('reads a sidebar before the text beside it', () => {
    expect(read('Home', '        First line', 'Inbox', '        Second line')).toEqual([
      'Home',
      'Inbox',
      'First line',
      'Second line',
    ]);
  });

  it('gives no lines for no text', () => {
    expect(toText(readingOrder([], BLANK))).toEqual({ text: '', lines: [] });
  });
});
