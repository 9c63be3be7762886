import { expect, test } from 'vitest';
import { countDifferences, noise, solid } from '../../e2e/support/pictures/pictures.ts';
import { compose } from '../pixels/bitmap.ts';
import { clamp } from '../pixels/geometry.ts';
import { ScrollSession } from './session.ts';
import { upright } from './upright.ts';
import { WheelDriver } from './wheel-driver.ts';

const WIDTH = 200;
const at = (x, y, bitmap) => ({ origin: { x, y }, bitmap });
const sheet = (height, ...pieces) => {
  const area = { x: 0, y: 0, width: WIDTH, height };
  return compose([at(0, 0, solid(area, [255, 255, 255])), ...pieces], area);
};
const lines = (count, seedOf = (index) => index) =>
  Array.from({ length: count }, (_, index) =>
    at(20, index * 24 + 6, noise({ width: 150, height: 10 }, seedOf(index))),
  );

/** A program that shows `pageAt(time)` through a pane, and takes `glideMs` to scroll. It paints nothing in `stalls`. */
function program(pageAt, { pane = 240, notch = 60, glideMs = 0, axis = 'y', stalls = [] } = {}) {
  let [time, from, to, since] = [0, 0, 0, -Infinity];
  let shown = {};
  return {
    now: () => time,
    pause: async (ms) => void (time += ms),
    same: (a, b) => Buffer.compare(a.data, b.data) === 0,
    turnWheel(notches, along) {
      if (along === axis)
        [from, to, since] = [to, clamp(to + notches * notch, 0, pageAt(time).height - pane), time];
    },
    async grab() {
      if (stalls.some(([start, end]) => time > start && time < end)) return shown.frame;
      const [page, top] = [
        pageAt(time),
        Math.round(from + (to - from) * Math.min(1, (time - since + 1) / glideMs)),
      ];
      if (shown.page !== page || shown.top !== top)
        shown = { page, top, frame: upright(axis, sheet(pane, at(0, -top, page))) };
      return shown.frame;
    },
  };
}

async function capture(stage, axis = 'y') {
  const session = new ScrollSession(stage, await stage.grab());
  const driver = new WheelDriver(session, axis, 120);
  while (await driver.scroll()) expect(stage.now()).toBeLessThan(60_000);
  const page = session.stitcher.page();
  return { session, driver, joins: page.joins, picture: page.picture() };
}

async function expectWhole(page, options) {
  const { picture, joins } = await capture(
    program(() => page, options),
    options?.axis,
  );
  expect(joins).toEqual([]);
  expect(countDifferences(picture, upright(options?.axis ?? 'y', page))).toBe(0);
}

test.each([
  ['sideways', sheet(720, ...lines(30)), { axis: 'x' }],
  [
    'a pane lower than a notch, from the frames on the way',
    sheet(720, ...lines(30)),
    { pane: 110, notch: 120, glideMs: 150 },
  ],
  ['a page that ends on like rows', sheet(970, ...lines(40, (index) => Math.min(index, 14))), { notch: 50 }],
  [
    'a page that starts with like rows',
    sheet(960, ...lines(40, (index) => Math.max(index, 16))),
    { notch: 50 },
  ],
  [
    'a terminal that looks the same after a notch',
    sheet(1200, ...lines(50, (index) => (index > 12 && index < 38 ? 0 : index + 1))),
    { notch: 72 },
  ],
  [
    'a gap that is taller than the pane',
    sheet(1100, ...lines(14), at(0, 760, sheet(340, ...lines(14, (index) => index + 50)))),
  ],
])('%s is captured whole', (_name, page, options) => expectWhole(page, options));

test.each([300, 520, 700])(
  'a program that stalls at %i ms, and then takes every notch at once, loses no row',
  (start) => expectWhole(sheet(1800, ...lines(75)), { glideMs: 100, stalls: [[start, start + 1400]] }),
);

test('a feed that gives no sign for two seconds is waited for', async () => {
  const [short, long] = [20, 35].map((count) => sheet(24 * count, ...lines(count)));
  let reachedAt = Infinity;
  const stage = program((time) => (time < reachedAt + 2000 ? short : long));
  const { turnWheel } = stage;
  let notches = 0;
  stage.turnWheel = (count, axis) => {
    if ((notches += count) * 60 >= short.height - 240) reachedAt = Math.min(reachedAt, stage.now());
    turnWheel(count, axis);
  };
  expect(countDifferences((await capture(stage)).picture, long)).toBe(0);
});

test('like rows that nothing can count are marked', async () => {
  const page = sheet(970, ...lines(40, () => 0));
  const { joins } = await capture(program(() => page, { notch: 50 }));
  expect(joins.length).toBeGreaterThan(0);
});

test('a page that shows one slide after another on its last screen ends', async () => {
  const pages = [1, 2, 3].map((seed) =>
    sheet(720, ...lines(20), at(0, 480, noise({ width: WIDTH, height: 240 }, seed))),
  );
  const { picture } = await capture(program((time) => pages[time < 1500 ? 0 : Math.floor(time / 900) % 3]));
  expect(picture.height).toBe(720);
});

test('a placeholder that stays, where others were filled, is reported', async () => {
  const size = { width: 120, height: 80 };
  const grey = solid(size, [204, 204, 204]);
  const [before, after] = [grey, noise(size, 99)].map((first) =>
    sheet(1200, ...lines(50), at(32, 320, first), at(32, 704, grey)),
  );
  const { driver, picture } = await capture(program((time) => (time < 1500 ? before : after)));
  expect(countDifferences(picture, after)).toBe(0);
  expect(driver.mayBeLoading).toBe(true);
});

test('rewinding takes the page back to its start, and drops the rest', async () => {
  const page = sheet(720, ...lines(30));
  const stage = program(() => page);
  const first = await stage.grab();
  const session = new ScrollSession(stage, first);
  const driver = new WheelDriver(session, 'y', 120);
  for (let step = 0; step < 3; step++) await driver.scroll();
  expect(session.stitcher.page().size.height).toBeGreaterThan(400);
  await driver.rewind();
  expect(countDifferences(session.stitcher.page().picture(), first)).toBe(0);
});
