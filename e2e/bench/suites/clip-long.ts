// The app's peak memory through `blitsnip redact` of a minute of browsing, and of that minute ten times over.
import { join } from 'node:path';
import { ffmpeg } from '../../support/pictures/video.ts';
import { clipOf, succeed } from '../clips/commands.ts';
import { browsing } from '../clips/work.ts';
import type { Figure } from '../figures.ts';
import { chosenRuns, FULL_HD } from '../outside/options.ts';
import { BLITSNIP } from '../outside/programs.ts';
import { withDesktop } from '../outside/session.ts';
import { holdingsOf } from '../outside/usage.ts';

export const packages = ['run', 'test'];

export function run(): Promise<Figure[]> {
  const minutes = chosenRuns(10);
  return withDesktop(FULL_HD, async (desktop) => {
    const pid = await BLITSNIP.start(desktop);
    const { clip } = await clipOf(desktop, browsing, FULL_HD, 60);
    const long = join(desktop.home, 'long.mp4');
    await ffmpeg('-stream_loop', minutes - 1, '-i', clip, '-c', 'copy', long);
    async function peakFor(path: string): Promise<number> {
      let peak = 0;
      const watch = setInterval(() => (peak = Math.max(peak, holdingsOf(pid).pssMb)), 1000);
      await succeed(desktop, 'redact', path, join(desktop.home, 'redacted.mp4')).finally(() =>
        clearInterval(watch),
      );
      return peak;
    }
    const [one, many] = [await peakFor(clip), await peakFor(long)];
    return [
      { name: 'Peak PSS for one minute', value: one, unit: 'MB' },
      { name: `  more for ${minutes}`, value: many - one, unit: 'MB', atMost: 100 },
    ];
  });
}
