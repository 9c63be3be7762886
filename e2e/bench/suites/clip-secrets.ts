// `blitsnip redact` on a minute of browsing and half a minute in a terminal, at 1080p. BENCH_SEED draws other work.
import { join } from 'node:path';
import { say } from '../../../build/log.ts';
import { clipOf, succeed } from '../clips/commands.ts';
import { judge } from '../clips/judge.ts';
import { browsing, terminal } from '../clips/work.ts';
import type { Figure } from '../figures.ts';
import { FULL_HD } from '../outside/options.ts';
import { withDesktop } from '../outside/session.ts';

export const packages = ['run', 'test'];

const CLIPS = [
  { name: 'Browsing', work: browsing, seconds: 60, atMost: 60 },
  { name: 'Terminal', work: terminal, seconds: 30 },
];

export function run(): Promise<Figure[]> {
  return withDesktop(FULL_HD, async (desktop) => {
    const figures: Figure[] = [];
    for (const { name, work, seconds, atMost } of CLIPS) {
      const { film, clip } = await clipOf(desktop, work, FULL_HD, seconds);
      const copy = join(desktop.home, 'redacted.mp4');
      const start = performance.now();
      await succeed(desktop, 'redact', clip, copy);
      const taken = (performance.now() - start) / 1000;
      const { planted, leaks, readable } = await judge(film, copy);
      for (const { time, x, y } of leaks.slice(0, 20))
        say(`${name}: ink at ${x},${y} after ${time.toFixed(2)} s`);
      figures.push(
        { name: `${name}: frames with a secret`, value: planted, unit: '', atLeast: 1 },
        { name: '  in which any of its ink still shows', value: leaks.length, unit: '', atMost: 0 },
        { name: '  other text left readable', value: 100 * readable, unit: '%', atLeast: 90 },
        { name: `  redact of ${seconds} s`, value: taken, unit: 's', atMost },
      );
    }
    await succeed(desktop, 'quit');
    return figures;
  });
}
