import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toRgba } from './bitmap.ts';
import { packScreen, unpackScreen } from './packed-screen.ts';

const screenOf = (words) => ({
  width: words.length,
  height: 1,
  layout: 'bgrx',
  data: new Uint8Array(Int32Array.from(words).buffer),
});

test('any mix of runs and noise comes back to the bit', () => {
  const run = fc.tuple(
    fc.integer(),
    fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 300 })),
  );
  let packedCount = 0;
  fc.assert(
    fc.property(fc.array(run, { minLength: 1, maxLength: 30 }), (runs) => {
      const words = runs.flatMap(([word, count]) => Array(count).fill(word));
      const packed = packScreen(screenOf(words));
      packedCount += Number('runs' in packed);
      expect(Buffer.from(unpackScreen(packed).data).equals(toRgba(screenOf(words)).data)).toBe(true);
    }),
    { seed: 6, numRuns: 300 },
  );
  expect(packedCount).toBeGreaterThan(200);
});

test('noise is left as it is', () => {
  const noise = screenOf(Array.from({ length: 1000 }, (_, index) => index));
  expect(packScreen(noise)).toBe(noise);
});
