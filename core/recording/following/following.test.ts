import { describe, expect, test } from 'vitest';
import { drawText } from '../../../e2e/support/pictures/lettering.ts';
import { noise, solid } from '../../../e2e/support/pictures/pictures.ts';
import { lumaOf, motionFrame, NOISE } from '../../motion/frame.ts';
import { Grid } from '../../motion/grid.ts';
import { compose, crop } from '../../pixels/bitmap.ts';
import { containsRect, intersect } from '../../pixels/geometry.ts';
import { placesDuring } from '../track.ts';
import { Look } from './look.ts';
import { Recall } from './recall.ts';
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

  /** A reader that knows one secret, and only by all of its rows. */
  const readerOf = (secret) => {
    const { luma, width, height } = lumaOf(secret);
    const row = (y) => Buffer.from(luma.subarray(y * width, (y + 1) * width));
    const rows = Array.from({ length: height }, (_, y) => row(y));
    return async (band) => {
      const bytes = Buffer.from(band.luma);
      const start = bytes.indexOf(rows[height >> 1]) - (height >> 1) * band.width;
      const isWhole =
        start >= 0 &&
        rows.every((each, y) => bytes.indexOf(each, start + y * band.width) === start + y * band.width);
      const box = { x: start % band.width, y: Math.floor(start / band.width), width, height };
      return isWhole ? [{ kind: 'token', box }] : [];
    };
  };
  const search = async (planes, secret) =>
    (await searchFootage(footageOf(planes), readerOf(secret), nothing)).secrets;
  const tokenIn = async (planes, secret) =>
    (await search(planes, secret)).find(({ kind }) => kind === 'token').track;
  const pin = crop(await drawText('4821'), { x: 10, y: 13, width: 42, height: 16 });
  const pinAt = (x, y) => ({ x, y, width: pin.width, height: pin.height });

  test('a secret no larger than the pointer is found in a single frame, and when it comes as the page scrolls', async () => {
    const still = [0, 1, 2, 3, 4, 5].map((index) =>
      screen(at(0, 0, other), ...(index === 3 ? [at(368, 96, pin)] : [])),
    );
    expectCovered(await tokenIn(still, pin), [null, null, null, pinAt(368, 96)]);

    const tops = [...Array(40).fill(0), 5, 10, 15, 20];
    const places = tops.map((top) => (top >= 10 ? pinAt(160, 122 - top) : null));
    const blank = solid({ width: 80, height: 48 }, [255, 255, 255]);
    const scrolled = tops.map((top, index) =>
      screen(
        at(0, -top, other),
        at(144, 104 - top, blank),
        ...(places[index] ? [at(160, 122 - top, pin)] : []),
      ),
    );
    expectCovered(await tokenIn(scrolled, pin), places);
  });

  test('a pointer that crosses a page has nothing read', async () => {
    const pointer = solid({ width: 12, height: 19 }, [0, 0, 0]);
    const planes = Array.from({ length: 60 }, (_, index) =>
      screen(at(0, 0, other), ...(index >= 35 ? [at(14 * (index - 35), 90, pointer)] : [])),
    );
    let reads = 0;
    await searchFootage(footageOf(planes), async () => (reads++, []), nothing);
    expect(reads).toBeLessThanOrEqual(2);
  });

  test('half a line that never shows whole is covered, where there are secrets', async () => {
    const header = at(0, 0, solid({ ...SCREEN, height: 30 }, [40, 70, 100]));
    const half = screen(
      at(0, 60, other),
      at(40, 19, crop(page, { x: 10, y: 10, width: 200, height: 22 })),
      header,
    );
    const elsewhere = screen(at(7, 40, foot), at(40, 100, key), header);
    const secrets = await search([elsewhere, half, elsewhere], key);
    const cut = secrets.filter(({ kind, rect }) => kind === 'cut-off' && rect.y === 30);
    expectCovered(cut[0].track, [null, { x: 50, y: 30, width: 170, height: 6 }]);
    expect(await search([half], key)).toEqual([]);
  });

  test('half a line that scrolls into view is left readable', async () => {
    const planes = [0, 0, 9, 40, 90].map((top) => screen(at(0, 10 - top, page), at(40, 150 - top, key)));
    const cut = (await search(planes, key)).filter(({ kind }) => kind === 'cut-off');
    expect(cut.filter(({ time }) => time < 4 / FPS)).toEqual([]);
  });

  test('a field is covered while it is typed in, and not while it is empty', async () => {
    const typed = (width) => [at(40, 100, crop(key, { x: 0, y: 0, width, height: 22 }))];
    const blank = at(30, 96, solid({ width: 260, height: 30 }, [255, 255, 255]));
    const planes = [[], [], typed(30), typed(90), typed(key.width)].map((pieces) =>
      screen(at(0, 0, other), blank, ...pieces),
    );
    const track = await tokenIn(planes, key);
    expectCovered(track, [null, null, keyAt(40, 100), keyAt(40, 100), keyAt(40, 100)]);
    expect(track[0].start).toBe(2 / FPS);
  });

  test('a box finds its words again after a zoom', async () => {
    const big = await drawText('sk_live_4Qx8Zt1mWv93KpLd', 'black', 'white', { size: 20 });
    const zoomed = await drawText(
      'frame pixel margin\nwindow seam cursor\nmonitor header',
      'black',
      'white',
      { size: 20 },
    );
    const planes = [screen(at(0, 0, page), at(40, 100, key)), screen(at(0, 0, zoomed), at(50, 170, big))];
    const [footage, rect] = [footageOf(planes), keyAt(40, 100)];
    const target = {
      rect,
      time: 0,
      look: Look.distinct(motionFrame(planes[0]), rect),
      lingers: true,
      words: async () => ['sk'],
    };
    const [track] = await follow(footage, await surveyOf(footage, nothing), [target], nothing, {
      find: readerOf(big),
    });
    expectCovered(track, [rect, { x: 50, y: 170, width: big.width, height: big.height }]);
  });

  test('what comes back after compression is not read again, but a sign that differs is', async () => {
    const recall = new Recall(NOISE.compressed);
    function read(seed, top, secret) {
      const plane = screen(at(0, -top, page), at(40, 100 - top, secret));
      const { data } = noise(plane, seed);
      const luma = { ...plane, luma: plane.luma.map((level, i) => 16 + 0.85 * level + (data[4 * i] % 5)) };
      const unread = new Uint8Array(new Grid(plane).count).fill(1, 0, 27 * 9);
      const box = keyAt(40, 100 - top);
      return recall.read({ luma, frame: motionFrame(luma, NOISE.compressed), unread }, async () => [
        { kind: 'token', box },
      ]);
    }
    expect((await read(1, 0, key)).found).toHaveLength(1);
    expect(await read(2, 21, key)).toMatchObject({ bands: [], recalled: [{ box: keyAt(40, 79) }] });
    const changed = crop(await drawText('sk_live_4Qx8Zt1mWv98KpLd'), {
      x: 10,
      y: 10,
      width: key.width,
      height: 22,
    });
    expect((await read(3, 21, changed)).bands).toHaveLength(1);
  });
});
