import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBitmap, toRgba } from './bitmap.ts';
import { packScreen, unpackStrip } from './packed-screen.ts';

const screenOf = (words, layout = 'bgrx') => ({
  width: words.length,
  height: 1,
  layout,
  data: new Uint8Array(Int32Array.from(words).buffer),
});

const wordsIn = (strips) => strips.reduce((sum, { runs }) => sum + runs.length, 0);

test('any mix of runs and noise comes back to the bit, however it is cut into strips', () => {
  const run = fc.tuple(
    fc.integer(),
    fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 300 })),
  );
  fc.assert(
    fc.property(
      fc.array(run, { minLength: 1, maxLength: 30 }),
      fc.integer({ min: 1, max: 900 }),
      fc.constantFrom('bgrx', 'rgba'),
      (runs, size, layout) => {
        const screen = screenOf(
          runs.flatMap(([word, count]) => Array(count).fill(word)),
          layout,
        );
        const unpacked = createBitmap(screen, 'rgba');
        for (const strip of packScreen(screen, size)) unpackStrip(strip, unpacked);
        expect(Buffer.from(unpacked.data).equals(toRgba(screen).data)).toBe(true);
      },
    ),
    { seed: 6, numRuns: 300 },
  );
});

test('one colour shrinks to a few words, and noise grows by one', () => {
  expect(wordsIn([...packScreen(screenOf(Array(1000).fill(7)))])).toBeLessThan(5);
  expect(wordsIn([...packScreen(screenOf(Array.from({ length: 1000 }, (_, index) => index)))])).toBe(1001);
});
