import { expect, test } from 'vitest';
import { noise, pixelAt, solid } from '../../e2e/support/pictures/pictures.ts';
import { redactionOf } from '../document/annotations.ts';
import { bareDocument } from '../document/document.ts';
import { flatten } from '../document/flatten.ts';
import { compose } from '../pixels/bitmap.ts';
import { carryOver } from './carry-over.ts';
import { ScrollStitcher } from './stitcher.ts';
import { upright, uprightRect } from './upright.ts';

const FRAME = { x: 0, y: 0, width: 300, height: 240 };
const at = (x, y, bitmap) => ({ origin: { x, y }, bitmap });
const lines = Array.from({ length: 25 }, (_, index) =>
  at(80, index * 24 + 6, noise({ width: 120, height: 10 }, index)),
);

/** Pure greens, which noise does not have. */
function secret(seed) {
  const bitmap = noise({ width: 40, height: 12 }, seed);
  bitmap.data.forEach((level, i) => (bitmap.data[i] = [0, level | 0x40, 0, 255][i % 4]));
  return bitmap;
}

const frameAt = (top, fixed, page) =>
  compose(
    [
      at(0, 0, solid(FRAME, [255, 255, 255])),
      ...[...lines, ...page].map(({ origin, bitmap }) => at(origin.x, origin.y - top, bitmap)),
      ...fixed,
    ],
    FRAME,
  );

function greenIn(picture) {
  let count = 0;
  for (let y = 0; y < picture.height; y++)
    for (let x = 0; x < picture.width; x++) {
      const [red, green, blue] = pixelAt(picture, x, y);
      count += Number(red === 0 && blue === 0 && green >= 0x40);
    }
  return count;
}

test.each(
  [
    [
      'on the page, and again further down',
      [],
      [at(210, 100, secret(1)), at(210, 460, secret(1))],
      [0, 90, 180, 270, 360],
    ],
    ['on a page that is scrolled up', [], [at(210, 460, secret(1))], [360, 270, 180, 90, 0]],
    ['on a button that floats', [at(230, 190, secret(1))], [], [0, 90, 180, 270, 360]],
    [
      'at the foot of a side bar',
      [at(10, 200, secret(1)), at(10, 10, noise({ width: 40, height: 100 }, 2))],
      [],
      [0, 90, 180, 270, 360],
    ],
    ['on a button, across an uncertain join', [at(230, 120, secret(1))], [], [0, 60, 360]],
  ].flatMap((row) => ['y', 'x'].map((axis) => [axis, ...row])),
)('along %s, a box hides a secret %s', (axis, _name, fixed, content, tops) => {
  const [first, ...rest] = tops.map((top) => upright(axis, frameAt(top, fixed, content)));
  const stitcher = new ScrollStitcher(first);
  for (const frame of rest) stitcher.add(frame);
  const page = stitcher.page();
  const picture = page.picture();
  const { x, y } = fixed[0]?.origin ?? { x: 210, y: 100 };
  const box = redactionOf('box', uprightRect(axis, { x: x - 2, y: y - 2, width: 44, height: 16 }));
  const { annotations } = carryOver([at(0, 0, first)], [box], uprightRect(axis, FRAME), {
    page,
    picture,
    since: 0,
  });
  const document = { ...bareDocument({ x: 0, y: 0, ...page.size }), annotations };
  expect(greenIn(picture)).toBeGreaterThan(400);
  expect(greenIn(flatten([at(0, 0, picture)], document, []))).toBe(0);
});
