// The app's peak memory through `blitsnip redact` of one minute of browsing and of ten. Both repeat a film of
// 20 seconds, in which the page is scrolled, typed in and changed: what is kept grows with the frames, not with the text.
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

const FILM_SECONDS = 20;

export function run(): Promise<Figure[]> {
  const minutes = chosenRuns(10);
  return withDesktop(FULL_HD, async (desktop) => {
    const pid = await BLITSNIP.start(desktop);
    const { clip } = await clipOf(desktop, browsing, FULL_HD, FILM_SECONDS);
    const path = join(desktop.home, 'long.mp4');
    async function peakFor(length: number): Promise<number> {
      await ffmpeg('-stream_loop', (60 * length) / FILM_SECONDS - 1, '-i', clip, '-c', 'copy', path);
      let peak = 0;
      const watch = setInterval(() => (peak = Math.max(peak, holdingsOf(pid).pssMb)), 1000);
      await succeed(desktop, 'redact', path, join(desktop.home, 'redacted.mp4')).finally(() =>
        clearInterval(watch),
      );
      return peak;
    }
    const [one, many] = [await peakFor(1), await peakFor(minutes)];
    return [
      { name: 'Peak PSS for one minute', value: one, unit: 'MB' },
      { name: `  more for ${minutes}`, value: many - one, unit: 'MB', atMost: 100 },
    ];
  });
}
