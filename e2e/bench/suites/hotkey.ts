// From a real press of PrintScreen, after a rest, to what the X screen shows, against Flameshot.
import type { Figure } from '../figures.ts';
import { chosenWallpapers, chosenSizes } from '../outside/options.ts';
import { withRivals } from '../outside/session.ts';
import { compareStages } from '../outside/stages.ts';
import { newWallpaper } from '../outside/wallpapers.ts';

export const packages = ['run', 'test', 'bench'];

const FROZEN = { '1080p': { desktop: 0.5, noise: 0.65 }, '4K': { desktop: 0.6, noise: 1 } };
const TOOLS = { '1080p': undefined, '4K': 0.6 };

export async function run(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const size of chosenSizes()) {
    await withRivals(size, async (...rivals) => {
      // The first snip has a suite of its own.
      for (const session of rivals) await session.timeOverlay(await newWallpaper('noise', size));
      for (const kind of chosenWallpapers()) {
        const targets = {
          frozen: FROZEN[size.name][kind],
          controls: 1,
          selection: 0.6,
          tools: TOOLS[size.name],
        };
        figures.push(...(await compareStages(rivals, size, kind, targets)));
      }
    });
  }
  return figures;
}
