// `blitsnip capture -o x.bmp` from start to exit, against maim.
import { join } from 'node:path';
import { medianTimes, type Figure } from '../figures.ts';
import { captureArgs, wholeProcess } from '../outside/commands.ts';
import { compare } from '../outside/comparison.ts';
import { checkOutput } from '../outside/files.ts';
import { chosenRuns, chosenSizes, type ScreenSize } from '../outside/options.ts';
import { withDesktop } from '../outside/session.ts';
import { newWallpaper } from '../outside/wallpapers.ts';

export const packages = ['run', 'test', 'bench'];

/** At 1080p most of the time is Node's own start. */
const TARGETS = { '1080p': undefined, '4K': 0.7 };

function measure(size: ScreenSize): Promise<Figure[]> {
  return withDesktop(size, async ({ env, home }, screen) => {
    const wallpaper = await newWallpaper('desktop', size);
    await screen.setWallpaper(wallpaper);
    const files = [join(home, 'blitsnip.bmp'), join(home, 'maim.bmp')] as const;
    const [ours, theirs, node] = await medianTimes(
      chosenRuns(15),
      wholeProcess(env, process.execPath, captureArgs(files[0])),
      wholeProcess(env, 'maim', ['--hidecursor', '--format=bmp', files[1]]),
      wholeProcess(env, process.execPath, ['-e', '0']),
    );
    for (const file of files) await checkOutput(file, wallpaper, { x: 0, y: 0, ...size });
    return [
      ...compare(size.name, [ours!], 'maim', [theirs!], TARGETS[size.name]),
      { name: '  node -e 0', value: node!, unit: 'ms' },
    ];
  });
}

export async function run(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const size of chosenSizes()) figures.push(...(await measure(size)));
  return figures;
}
