import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isFullRun } from '../../e2e/support/full-run.ts';
import { countDifferences, noise, solid } from '../../e2e/support/pictures/pictures.ts';
import { compose, crop } from '../pixels/bitmap.ts';
import { ScrollStitcher } from './stitcher.ts';
import { upright } from './upright.ts';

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

function stitch([first, ...rest], options, clues) {
  const stitcher = new ScrollStitcher(first, options);
  const kinds = rest.map((frame) => stitcher.add(frame, clues).kind);
  const page = stitcher.page();
  return { picture: page.picture(), joins: page.joins, kinds, page };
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
    { seed: 5, numRuns: isFullRun ? 60 : 8 },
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
  expect(joins).toMatchObject([{ frame: 1 }]);
  const end = { x: 0, y: 150, width: WIDTH - 14, height: 150 };
  expect(countDifferences(crop(picture, { ...end, y: picture.height - 150 }), crop(frames[1], end))).toBe(0);
});

const TOPS = [0, 90, 200, 310, 400, 500, 600];
const LONG = sheet(900, ...lines(900));

test('a page that scrolls sideways is found to, and its fixed first column shows once', () => {
  const { picture, joins } = stitch(TOPS.map((top) => upright('x', view(LONG, top, header))));
  expect(joins).toEqual([]);
  expect(countDifferences(picture, upright('x', sheet(900, at(0, 0, LONG), header)))).toBe(0);
});

test('a side bar shows once, with what it has at its foot at the end', () => {
  const side = (height) => [
    at(240, 0, solid({ width: 80, height }, [30, 40, 60])),
    at(250, 10, noise({ width: 60, height: 100 }, 3)),
    at(250, height - 40, noise({ width: 60, height: 30 }, 4)),
  ];
  const { picture } = stitch(TOPS.map((top) => view(LONG, top, ...side(VIEW))));
  expect(countDifferences(picture, sheet(900, at(0, 0, LONG), ...side(900)))).toBe(0);
});

test('a side bar that scrolls at first, and then sticks, shows where the page has it', () => {
  const side = (y) => at(250, y, noise({ width: 60, height: 170 }, 3));
  const { picture } = stitch(TOPS.map((top) => view(LONG, top, side(Math.max(10, 120 - top)))));
  expect(countDifferences(picture, sheet(900, at(0, 0, LONG), side(120)))).toBe(0);
});

test('a button at mid-height shows once beside the text, and never over it', () => {
  const button = (x) => at(x, 135, noise({ width: 30, height: 30 }, 5));
  const tops = Array.from({ length: 11 }, (_, index) => 60 * index);
  const [beside, over] = [260, 100].map((x) => stitch(tops.map((top) => view(LONG, top, button(x)))).picture);
  expect(countDifferences(beside, sheet(900, at(0, 0, LONG), button(260)))).toBe(0);
  expect(countDifferences(over, LONG)).toBe(0);
});

test('a fixed thing that no frame sees past is reported', () => {
  const { page } = stitch(
    [0, 100, 200, 300].map((top) => view(LONG, top, at(120, 50, noise({ width: 50, height: 200 }, 6)))),
  );
  expect(page.isPartlyCovered).toBe(true);
});

test('a picture that arrives late is taken as it then was', () => {
  const size = { width: 150, height: 70 };
  const pageWith = (picture) => sheet(900, at(0, 0, LONG), at(30, 390, picture));
  const [before, after] = [pageWith(solid(size, [204, 204, 204])), pageWith(noise(size, 8))];
  const { picture } = stitch(
    [0, 110, 220, 320, 430, 520, 600].map((top) => view(top < 300 ? before : after, top)),
  );
  expect(countDifferences(picture, after)).toBe(0);
});

test('a picture that arrives while a button is over it is whole', () => {
  const size = { width: 180, height: 70 };
  const pageWith = (picture) => sheet(900, at(0, 0, LONG), at(30, 430, picture));
  const [before, after] = [pageWith(solid(size, [204, 204, 204])), pageWith(noise(size, 8))];
  const button = at(180, 140, noise({ width: 32, height: 32 }, 5));
  const tops = Array.from({ length: 11 }, (_, index) => 60 * index);
  const { picture } = stitch(tops.map((top) => view(top < 300 ? before : after, top, button)));
  const around = { x: 0, y: 400, width: WIDTH, height: 130 };
  expect(countDifferences(crop(picture, around), crop(after, around))).toBe(0);
});

test('one line of overlap does not place a numbered line on another', () => {
  const numberedAt = (y, number) => [line(y, number, 10), at(48, y, noise({ width: 200, height: 10 }, 77))];
  const others = lines(700).filter(({ origin }) => origin.y < 260 || origin.y > 390);
  const page = sheet(700, ...others, ...numberedAt(276, 100), ...numberedAt(372, 101));
  expect(stitch([view(page, 0), view(page, 360)]).kinds).toEqual(['uncertain']);
});

test("the wheel's step places rows that are all alike, and so does the thumb of a scroll bar", () => {
  const page = sheet(1000, ...lines(1000, () => 0));
  const tops = [0, 100, 200, 300];
  const thumb = (top) => at(WIDTH - 11, 0.3 * top, solid({ width: 8, height: 90 }, [120, 120, 120]));
  for (const { picture, joins } of [
    stitch(
      tops.map((top) => view(page, top)),
      {},
      { expected: 100 },
    ),
    stitch([0, 50, 100, 200, 300].map((top) => view(page, top, thumb(top)))),
  ]) {
    expect(joins).toEqual([]);
    expect(countDifferences(picture, crop(page, { x: 0, y: 0, width: WIDTH, height: 600 }))).toBe(0);
  }
});

test('of frames that reach past the selection, nothing fixed outside it shows', () => {
  const selection = { x: 10, y: 100, width: 300, height: 40 };
  const fixed = [
    header,
    at(250, 200, noise({ width: 40, height: 30 }, 5)),
    at(0, 50, noise({ width: 14, height: 45 }, 6)),
  ];
  const { picture } = stitch(
    TOPS.map((top) => view(LONG, top, ...fixed)),
    { selection },
  );
  expect(countDifferences(picture, crop(LONG, { ...selection, height: 640 }))).toBe(0);
});

test('frames that never join give nothing from outside the selection', () => {
  const selection = { x: 10, y: 100, width: 300, height: 40 };
  const frames = [1, 2].map((seed) => noise({ width: WIDTH, height: VIEW }, seed));
  const both = frames.map((frame, index) => at(0, 40 * index, crop(frame, selection)));
  expect(
    countDifferences(
      stitch(frames, { selection }).picture,
      compose(both, { x: 0, y: 0, width: 300, height: 80 }),
    ),
  ).toBe(0);
});

test('a button that the last two frames both have over the page shows whole', () => {
  const button = (height) => at(150, height - 60, noise({ width: 60, height: 40 }, 5));
  const { picture } = stitch([0, 120, 240, 360, 470, 580, 600].map((top) => view(LONG, top, button(VIEW))));
  expect(countDifferences(picture, sheet(900, at(0, 0, LONG), button(900)))).toBe(0);
});

test('a frame of another size is refused', () => {
  expect(() => stitch([sheet(300), sheet(200)])).toThrow(
    'It is 320x200, and the frames before it are 320x300.',
  );
});
