export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

export const NOTHING: Tally = { passed: 0, failed: 0, skipped: 0 };

export function fromVitest(json: string): Tally {
  const report = JSON.parse(json) as Record<'numTotalTests' | 'numPassedTests' | 'numFailedTests', number>;
  const { numTotalTests: total, numPassedTests: passed, numFailedTests: failed } = report;
  return { passed, failed, skipped: total - passed - failed };
}

export function fromPlaywright(json: string): Tally {
  const { stats } = JSON.parse(json) as {
    stats: Record<'expected' | 'unexpected' | 'flaky' | 'skipped', number>;
  };
  return { passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped };
}

/** A stage can fail with no failed test: a lint error, a file that does not load, a crash. That counts as one. */
export function withExitCode(code: number, tally: Tally = NOTHING): Tally {
  return code === 0 ? tally : { ...tally, failed: Math.max(tally.failed, 1) };
}

export function sum(tallies: readonly Tally[]): Tally {
  const total = (key: keyof Tally): number => tallies.reduce((count, tally) => count + tally[key], 0);
  return { passed: total('passed'), failed: total('failed'), skipped: total('skipped') };
}

export function summary({ passed, failed, skipped }: Tally): string {
  return `${passed} passed, ${failed} failed, ${skipped} skipped`;
}
