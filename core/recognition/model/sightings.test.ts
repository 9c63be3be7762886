import { beforeAll, expect, test } from 'vitest';
import { compileKernels } from '../../../build/bundle/kernels.ts';
import { loadKernels } from '../kernel.ts';
import { ONE } from './network.ts';
import { sightingsIn } from './sightings.ts';

beforeAll(async () => loadKernels(await compileKernels()));

const SIGNS = ' Ifl';

/** Each reading gives the chances of some signs. The rest is that of no sign. */
function read(...readings) {
  const scores = [...readings, {}, {}].flatMap((chances) => {
    const each = [...SIGNS].map((sign) => chances[sign] ?? 0);
    return [1 - each.reduce((a, b) => a + b), ...each].map(
      (chance) => ONE * Math.log(Math.max(chance, 1e-6)),
    );
  });
  const stride = 2 * (SIGNS.length + 1);
  const found = sightingsIn(
    { values: Int16Array.from(scores), count: (readings.length + 1) >> 1, stride },
    SIGNS,
  );
  return found.map(({ choices }) => choices[0].sign).join('');
}

test('a sign that lasts for several readings is one, and a dip makes two', () => {
  expect(read({ l: 1 }, { l: 1 }, { l: 0.3 })).toBe('l');
  expect(read({ l: 1 }, { l: 0.3 }, { l: 1 })).toBe('ll');
});

test('an l that lasts too long for one stem is two', () => {
  expect(read({ l: 1 }, { l: 1 }, { l: 1 })).toBe('l');
  expect(read({ l: 0.8 }, { l: 1 }, { l: 0.9 }, { l: 1 })).toBe('ll');
  expect(read({ f: 0.8 }, { f: 1 }, { f: 0.9 }, { f: 1 })).toBe('f');
});

test('look-alikes that take turns are one sign', () => {
  expect(read({ l: 0.6, I: 0.4 }, { l: 0.45, I: 0.55 })).toBe('l');
});

test('a reading between a space and a letter does not join them', () => {
  expect(read({ ' ': 1 }, { ' ': 0.6, f: 0.3 }, { f: 1 })).toBe(' f');
});

test('a sign that is spread over two readings counts, and a faint one does not', () => {
  expect(read({ f: 0.4 }, { f: 0.4 }, {}, { I: 0.3 })).toBe('f');
});
