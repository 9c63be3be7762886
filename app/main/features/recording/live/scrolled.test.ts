import { expect, test } from 'vitest';
import { Random } from '../../../../../build/random.ts';
import { compose, crop } from '../../../../../core/pixels/bitmap.ts';
import { applyI420Patch, i420Patch, paddedSize, patchBytes } from '../../../../../core/recording/i420.ts';
import { noise } from '../../../../../e2e/support/pictures/pictures.ts';
import { changedParts } from '../../../services/screen/changed-parts.ts';
import { scrolled } from './scrolled.ts';

const wholeOf = (bitmap) => i420Patch(bitmap, changedParts(null, bitmap)).data;

test('a scroll and what is left give the same video frame as sending all, in far fewer bytes', () => {
  const random = new Random(1);
  const page = noise({ width: 200, height: 500 }, 1);
  for (let round = 0; round < 40; round++) {
    const screen = { x: 0, y: 0, width: random.between(150, 153), height: random.between(300, 303) };
    const ground = { origin: screen, bitmap: noise(screen, 2) };
    // It may reach past the right and the bottom.
    const window = { x: random.between(0, 9), y: random.between(0, 9), width: random.between(130, 160) };
    const height = random.between(270, 310);
    const scrolledTo = (y) =>
      compose([ground, { origin: window, bitmap: crop(page, { ...window, y, height }) }], screen);
    const dy = random.pick([-1, 1]) * random.between(1, 40);
    const [before, now] = [scrolledTo(50), scrolledTo(50 + dy)];
    const [video, parts] = [wholeOf(before), changedParts(before, now)];

    const guess = scrolled(before, now, parts);
    expect(guess?.scroll.dy).toBe(dy % 2 === 0 ? dy : undefined);
    if (!guess) continue;
    applyI420Patch(video, paddedSize(screen), { ...guess, ...i420Patch(now, guess.parts) });
    expect(Buffer.compare(video, wholeOf(now)), `round ${round}`).toBe(0);
    const hasEvenEdges = window.x % 2 === 0 && (window.x + window.width) % 2 === 0;
    if (hasEvenEdges && window.x + window.width < 150)
      expect(patchBytes(guess.parts)).toBeLessThan(patchBytes(parts) / 2);
  }
});
