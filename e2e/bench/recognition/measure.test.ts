import { describe, expect, it } from 'vitest';
import { bundle } from '../../../build/bundle/index.ts';
import { isFullRun } from '../../support/full-run.ts';
import { measurePages } from './measure.ts';
import { generatePages } from './pages.ts';
import { renderPages } from './render.ts';
import { editDistance, isCovered, isSpoiled } from './score.ts';

describe('scoring', () => {
  const ink = { x: 10, y: 10, width: 30, height: 10 };

  it('counts each wrong, lost and stray character', () => {
    expect([editDistance('kitten', 'sitting'), editDistance('', 'ab'), editDistance('ab', 'ab')]).toEqual([
      3, 2, 0,
    ]);
  });

  it('takes one bare row of pixels for a miss, and a grazed word for unharmed', () => {
    expect([isCovered([ink], [ink]), isCovered([ink], [{ ...ink, height: 9 }])]).toEqual([true, false]);
    expect([isSpoiled(ink, [{ ...ink, width: 11 }]), isSpoiled(ink, [{ ...ink, width: 5 }])]).toEqual([
      true,
      false,
    ]);
  });
});

it.runIf(process.platform === 'linux' && isFullRun)(
  'meets the targets on three of the tuning pages',
  { timeout: 180_000 },
  async () => {
    await bundle('cli');
    const tally = await measurePages(await renderPages(generatePages('tuning', 5).slice(2)));
    expect(tally.wrong / tally.characters).toBeLessThanOrEqual(0.02);
    expect(tally.covered / tally.secrets).toBeGreaterThanOrEqual(0.95);
    expect(tally.spoiled / tally.words).toBeLessThanOrEqual(0.02);
  },
);
