import fc from 'fast-check';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { countDifferences, noise } from '../../../e2e/support/pictures/pictures.ts';
import { run } from '../../../e2e/support/system/processes.ts';
import { decodeFrames, probe } from '../../../e2e/support/pictures/video.ts';
import { createBitmap, crop, forEachRow, pixelWords } from '../../pixels/bitmap.ts';
import { encodeGif } from './encode.ts';

const SIZE = { width: 160, height: 120 };
const WHOLE = { x: 0, y: 0, ...SIZE };

/** `before` with `box` filled by random picks among `count` colours, which `family` chooses. */
function speckled(before, box, count, family, seed) {
  const bitmap = before ? { ...before, data: before.data.slice() } : createBitmap(SIZE, 'rgba');
  const [palette, picks] = [
    pixelWords(noise({ width: count, height: 1 }, family)),
    pixelWords(noise(SIZE, seed)),
  ];
  forEachRow({ origin: WHOLE, bitmap }, box, (from, to) => {
    for (let at = from; at < to; at++) pixelWords(bitmap)[at] = palette[(picks[at] & 0xffff) % count];
  });
  return bitmap;
}

function gradient(shift) {
  const bitmap = createBitmap(SIZE, 'rgba');
  for (let y = 0, at = 0; y < SIZE.height; y++)
    for (let x = 0; x < SIZE.width; x++, at += 4) bitmap.data.set([x, y, shift + (x + y) / 4, 255], at);
  return bitmap;
}

describe.runIf(process.platform === 'linux')('a GIF, as FFmpeg reads it', () => {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-gif-'));
  const path = join(folder, 'clip.gif');
  afterAll(() => rmSync(folder, { recursive: true }));

  async function write(bitmaps, { fps = 10, duration = bitmaps.length / fps, isExact = true } = {}) {
    const frames = () => bitmaps.map((bitmap, index) => ({ bitmap, time: index / fps }));
    await writeFile(path, encodeGif({ ...SIZE, duration, isExact, frames }));
    return statSync(path).size;
  }

  async function shownAt(times) {
    const frames = await decodeFrames(path);
    return times.map((time) => frames.findLast((frame) => frame.time <= time + 0.001));
  }

  async function expectExact(bitmaps) {
    await write(bitmaps);
    const shown = await shownAt(bitmaps.map((_, index) => index / 10));
    expect(shown.map((frame, index) => countDifferences(frame, bitmaps[index]))).toEqual(
      bitmaps.map(() => 0),
    );
  }

  it('is exact while each frame has 256 colours or fewer, whatever the clip has in all', async () => {
    const boxes = fc.record({
      x: fc.nat(100),
      y: fc.nat(100),
      width: fc.integer({ min: 1, max: 160 }),
      height: fc.integer({ min: 1, max: 120 }),
    });
    const scenes = fc.array(
      fc.tuple(fc.constantFrom(1, 2, 3, 4, 16, 128, 255, 256), fc.array(boxes, { maxLength: 3 })),
      { minLength: 1, maxLength: 3 },
    );
    await fc.assert(
      fc.asyncProperty(scenes, async (chosen) => {
        const bitmaps = [];
        for (const [family, [count, changes]] of chosen.entries())
          for (const box of [WHOLE, ...changes])
            bitmaps.push(speckled(bitmaps.at(-1), box, count, family, 10 + bitmaps.length));
        await expectExact(bitmaps);
      }),
      { seed: 1, numRuns: 5 },
    );
  });

  it('is exact again once a rich scene has gone, and ImageMagick reads the same', async () => {
    const rich = speckled(speckled(null, WHOLE, 200, 1, 1), { ...WHOLE, width: 60 }, 5000, 2, 2);
    const simple = speckled(rich, { ...WHOLE, width: 60 }, 200, 1, 3);
    await write([rich, simple]);
    expect(countDifferences((await shownAt([0.1]))[0], simple)).toBe(0);
    const pixels = await run('convert', [path, '-coalesce', '-delete', '0', '-depth', '8', 'rgba:-']);
    expect(Buffer.compare(pixels, simple.data)).toBe(0);
  });

  it('spends nothing on still time, and little on a small change', async () => {
    const still = speckled(null, WHOLE, 16, 1, 1);
    const one = await write([still]);
    expect(await write(Array(300).fill(still))).toBe(one);
    expect((await probe(path)).duration).toBe(30);
    expect(await write([still, speckled(still, { x: 9, y: 9, width: 4, height: 4 }, 16, 1, 2)])).toBeLessThan(
      one + 50,
    );
  });

  it.each([24, 30, 60])(
    'has its true length at %i frames a second, with no delay that browsers stretch',
    async (fps) => {
      const box = { ...WHOLE, height: 1 };
      const first = speckled(null, WHOLE, 4, 1, 0);
      await write(
        Array.from({ length: 3 * fps }, (_, index) => speckled(first, box, 4, 1, index)),
        { fps },
      );
      const { duration, times } = await probe(path);
      expect(duration).toBeCloseTo(3, 5);
      expect(times.length).toBeGreaterThanOrEqual(3 * Math.min(fps, 40));
      expect(Math.min(...times.slice(1).map((time, index) => time - times[index]))).toBeGreaterThan(0.019);
    },
  );

  it('holds a picture for longer than one delay can say', async () => {
    await write([speckled(null, WHOLE, 2, 1, 1)], { duration: 700 });
    expect((await probe(path)).duration).toBe(700);
  });

  it('quantises a rich scene closely, and never recolours what has not changed', async () => {
    const corner = { x: 0, y: 0, width: 40, height: 120 };
    const rest = { x: 40, y: 0, width: 120, height: 120 };
    const bitmaps = [
      gradient(0),
      ...[1, 2, 3].map((family) => speckled(gradient(0), corner, 30, family, family)),
    ];
    await write(bitmaps);
    const shown = (await shownAt([0, 0.1, 0.2, 0.3])).map((frame) => crop(frame, rest));
    expect(shown.map((frame) => countDifferences(frame, shown[0]))).toEqual([0, 0, 0, 0]);
    const wanted = crop(bitmaps[0], rest).data;
    const meanSquare =
      shown[0].data.reduce((sum, level, at) => sum + (level - wanted[at]) ** 2, 0) / (wanted.length * 0.75);
    expect(10 * Math.log10(255 ** 2 / meanSquare)).toBeGreaterThan(36);
  });

  it('takes the noise of a video codec for no change', async () => {
    await write([gradient(0), gradient(2), gradient(1), gradient(40)], { isExact: false });
    expect((await probe(path)).times).toEqual([0, 0.3]);
  });
});
