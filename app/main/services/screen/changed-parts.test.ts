import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBitmap, forEachRow, pixelWords } from '../../../../core/pixels/bitmap.ts';
import { applyI420Patch, i420Bytes, i420Patch, paddedSize } from '../../../../core/recording/i420.ts';
import { applyPixels, packPixels } from '../../../../core/recording/pixel-patch.ts';
import { countDifferences, noise } from '../../../../e2e/support/pictures/pictures.ts';
import { changedParts } from './changed-parts.ts';

const side = fc.integer({ min: 1, max: 70 });
const strokes = fc.array(
  fc.record({ x: fc.nat(60), y: fc.nat(60), width: side, height: side, colour: fc.nat() }),
  { maxLength: 3 },
);

function drawnOn(before, boxes) {
  const bitmap = { ...before, data: before.data.slice() };
  for (const box of boxes)
    forEachRow({ origin: { x: 0, y: 0 }, bitmap }, box, (from, to) =>
      pixelWords(bitmap).fill(box.colour, from, to),
    );
  return bitmap;
}

test('sending only what changed gives the same video frame, and the same exact one, as sending all', () => {
  fc.assert(
    fc.property(
      fc.record({ width: side, height: side }),
      fc.array(strokes, { maxLength: 4 }),
      (size, steps) => {
        const padded = paddedSize(size);
        const [video, exact] = [new Uint8Array(i420Bytes(padded)), createBitmap(size, 'rgba')];
        let before = null;
        for (const boxes of [[], ...steps]) {
          const now = drawnOn(before ?? { ...noise(size, 1), layout: 'bgrx' }, boxes);
          const parts = changedParts(before, now);
          applyI420Patch(video, padded, i420Patch(now, parts));
          applyPixels(exact, packPixels(now, parts).buffer);
          expect(Buffer.compare(video, i420Patch(now, changedParts(null, now)).data)).toBe(0);
          expect(countDifferences(exact, now)).toBe(0);
          before = now;
        }
      },
    ),
    { seed: 1 },
  );
});

test('a still screen has no parts, and one pixel makes a small one', () => {
  const before = createBitmap({ width: 640, height: 480 }, 'bgrx');
  expect(changedParts(before, drawnOn(before, []))).toEqual([]);
  const dot = { x: 101, y: 50, width: 1, height: 1, colour: 7 };
  expect(changedParts(before, drawnOn(before, [dot]))).toEqual([{ x: 100, y: 48, width: 2, height: 16 }]);
});
