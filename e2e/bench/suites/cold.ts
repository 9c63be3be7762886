// A key that is bound to `gui`, while nothing of the program runs, against Flameshot.
import { join } from 'node:path';
import { DIST } from '../../../build/paths.ts';
import type { Figure } from '../figures.ts';
import { compare, inTurns } from '../outside/comparison.ts';
import { chosenRuns, chosenSizes, type ScreenSize } from '../outside/options.ts';
import { BLITSNIP, FLAMESHOT, notRunning, type Program } from '../outside/programs.ts';
import { withSession } from '../outside/session.ts';
import { newWallpaper } from '../outside/wallpapers.ts';

export const packages = ['run', 'test', 'bench'];

const STAGES = ['frozen picture', 'selection of an early drag', 'tools after that drag'];
const TOOLS_MS = 1000;
/** BENCH_COMMAND names another, such as that of an installed package. */
const COMMAND = process.env.BENCH_COMMAND || `${process.execPath} ${join(DIST, 'cli.cjs')}`;

/** On a new desktop each time, so that nothing is left running. */
const measure = (program: Program, size: ScreenSize): Promise<number[]> =>
  withSession(program, size, async (session) => {
    await session.prepare(await newWallpaper('desktop', size));
    const { pressed, frozen } = await session.open();
    const moments = [frozen, await session.select(), await session.toolsShown()];
    await session.cancel();
    return moments.map((moment) => moment - pressed);
  });

export async function run(): Promise<Figure[]> {
  const figures: Figure[] = [];
  const rivals = [notRunning(BLITSNIP, COMMAND), notRunning(FLAMESHOT, 'flameshot')] as const;
  for (const size of chosenSizes()) {
    const [ours, theirs] = await inTurns(chosenRuns(5), rivals, (program) => measure(program, size));
    STAGES.forEach((stage, index) => {
      const times = (runs: number[][]): number[] => runs.map((run) => run[index]!);
      const target = index === 0 ? 1 : undefined;
      const [own, ...rest] = compare(
        `${size.name}, ${stage}`,
        times(ours),
        'Flameshot',
        times(theirs),
        target,
      );
      figures.push({ ...own!, atMost: index === STAGES.length - 1 ? TOOLS_MS : undefined }, ...rest);
    });
  }
  return figures;
}
