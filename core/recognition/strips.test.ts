import { beforeAll, expect, test } from 'vitest';
import { compileKernels } from '../../build/bundle/kernels.ts';
import { Random } from '../../build/random.ts';
import { containsRect } from '../pixels/geometry.ts';
import { liftInk, surroundingsOf } from './ink.ts';
import { loadKernels } from './kernel.ts';
import { findStrips } from './strips.ts';

beforeAll(async () => loadKernels(await compileKernels()));

const SIZE = { width: 160, height: 110 };

/** Bars, dots and boxes of all sizes, some over the edges. */
function scribble(random) {
  const pixels = new Uint32Array(SIZE.width * SIZE.height).fill(0xffffffff);
  for (let count = random.between(1, 60); count > 0; count--) {
    const [width, height] = [0, 1].map(() => random.between(1, random.pick([2, 4, 12, 50])));
    const [x, y] = [random.between(0, SIZE.width - 1), random.between(0, SIZE.height - 1)];
    const colour = 0xff000000 + random.pick([0, 0, 0xffffff, random.between(0, 0xffffff)]);
    for (let row = y; row < y + height; row++)
      pixels.fill(colour, row * SIZE.width + x, row * SIZE.width + Math.min(SIZE.width, x + width));
  }
  return { ...SIZE, pixels };
}

// Lines are remembered by their surroundings, so nothing beyond those may count.
test('any strip can be lifted, and its ink depends on its surroundings alone', () => {
  const random = new Random(1);
  let count = 0;
  for (let round = 0; round < 70; round++) {
    const image = scribble(random);
    for (const strip of findStrips(image).strips.filter(({ isDot }) => !isDot)) {
      const area = surroundingsOf(strip);
      const isInside = (at) =>
        containsRect(area, { x: at % SIZE.width, y: Math.floor(at / SIZE.width), width: 1, height: 1 });
      const other = {
        ...image,
        pixels: image.pixels.map((colour, at) => (isInside(at) ? colour : 0xff2080c0)),
      };
      const [ink, same] = [image, other].map((each) => liftInk(each, strip));
      expect(ink.letterHeight).toBeGreaterThan(0);
      expect({ ...same, data: Buffer.compare(same.data, ink.data) }).toEqual({ ...ink, data: 0 });
      count++;
    }
  }
  expect(count).toBeGreaterThan(150);
});
