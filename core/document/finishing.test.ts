import { expect, test } from 'vitest';
import { countDifferences, magicked, noise, pixelAt, solid } from '../../e2e/support/pictures/pictures.ts';
import { crop, pixelWords } from '../pixels/bitmap.ts';
import { bareDocument } from './document.ts';
import { checkLimits, finished } from './finishing.ts';
import { flatten } from './flatten.ts';

const AREA = { x: 0, y: 0, width: 120, height: 80 };
const PLAIN = { padding: 40, radius: 0, shadow: 0, background: { kind: 'colour', colour: '#102030' } };
const onLinux = test.runIf(process.platform === 'linux');
const CLEAR = { kind: 'clear' };
const inFrame = (picture, frame) =>
  finished(picture, { ...bareDocument(AREA), frame: { ...PLAIN, ...frame } });
const inner = (picture) => crop(picture, { ...AREA, x: 40, y: 40 });

onLinux.each(['rgba', 'bgrx'])(
  "padding in a colour is ImageMagick's border, around %s pixels",
  async (layout) => {
    const picture = { ...noise(AREA, 1), layout };
    expect(
      countDifferences(inFrame(picture), await magicked(picture, '-bordercolor #102030 -border 40')),
    ).toBe(0);
  },
);

test('round corners and a shadow change no pixel of the snip but those at its corners', () => {
  const picture = noise(AREA, 2);
  const result = inner(inFrame(picture, { radius: 10, shadow: 30 }));
  for (const part of [
    { ...AREA, x: 10, width: 100 },
    { ...AREA, y: 10, height: 60 },
  ])
    expect(countDifferences(crop(result, part), crop(picture, part))).toBe(0);
  expect(pixelAt(result, 4, 4)).toEqual(pixelAt(picture, 4, 4));
  const bare = inner(inFrame(picture, { radius: 10, background: CLEAR }));
  expect(
    [
      [0, 0],
      [119, 0],
      [0, 79],
      [119, 79],
    ].map(([x, y]) => pixelAt(bare, x, y)[3]),
  ).toEqual([0, 0, 0, 0]);
  const lost = pixelWords(bare).reduce((sum, word) => sum + 1 - (word >>> 24) / 255, 0);
  expect(Math.abs(lost - (4 - Math.PI) * 10 ** 2)).toBeLessThan(2);
});

test('on a clear background half-clear pixels stay exact, even over the shadow', () => {
  const picture = noise(AREA, 3);
  const words = pixelWords(picture);
  words.set(words.map((word, at) => (word & 0xffffff) | ((1 + (at % 255)) << 24)));
  expect(countDifferences(inner(inFrame(picture, { shadow: 30, background: CLEAR })), picture)).toBe(0);
});

test.each([6, 8, 12, 24, 40, 400])(
  'a shadow of %i falls downwards, alike on both sides, and fades out within the padding',
  (shadow) => {
    const result = inFrame(noise(AREA, 4), { shadow, background: CLEAR });
    const alpha = (x, y) => pixelAt(result, x, y)[3];
    expect(alpha(100, 120)).toBeGreaterThan(alpha(100, 39) + 20);
    expect(alpha(39, 90)).toBeGreaterThan(20);
    expect(Math.abs(alpha(39, 90) - alpha(160, 90))).toBeLessThan(4);
    expect(Math.max(alpha(100, 159), alpha(100, 0), alpha(0, 90), alpha(199, 90))).toBeLessThan(2);
  },
);

test("an ellipse's shadow is round", () => {
  const document = {
    ...bareDocument(AREA),
    outline: { kind: 'ellipse' },
    frame: { ...PLAIN, shadow: 12, background: CLEAR },
  };
  const result = finished(flatten([{ origin: AREA, bitmap: noise(AREA, 5) }], document, []), document);
  expect([pixelAt(result, 41, 119)[3], pixelAt(result, 100, 121)[3] > 30]).toEqual([0, true]);
});

test('a gradient runs from corner to corner at its angle', () => {
  const gradient = (angle) =>
    inFrame(solid(AREA, [0, 0, 0]), {
      background: { kind: 'gradient', from: '#ff0000', to: '#0000ff', angle },
    });
  expect([pixelAt(gradient(135), 0, 0), pixelAt(gradient(135), 199, 159)]).toEqual([
    [254, 0, 1, 255],
    [1, 0, 254, 255],
  ]);
  expect([pixelAt(gradient(90), 50, 0), pixelAt(gradient(90), 50, 159)]).toEqual(
    Array(2).fill([191, 0, 64, 255]),
  );
});

onLinux('half of a doubled picture is the picture again, and the frame is not scaled with it', async () => {
  const picture = noise(AREA, 6);
  const doubled = await magicked(picture, '-sample 200%');
  const document = { ...bareDocument({ ...AREA, width: 240, height: 160 }), scale: 0.5, frame: PLAIN };
  expect(countDifferences(finished(doubled, document), inFrame(picture))).toBe(0);
});

test('a scale or a frame that would make too large a picture is refused', () => {
  const large = bareDocument({ ...AREA, width: 16_000, height: 16_000 });
  expect(() => checkLimits({ ...large, scale: 2 })).toThrow('would be 32000 × 32000 pixels');
  expect(() => checkLimits({ ...large, frame: { ...PLAIN, padding: 1000 } })).toThrow(
    'would be 18000 × 18000 pixels',
  );
  expect(() => checkLimits({ ...large, scale: 0.5, frame: PLAIN })).not.toThrow();
});
