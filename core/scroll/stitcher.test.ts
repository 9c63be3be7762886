import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countDifferences, noise, solid } from '../../e2e/support/pictures/pictures.ts';
import { compose, crop } from '../pixels/bitmap.ts';
import { ScrollStitcher } from './stitcher.ts';

const WIDTH = 320;
const VIEW = 300;
const at = (x, y, bitmap) => ({ origin: { x, y }, bitmap });
const sheet = (height, ...pieces) => {
  const area = { x: 0, y: 0, width: WIDTH, height };
  return compose([at(0, 0, solid(area, [255, 255, 255])), ...pieces], area);
};
const line = (y, seed, width = 200) => at(20, y, noise({ width, height: 10 }, seed));
const lines = (height, seedOf = (index) => index) =>
  Array.from({ length: Math.floor(height / 24) }, (_, index) => line(index * 24 + 6, seedOf(index)));
const header = at(0, 0, noise({ width: WIDTH, height: 40 }, 9001));
const footer = (height) => at(0, height - 30, noise({ width: WIDTH, height: 30 }, 9002));
const view = (page, top, ...over) => sheet(VIEW, at(0, -top, page), ...over);
const bar = (page, top) => [
  at(WIDTH - 14, 0, solid({ width: 14, height: VIEW }, [240, 240, 240])),
  at(WIDTH - 11, Math.round((top / page.height) * VIEW), solid({ width: 8, height: 40 }, [120, 120, 120])),
];

function stitch([first, ...rest]) {
  const stitcher = new ScrollStitcher(first);
  const kinds = rest.map((frame) => stitcher.add(frame).kind);
  return { picture: stitcher.picture(), joins: stitcher.uncertainJoins, kinds };
}

test('uneven steps under a fixed header and footer give each row once', () => {
  const steps = fc.array(fc.integer({ min: 0, max: 190 }), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(steps, (moves) => {
      const tops = moves.reduce((all, move) => [...all, all.at(-1) + move], [0]);
      const height = tops.at(-1) + VIEW;
      const page = sheet(height, ...lines(height));
      const { picture, joins } = stitch(tops.map((top) => view(page, top, header, footer(VIEW))));
      expect(joins).toEqual([]);
      expect(countDifferences(picture, sheet(height, at(0, 0, page), header, footer(height)))).toBe(0);
    }),
    { seed: 5, numRuns: 60 },
  );
});

test('scrolling up and back again gives the same page', () => {
  const page = sheet(900, ...lines(900));
  const { picture } = stitch(
    [300, 420, 350, 180, 0, 150, 330, 500, 600, 520].map((top) => view(page, top, header)),
  );
  expect(countDifferences(picture, sheet(900, at(0, 0, page), header))).toBe(0);
});

test('a scroll bar, a floating button and a blinking caret do not mislead, and the thumb is painted out', () => {
  const page = sheet(1500, ...lines(1500));
  const button = (height) => at(180, height - 70, noise({ width: 50, height: 50 }, 7));
  const tops = [0, 0, 100, 170, 310, 430, 560, 700, 820, 950, 1080, 1200, 1200];
  const caret = (top) => at(100, 1270 - top, solid({ width: 1, height: 18 }, [0, 0, 0]));
  const { picture, joins, kinds } = stitch(
    tops.map((top, index) =>
      view(page, top, ...bar(page, top), button(VIEW), ...(index % 2 ? [] : [caret(top)])),
    ),
  );
  expect(joins).toEqual([]);
  expect(kinds.at(-1)).toBe('still');
  const content = { x: 0, y: 0, width: WIDTH - 14, height: 1500 };
  const expected = sheet(1500, at(0, 0, page), button(1500));
  expect(countDifferences(crop(picture, content), crop(expected, content))).toBeLessThanOrEqual(18);
  const track = { x: WIDTH - 14, y: 10, width: 14, height: 1470 };
  expect(countDifferences(crop(picture, track), solid(track, [240, 240, 240]))).toBe(0);
});

test('one distinctive line places frames of identical rows and blank gaps', () => {
  const page = sheet(
    1000,
    ...lines(1000, (index) => (index % 6 === 0 ? index + 1 : 0)).filter((_, index) => index % 12 < 8),
  );
  const { picture, joins } = stitch([0, 96, 130, 250, 370, 480, 600, 700].map((top) => view(page, top)));
  expect(joins).toEqual([]);
  expect(countDifferences(picture, page)).toBe(0);
});

const numbered = lines(1000).flatMap(({ origin }, index) => [
  line(origin.y, 100 + Math.floor(index / 15), 10),
  at(40, origin.y, noise({ width: 200, height: 10 }, index % 15)),
]);

test.each([
  ['rows that repeat exactly', sheet(1000, ...lines(1000, () => 0)), 100],
  ['a step of whole rows that repeat exactly', sheet(1000, ...lines(1000, () => 0)), 96],
  ['a blank overlap', sheet(1000, ...lines(140), line(400, 99)), 150],
  ['no overlap', sheet(1000, ...lines(1000)), 400],
  ['no overlap, in a list whose rows nearly recur', sheet(1000, ...numbered), 384],
])('%s: the join is reported, and both frames are kept', (_name, page, top) => {
  const frames = [0, top].map((y) => view(page, y, ...bar(page, y)));
  const { picture, joins } = stitch(frames);
  expect(joins).toEqual([{ frame: 1, row: expect.any(Number) }]);
  const end = { x: 0, y: 150, width: WIDTH, height: 150 };
  expect(countDifferences(crop(picture, { ...end, y: picture.height - 150 }), crop(frames[1], end))).toBe(0);
});

test('a frame of another size is refused', () => {
  expect(() => stitch([sheet(300), sheet(200)])).toThrow(
    'It is 320x200, and the frames before it are 320x300.',
  );
});
