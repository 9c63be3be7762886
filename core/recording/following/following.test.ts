import { describe, expect, test } from 'vitest';
import { drawText } from '../../../e2e/support/pictures/lettering.ts';
import { solid } from '../../../e2e/support/pictures/pictures.ts';
import { lumaOf, motionFrame } from '../../motion/frame.ts';
import { compose, crop } from '../../pixels/bitmap.ts';
import { containsRect, intersect } from '../../pixels/geometry.ts';
import { placesDuring } from '../track.ts';
import { Look } from './look.ts';
import { searchFootage } from './search.ts';
import { surveyOf } from './survey.ts';
import { follow } from './tracks.ts';

const SCREEN = { x: 0, y: 0, width: 420, height: 260 };
const FPS = 30;
const WORDS = 'frame pixel margin window seam cursor monitor header scroll bitmap palette stride row'.split(
  ' ',
);
const prose = (lines, seed) =>
  drawText(
    Array.from({ length: lines }, (_, line) =>
      [1, 2, 3, 4, 5, 6].map((n) => WORDS[(seed * n + line * line * n + 3 * n * n + line) % 13]).join(' '),
    ).join('\n'),
  );
const at = (x, y, bitmap) => ({ origin: { x, y }, bitmap });
const screen = (...pieces) => lumaOf(compose([at(0, 0, solid(SCREEN, [255, 255, 255])), ...pieces], SCREEN));
const spanOf = (index) => ({ start: index / FPS, end: (index + 1) / FPS });
const nothing = () => undefined;

const footageOf = (planes) => ({
  ...SCREEN,
  noise: 0,
  duration: planes.length / FPS,
  async *frames() {
    for (const [index, plane] of planes.entries()) yield { span: spanOf(index), luma: () => plane };
  },
});

async function trackOf(planes, index, rect) {
  const footage = footageOf(planes);
  const target = {
    rect,
    time: (index + 0.5) / FPS,
    look: Look.distinct(motionFrame(planes[index]), rect),
    lingers: true,
  };
  return (await follow(footage, await surveyOf(footage, nothing), [target], nothing))[0];
}

function expectCovered(track, rects) {
  const uncovered = rects.flatMap((rect, index) => {
    const shown = rect && intersect(rect, SCREEN);
    return !shown || placesDuring(track, spanOf(index)).some((place) => containsRect(place, shown))
      ? []
      : index;
  });
  expect(uncovered).toEqual([]);
}

describe.runIf(process.platform === 'linux')('on drawn text', async () => {
  const [top, foot, other, line] = await Promise.all([
    prose(13, 1),
    prose(13, 4),
    prose(10, 7),
    drawText('sk_live_4Qx8Zt1mWv93KpLd'),
  ]);
  const tall = { ...SCREEN, height: 800 };
  const page = compose(
    [at(0, 0, solid(tall, [255, 255, 255])), at(0, 0, top), at(0, top.height, foot)],
    tall,
  );
  const key = crop(line, { x: 10, y: 10, width: line.width - 20, height: 22 });
  const keyAt = (x, y) => ({ x, y, width: key.width, height: key.height });

  test('a box follows a page out of view and back, earlier and later', async () => {
    const tops = [0, 30, 75, 140, 220, 300, 380, 440, 380, 290, 281, 150];
    const planes = tops.map((top) => screen(at(0, -top, page), at(40, 270 - top, key)));
    const track = await trackOf(planes, 3, keyAt(40, 130));
    expectCovered(
      track,
      tops.map((top) => keyAt(40, 270 - top)),
    );
    expect(placesDuring(track, spanOf(7))).toEqual([]);
  });

  test('a box on an empty field stays while it is typed in, and then goes with its window', async () => {
    const typed = (share) =>
      crop(key, { x: 0, y: 0, width: Math.max(1, Math.round(share * key.width)), height: 22 });
    const states = [
      [0, 0],
      [0, 0.3],
      [0, 0.6],
      [0, 1],
      [23, 1],
      [61, 1],
      [140, 1],
    ];
    const field = solid(key, [255, 255, 255]);
    const planes = states.map(([x, share]) =>
      screen(at(x, 0, other), at(x + 40, 100, field), at(x + 40, 100, typed(share))),
    );
    expectCovered(
      await trackOf(planes, 0, keyAt(40, 100)),
      states.map(([x]) => keyAt(x + 40, 100)),
    );
  });

  test('content that goes without a trace leaves its box in place, unsure, until it is seen elsewhere', async () => {
    const planes = [
      screen(at(0, 0, page), at(40, 100, key)),
      screen(at(5, 3, other)),
      screen(at(9, 0, page), at(130, 201, key)),
    ];
    const track = await trackOf(planes, 0, keyAt(40, 100));
    expectCovered(track, [keyAt(40, 100), keyAt(40, 100), keyAt(130, 201)]);
    expect(track.map(({ isSure }) => isSure)).toEqual([true, false, true]);
  });

  test('what was typed into a boxed field is known again after a change of view', async () => {
    const blank = solid(key, [255, 255, 255]);
    const form = (x, y, content) => screen(at(x, y, other), at(x + 40, y + 100, content));
    const planes = [
      form(0, 0, blank),
      form(0, 0, key),
      screen(at(3, -60, page)),
      screen(at(3, -95, page)),
      form(70, 41, key),
    ];
    expectCovered(await trackOf(planes, 0, keyAt(40, 100)), [
      keyAt(40, 100),
      keyAt(40, 100),
      null,
      null,
      keyAt(110, 141),
    ]);
  });

  test('a box over a whole pane stays while that scrolls', async () => {
    const pane = { x: 16, y: 48, width: 352, height: 160 };
    const planes = [0, 23, 46, 69, 92].map((y) =>
      screen(at(0, -200, other), at(pane.x, pane.y, crop(page, { ...pane, x: 0, y }))),
    );
    expectCovered(
      await trackOf(planes, 2, pane),
      planes.map(() => pane),
    );
  });

  test('a search reads a frame that shows only once, and does not read a page again as it scrolls', async () => {
    const tops = Array.from({ length: 30 }, (_, index) => 7 * index);
    const planes = tops.map((top, index) =>
      screen(at(0, -top, page), ...(index === 12 ? [at(60, 120, key)] : [])),
    );
    const row = (plane, y) => Buffer.from(plane.luma.subarray(y * SCREEN.width, (y + 1) * SCREEN.width));
    let reads = 0;
    async function read(band) {
      reads++;
      const y = Array.from({ length: band.height }, (_, y) => y).find((y) =>
        row(band, y).equals(row(planes[12], 132)),
      );
      return y === undefined ? [] : [{ kind: 'token', box: keyAt(60, y - 12) }];
    }
    const { secrets } = await searchFootage(footageOf(planes), read, nothing);
    expect(secrets).toHaveLength(1);
    expectCovered(
      secrets[0].track,
      tops.map((_, index) => (index === 12 ? keyAt(60, 120) : null)),
    );
    expect(reads).toBeLessThanOrEqual(5);
  });
});
