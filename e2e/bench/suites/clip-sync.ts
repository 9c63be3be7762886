// How far each beep lies from its flash, after five cuts that fall between frames and a change of speed.
import { join } from 'node:path';
import { flashesIn } from '../../support/app/recording.ts';
import { blinkingClip, CORNER, decodeSound } from '../../support/pictures/video.ts';
import { beepsIn } from '../../support/sound/sound.ts';
import { succeed } from '../clips/commands.ts';
import type { Figure } from '../figures.ts';
import { withDesktop } from '../outside/session.ts';

export const packages = ['run', 'test'];

const CUTS = ['2.91-4.07', '7.83-9.21', '12.05-13.18', '16.97-20.14', '24.88-26.03'].flatMap((cut) => [
  '--cut',
  cut,
]);

export function run(): Promise<Figure[]> {
  return withDesktop({ width: 640, height: 480 }, async (desktop) => {
    const clip = join(desktop.home, 'in.mp4');
    await blinkingClip(clip, 30);
    const figures: Figure[] = [];
    for (const [format, speed] of [
      ['mp4', '1.5'],
      ['webm', '1.25'],
      ['mp4', '0.75'],
    ] as const) {
      const path = join(desktop.home, `out.${format}`);
      await succeed(desktop, 'clip', clip, path, ...CUTS, '--speed', speed);
      const [flashes, beeps] = [await flashesIn(path, CORNER), beepsIn(await decodeSound(path))];
      const gaps = flashes.map((time, index) => Math.abs(time - (beeps[index]?.time ?? NaN)));
      const value = flashes.length > 0 && flashes.length === beeps.length ? 1000 * Math.max(...gaps) : NaN;
      figures.push({
        name: `Sound against picture, ${format} at ${speed} times`,
        value,
        unit: 'ms',
        atMost: 50,
      });
    }
    await succeed(desktop, 'quit');
    return figures;
  });
}
