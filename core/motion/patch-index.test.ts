import { expect, test } from 'vitest';
import { noise, solid } from '../../e2e/support/pictures/pictures.ts';
import { compose } from '../pixels/bitmap.ts';
import { lumaOf, motionFrame } from './frame.ts';
import { PatchIndex } from './patch-index.ts';
import { patchOf } from './patch.ts';

const SCREEN = { x: 0, y: 0, width: 300, height: 200 };
const PIECE = { width: 80, height: 20 };
const frameOf = (size, ...pieces) =>
  motionFrame(
    lumaOf(
      compose(
        [[0, 0, solid(size, [255, 255, 255])], ...pieces].map(([x, y, bitmap]) => ({
          origin: { x, y },
          bitmap,
        })),
        { x: 0, y: 0, ...size },
      ),
    ),
  );

test('each patch is found wherever it shows, among the pixels that are asked for', () => {
  const pieces = [1, 2, 3].map((seed) => noise(PIECE, seed));
  const index = new PatchIndex();
  for (const piece of pieces) index.add(patchOf(frameOf(PIECE, [0, 0, piece]), { x: 0, y: 0, ...PIECE }));
  const frame = frameOf(SCREEN, [10, 20, pieces[0]], [150, 33, pieces[2]], [77, 150, pieces[0]]);
  const shifts = (isWanted) =>
    index
      .find({ ...frame, edges: frame.edges.filter(isWanted) }, 0.9)
      .map((found) => found.map(({ shift }) => [shift.x, shift.y]).sort());
  expect(shifts(() => true)).toEqual([
    [
      [10, 20],
      [77, 150],
    ],
    [],
    [[150, 33]],
  ]);
  expect(shifts((pixel) => pixel > 100 * SCREEN.width)).toEqual([[[77, 150]], [], []]);
});
