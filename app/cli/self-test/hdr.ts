import { hdrFallbacks, type HdrFallback } from '../../../native/hdr-fallbacks.ts';
import { hdrMonitors } from '../../../native/index.ts';
import type { PatternPart } from '../../../native/types.ts';
import { differenceFrom } from './pattern.ts';
import type { Bench } from './round.ts';
import { until } from './steps.ts';

type Parts = Pick<Bench, 'robot' | 'screen' | 'monitors' | 'steps' | 'signal'>;

/** One step for each HDR monitor. The snips would not tell, where GDI stands in and gets this pattern right. */
export async function checkHdr(
  { robot, screen, monitors, steps, signal }: Parts,
  pattern: readonly PatternPart[],
): Promise<void> {
  for (const { name, whiteNits } of await hdrMonitors()) {
    const bounds = monitors.find((monitor) => monitor.name === name)?.bounds;
    if (!bounds) continue;
    await steps.passes('hdr', async () => {
      const remove = robot.showPattern(pattern);
      const fallbacks: HdrFallback[] = [];
      const stopListening = hdrFallbacks.add((fallback) => fallbacks.push(fallback));
      let ms = 0;
      try {
        await until(signal, async () => {
          const start = performance.now();
          const picture = await screen.grab(bounds, { still: true });
          ms = Math.round(performance.now() - start);
          if (fallbacks[0]) throw new Error(`${name} could not be read in HDR: ${fallbacks[0].reason}.`);
          const difference = differenceFrom(pattern, picture, bounds);
          return difference && `With white at ${whiteNits} nits, ${name} ${difference}`;
        });
      } finally {
        stopListening();
        remove();
      }
      return `${name} read exactly in ${ms} ms, with white at ${whiteNits} nits`;
    });
  }
}
