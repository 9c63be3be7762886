import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { now, SystemClock } from './clock.ts';

test('another thread has the same clock', async () => {
  const before = now();
  const source = `require('node:worker_threads').parentPort.postMessage((${now})())`;
  const [theirs] = await once(new Worker(source, { eval: true }), 'message');
  expect(theirs).toBeGreaterThan(before);
  expect(theirs).toBeLessThan(now());
});

test.each([0, 5e-5, -5e-5])(
  'a coarse clock that drifts by %f and wraps round is never read late',
  (drift) => {
    const system = (moment) => (Math.floor((moment * (1 + drift)) / 16) * 16 + 2 ** 32 - 60_000) >>> 0;
    const clock = new SystemClock(16);
    for (let moment = 1000; moment < 600_000; moment += 333.3) {
      // Most answers are slow.
      clock.compare(moment - (Math.floor(moment) % 7) * 20, system(moment));
      const early = moment - 100 - clock.momentOf(system(moment - 100));
      expect(early).toBeGreaterThanOrEqual(0);
      if (moment > 20_000) expect(early).toBeLessThan(33);
    }
  },
);
