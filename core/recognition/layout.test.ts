import { describe, expect, it } from 'vitest';
import { typeset } from '../../e2e/support/pictures/phrases.ts';
import { toLayout } from './layout.ts';
import { readingOrder } from './order.ts';

const BLANK = { width: 1000, height: 300, pixels: new Uint32Array(1000 * 300) };
const layOut = (lines) => toLayout(readingOrder(typeset(lines).flat(), BLANK)).text.split('\n');

describe('toLayout', () => {
  it.each([
    [['query find(a: $b) {', '  user(id: 1) {', '    name', '    phone', '    city', '  }', '}']],
    [['def main(args):', '    if args:', '        print(args)', '', '    return None']],
    [['width = 640    # pixels', 'height = 480   # pixels', 'depth = 24     # bits']],
    [['10  if (ready) {', '11      start();', '12  }']],
  ])('keeps code as it stands: %j', (lines) => expect(layOut(lines)).toEqual(lines));

  it('puts a tab between cells, and keeps an empty cell in its place', () => {
    expect(layOut(['Name       Size   Kind', 'old notes         text', 'photo       340   image'])).toEqual([
      'Name\tSize\tKind',
      'old notes\t\ttext',
      'photo\t340\timage',
    ]);
  });

  it('leaves nothing that a spreadsheet would run, and numbers as they are', () => {
    const cells = ['=SUM(A1:A9)', '+cmd|calc', '-2+3', '@import', '"=1+1"'];
    expect(layOut(['=A1+A2 is the title here', ...cells.map((cell) => `${cell.padEnd(14)}-12.5`)])).toEqual([
      "'=A1+A2 is the title here",
      ...cells.map((cell) => `'${cell}\t-12.5`),
    ]);
  });
});
