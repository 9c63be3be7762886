// From a real press of PrintScreen to what the X screen shows, against Flameshot.
import type { Figure } from '../figures.ts';
import { compare, inTurns } from '../outside/comparison.ts';
import {
  chosenPictures,
  chosenRuns,
  chosenSizes,
  type Picture,
  type ScreenSize,
} from '../outside/options.ts';
import { withRivals, type Session } from '../outside/session.ts';
import { newWallpaper } from '../outside/wallpapers.ts';

export const packages = ['run', 'test', 'bench'];

type Stage = 'frozen' | 'controls' | 'selection';

const TARGETS = { '1080p': { desktop: 0.5, noise: 0.65 }, '4K': { desktop: 0.6, noise: 1 } };

/** Two snips, since a drag sends the help away. A drag that is lost takes for ever. */
async function measure(session: Session, picture: Picture): Promise<Record<Stage, number[]>> {
  const watched = await session.timeOverlay(await newWallpaper(picture, session.size));
  await session.prepare(await newWallpaper(picture, session.size));
  const { pressed, frozen } = await session.open();
  const selected = await session.select();
  await session.cancel();
  return {
    frozen: [watched.frozen, frozen - pressed],
    controls: [watched.controls],
    selection: [Number.isNaN(selected) ? Infinity : selected - pressed],
  };
}

async function figuresFor(rivals: [Session, Session], size: ScreenSize, picture: Picture): Promise<Figure[]> {
  const [ours, theirs] = await inTurns(chosenRuns(5), rivals, (session) => measure(session, picture));
  const times = (runs: typeof ours, stage: Stage): number[] => runs.flatMap((run) => run[stage]);
  const row = (label: string, stage: Stage, atMost?: number): Figure[] =>
    compare(
      `${size.name} ${picture}, ${label}`,
      times(ours, stage),
      'Flameshot',
      times(theirs, stage),
      atMost,
    );
  const lost = (runs: typeof ours): number => times(runs, 'selection').filter((ms) => ms === Infinity).length;
  return [
    ...row('frozen picture', 'frozen', TARGETS[size.name][picture]),
    ...row('controls', 'controls'),
    ...row('selection of an early drag', 'selection'),
    { name: '  drags lost by Blitsnip', value: lost(ours), unit: '', atMost: 0 },
    { name: '  drags lost by Flameshot', value: lost(theirs), unit: '' },
  ];
}

export async function run(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const size of chosenSizes()) {
    await withRivals(size, async (...rivals) => {
      // The first snip has a suite of its own.
      for (const session of rivals) await session.timeOverlay(await newWallpaper('noise', size));
      for (const picture of chosenPictures()) figures.push(...(await figuresFor(rivals, size, picture)));
    });
  }
  return figures;
}
