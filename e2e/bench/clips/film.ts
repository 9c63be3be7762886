import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../../../build/random.ts';
import type { Size } from '../../../core/pixels/geometry.ts';
import { startDesktop } from '../../support/desktops/desktop.ts';
import type { Work } from './work.ts';

/**
 * Films `work` on a desktop of its own, with the pointer, and a moment's thought after each step. FFmpeg does that with
 * next to no loss, since heavier compression smears the secrets' colour over other text.
 */
export async function filmWork(
  path: string,
  work: Work,
  screen: Size,
  seconds: number,
  seed: number,
): Promise<void> {
  const random = new Random(seed);
  const desktop = await startDesktop(screen);
  try {
    const steps = await work(desktop, screen, random);
    const input = ['-f', 'x11grab', '-framerate', '30', '-t', String(seconds), '-i', desktop.env.DISPLAY!];
    const output = '-r 30 -preset ultrafast -qp 8 -pix_fmt yuv420p'.split(' ');
    const filming = desktop.spawn('ffmpeg', ['-v', 'error', '-nostdin', '-y', ...input, ...output, path]);
    for (let step = 0; filming.exitCode === null; step++) {
      await sleep(random.between(500, 1000));
      await steps[step % steps.length]!();
    }
    if (filming.exitCode !== 0) throw new Error('FFmpeg could not film the screen.');
  } finally {
    await desktop.stop();
  }
}
