import { expect, test } from 'vitest';
import { fromPlaywright, fromVitest, sum, summary, withExitCode } from './tally.ts';

test("the runners' reports add up, and a flaky test is a failed one", () => {
  const unit = fromVitest('{"numTotalTests":10,"numPassedTests":7,"numFailedTests":1}');
  const e2e = fromPlaywright('{"stats":{"expected":4,"unexpected":2,"flaky":1,"skipped":3}}');
  expect(summary(sum([unit, e2e]))).toBe('11 passed, 4 failed, 5 skipped');
});

test('a stage that fails never counts as zero failures', () => {
  expect(withExitCode(1, { passed: 5, failed: 0, skipped: 0 }).failed).toBe(1);
  expect(withExitCode(1, { passed: 5, failed: 3, skipped: 0 }).failed).toBe(3);
  expect(withExitCode(0).failed).toBe(0);
});
