import { beforeAll, describe, expect, test } from 'vitest';
import { drawText } from '../../e2e/support/pictures/lettering.ts';
import { noise, solid } from '../../e2e/support/pictures/pictures.ts';
import { run } from '../../e2e/support/system/processes.ts';
import { compose, crop } from '../pixels/bitmap.ts';
import { clamp, containsRect, inflate, translate } from '../pixels/geometry.ts';
import { followBox } from './follow.ts';
import { lumaOf, motionFrame, NOISE, sharpnessOf } from './frame.ts';
import { motionBetween } from './motion.ts';
import { findPatch, patchOf } from './patch.ts';

const SCREEN = { x: 0, y: 0, width: 640, height: 400 };
const WORDS = 'frame pixel margin window seam cursor monitor header scroll bitmap palette stride row'.split(
  ' ',
);
const at = (x, y, bitmap) => ({ origin: { x, y }, bitmap });
const screen = (...pieces) => compose([at(0, 0, solid(SCREEN, [255, 255, 255])), ...pieces], SCREEN);

function prose(lines, words, seed) {
  const picks = noise({ width: lines * words, height: 1 }, seed).data;
  const word = (index) => WORDS[picks[4 * index] % WORDS.length];
  return Array.from({ length: lines }, (_, line) =>
    Array.from({ length: words }, (_, index) => word(line * words + index)).join(' '),
  ).join('\n');
}

/** The Y planes that FFmpeg gets back from what it encoded. */
async function through(bitmaps, codec, format) {
  const { width, height } = SCREEN;
  const raw = ['-f', 'rawvideo', '-pix_fmt', 'rgba', '-s', `${width}x${height}`, '-i', '-'];
  const input = Buffer.concat(bitmaps.map(({ data }) => data));
  const encoded = await run('ffmpeg', [...raw, ...codec.split(' '), '-f', format, '-'], { input });
  const planes = await run('ffmpeg', ['-f', format, '-i', '-', '-f', 'rawvideo', '-pix_fmt', 'gray', '-'], {
    input: encoded,
  });
  return bitmaps.map((_, index) =>
    motionFrame(
      { width, height, luma: planes.subarray(index * width * height, (index + 1) * width * height) },
      NOISE.compressed,
    ),
  );
}

describe.runIf(process.platform === 'linux').each([
  ['exact frames', async (bitmaps) => bitmaps.map((bitmap) => motionFrame(lumaOf(bitmap)))],
  ['JPEG', (bitmaps) => through(bitmaps, '-c:v mjpeg -q:v 8', 'mjpeg')],
  ['H.264', (bitmaps) => through(bitmaps, '-c:v libx264 -preset veryfast -crf 30 -pix_fmt yuv420p', 'h264')],
])('%s', (_name, framesOf) => {
  let page, side, note;
  beforeAll(async () => {
    const parts = await Promise.all([4, 5, 6, 7].map((seed) => drawText(prose(10, 8, seed))));
    page = compose(
      parts.map((part, index) => at(0, index * (part.height - 16), part)),
      { x: 0, y: 0, width: 420, height: 1000 },
    );
    [side, note] = await Promise.all([
      drawText(prose(12, 1, 2), 'white', '#234'),
      drawText(prose(5, 4, 3), '#333', '#fec'),
    ]);
  });
  const video = (seed) => at(540, 100, noise({ width: 96, height: 96 }, seed));
  const scrolled = (top, ...more) => screen(at(110, -top, page), at(0, 0, side), ...more);
  const regionAt = ({ regions }, rect) => regions.filter((region) => containsRect(region.rect, rect));

  test('a page moved, its side bar stood still, and a video changed by itself', async () => {
    const motion = motionBetween(...(await framesOf([scrolled(0, video(1)), scrolled(137, video(2))])));
    expect(motion.shifts).toEqual([{ x: 0, y: -137 }]);
    expect(regionAt(motion, { x: 140, y: 30, width: 300, height: 200 })).toMatchObject([{ kind: 'moved' }]);
    expect(regionAt(motion, { x: 16, y: 30, width: 30, height: 250 })).toMatchObject([{ kind: 'still' }]);
    expect(regionAt(motion, inflate({ x: 540, y: 100, width: 96, height: 96 }, -16)).at(-1).kind).toBe(
      'changed',
    );
  });

  test('nothing moves in a picture that is shown twice', async () => {
    const { shifts, regions } = motionBetween(...(await framesOf([scrolled(0), scrolled(0)])));
    expect(shifts).toEqual([]);
    expect(new Set(regions.map(({ kind }) => kind))).toEqual(new Set(['still']));
  });

  test('boxes follow a window that is dragged, the page that scrolls behind it, and neither', async () => {
    const steps = [
      [0, 300, 200],
      [3, 289, 207],
      [40, 240, 231],
      [41, 330, 150],
      [150, 331, 149],
    ];
    const frames = await framesOf(steps.map(([top, x, y]) => scrolled(top, at(x, y, note))));
    const boxesAt = ([top, x, y]) => [
      { x: x + 12, y: y + 36, width: 120, height: 22 },
      { x: 122, y: 220 - top, width: 100, height: 22 },
      { x: 10, y: 60, width: 70, height: 22 },
    ];
    for (let index = 1; index < steps.length; index++) {
      const motion = motionBetween(frames[index - 1], frames[index]);
      expect(boxesAt(steps[index - 1]).map((box) => followBox(motion, box))).toEqual(
        boxesAt(steps[index]).map((box) => ({ places: [box], isSure: true })),
      );
    }
  });

  test('a box goes with its surroundings while its content changes, and half out of sight', async () => {
    const field = (top, row) => at(200, 200 - top, crop(note, { x: 12, y: row, width: 90, height: 22 }));
    const motion = motionBetween(
      ...(await framesOf([scrolled(0, field(0, 10)), scrolled(48, field(48, 62))])),
    );
    for (const box of [
      { x: 200, y: 200, width: 90, height: 22 },
      { x: 122, y: 36, width: 200, height: 46 },
    ])
      expect(followBox(motion, box)).toEqual({ places: [translate(box, 0, -48)], isSure: true });
  });

  test('a box whose content has gone keeps its place, and is unsure', async () => {
    const box = { x: 312, y: 212, width: 150, height: 46 };
    const motion = motionBetween(...(await framesOf([screen(at(300, 200, note)), screen()])));
    expect(followBox(motion, box)).toEqual({ places: [box], isSure: false });
  });

  test('a patch is found again anywhere, half out of sight too, and only where it is', async () => {
    const [first, back, half, gone] = await framesOf([
      scrolled(0, at(300, 200, note)),
      scrolled(300, at(151, 33, note)),
      scrolled(200, at(540, 77, note)),
      scrolled(100),
    ]);
    const patch = patchOf(first, { x: 310, y: 210, width: 180, height: 48 });
    expect([back, half, gone].map((frame) => findPatch(patch, frame).map(({ shift }) => shift))).toEqual([
      [{ x: -149, y: -167 }],
      [{ x: 240, y: -123 }],
      [],
    ]);
  });
});

test('a hint decides between rows that are all alike', () => {
  const row = noise({ width: 300, height: 12 }, 1);
  const rows = (top) =>
    motionFrame(lumaOf(screen(...Array.from({ length: 20 }, (_, index) => at(20, 30 * index - top, row)))));
  expect(motionBetween(rows(0), rows(70), [{ x: 0, y: -70 }]).shifts[0]).toEqual({ x: 0, y: -70 });
});

test('frames of two sizes are refused', () => {
  const [small, large] = [10, 20].map((width) => motionFrame(lumaOf(noise({ width, height: 10 }, 1))));
  expect(() => motionBetween(small, large)).toThrow('Frames of 10x10 and 20x10 cannot be compared.');
});

test.each([1, 4, 5, 18, 23])(
  'a frame %i pixels wide is softened, and its edges listed, pixel for pixel',
  (width) => {
    const plane = lumaOf(noise({ width, height: 6 }, width));
    plane.luma.fill(90, 0, 2 * width + 2);
    const level = ({ luma }, x, y) => luma[clamp(y, 0, 5) * width + clamp(x, 0, width - 1)];
    const weighed = (value) => value(-1) + 2 * value(0) + value(1);
    const pixels = Array.from(plane.luma, (_, i) => ({ i, x: i % width, y: Math.floor(i / width) }));
    expect([...motionFrame(plane, NOISE.compressed).luma]).toEqual(
      pixels.map(({ x, y }) => (weighed((dx) => weighed((dy) => level(plane, x + dx, y + dy))) + 8) >> 4),
    );
    for (const frame of [motionFrame(plane), motionFrame(plane, NOISE.compressed)]) {
      const isEdge = ({ i, x, y }) => x < width - 1 && y < 5 && sharpnessOf(frame, i) >= frame.threshold;
      expect([...frame.edges]).toEqual(pixels.filter(isEdge).map(({ i }) => i));
    }
  },
);
