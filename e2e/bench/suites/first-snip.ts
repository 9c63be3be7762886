// The first snip after a start, against the later ones of the same process.
import { median, type Figure } from '../figures.ts';
import { chosenRuns, chosenSizes } from '../outside/options.ts';
import { BLITSNIP } from '../outside/programs.ts';
import { withSession, type Session } from '../outside/session.ts';
import { newWallpaper } from '../outside/wallpapers.ts';

export const packages = ['run', 'test'];

const SNIPS = 4;

type Times = Awaited<ReturnType<Session['timeOverlay']>>;

async function snips(session: Session): Promise<Times[]> {
  const times: Times[] = [];
  while (times.length < SNIPS)
    times.push(await session.timeOverlay(await newWallpaper('desktop', session.size)));
  return times;
}

function stageFigures(name: string, starts: Times[][], stage: keyof Times, atMost?: number): Figure[] {
  const first = median(starts.map((times) => times[0]![stage]));
  const later = median(starts.flatMap((times) => times.slice(1).map((time) => time[stage])));
  return [
    { name: `${name}: first snip`, value: first, unit: 'ms' },
    { name: '  later ones', value: later, unit: 'ms' },
    { name: '  ratio', value: first / later, unit: 'x', atMost },
  ];
}

export async function run(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const size of chosenSizes()) {
    const starts: Times[][] = [];
    while (starts.length < chosenRuns(3)) starts.push(await withSession(BLITSNIP, size, snips));
    figures.push(
      ...stageFigures(`${size.name}, frozen picture`, starts, 'frozen', 1.5),
      ...stageFigures(`${size.name}, controls`, starts, 'controls'),
    );
  }
  return figures;
}
