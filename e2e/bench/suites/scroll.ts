// Scrolling captures of seeded pages, against Chromium's own full-page screenshot. BENCH_SEEDS=FIRST-LAST takes others.
import { seededPage } from '../../support/scrolling/seeded-page.ts';
import { Theatre } from '../../support/scrolling/staged-page.ts';
import { tryPage } from '../../support/scrolling/trial.ts';
import type { Figure } from '../figures.ts';

export const packages = ['test'] as const;

/** The tests use none of these. */
const SEEDS = process.env.BENCH_SEEDS ?? '10001-10100';

export async function run(): Promise<Figure[]> {
  const [first = NaN, last = NaN] = SEEDS.split('-').map(Number);
  if (!(first <= last)) throw new Error(`BENCH_SEEDS is "${SEEDS}", and not a range such as 3001-3100.`);
  const pages = Array.from({ length: last - first + 1 }, (_, index) => ({
    seed: first + index,
    ...seededPage(first + index),
  }));
  const counts = { right: 0, silent: 0, endless: 0, needless: 0 };
  const theatre = new Theatre();
  try {
    for (const page of pages.sort((a, b) => a.scale - b.scale)) {
      const { faults, hasWarned, hasEnded } = await tryPage(page, await theatre.stage(page));
      const isRight = faults.length === 0;
      counts.right += Number(isRight);
      counts.silent += Number(!isRight && !hasWarned);
      counts.needless += Number(isRight && hasWarned);
      counts.endless += Number(!hasEnded);
      if (!isRight)
        console.log(`Seed ${page.seed}, ${hasWarned ? 'with a' : 'with no'} warning: ${faults.join('; ')}`);
    }
  } finally {
    await theatre.close();
  }
  const unit = `of ${pages.length}`;
  return [
    { name: 'Pages that are right', value: counts.right, unit, atLeast: Math.ceil(0.95 * pages.length) },
    { name: 'Wrong with no warning', value: counts.silent, unit, atMost: 0 },
    { name: 'Did not end by themselves', value: counts.endless, unit, atMost: 0 },
    { name: 'Right, but with a warning', value: counts.needless, unit },
  ];
}
