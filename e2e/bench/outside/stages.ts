import type { Figure } from '../figures.ts';
import { compare, inTurns } from './comparison.ts';
import { chosenRuns, type WallpaperKind, type ScreenSize } from './options.ts';
import type { Session } from './session.ts';
import { newWallpaper } from './wallpapers.ts';

const STAGES = {
  frozen: 'frozen picture',
  controls: 'controls',
  selection: 'selection of an early drag',
  tools: 'tools after that drag',
};

type Stage = keyof typeof STAGES;
export type Targets = Partial<Record<Stage, number>>;

/** Two snips, each after a rest, since a drag sends the help away. A drag that is lost takes for ever. */
async function measure(session: Session, kind: WallpaperKind): Promise<Record<Stage, number[]>> {
  const watched = await session.timeOverlay(await newWallpaper(kind, session.size));
  await session.rest();
  await session.prepare(await newWallpaper(kind, session.size));
  const { pressed, frozen } = await session.open();
  const selected = await session.select();
  const isLost = Number.isNaN(selected);
  const tools = isLost ? Infinity : await session.toolsShown();
  await session.cancel();
  return {
    frozen: [watched.frozen, frozen - pressed],
    controls: [watched.controls],
    selection: [isLost ? Infinity : selected - pressed],
    tools: [tools - pressed],
  };
}

/** The time from the key to each stage of an overlay, against Flameshot's. */
export async function compareStages(
  rivals: [Session, Session],
  size: ScreenSize,
  kind: WallpaperKind,
  targets: Targets,
): Promise<Figure[]> {
  const [ours, theirs] = await inTurns(chosenRuns(5), rivals, (session) => measure(session, kind));
  const times = (runs: typeof ours, stage: Stage): number[] => runs.flatMap((run) => run[stage]);
  const row = (stage: Stage): Figure[] =>
    compare(
      `${size.name} ${kind}, ${STAGES[stage]}`,
      times(ours, stage),
      'Flameshot',
      times(theirs, stage),
      targets[stage],
    );
  const lost = (runs: typeof ours): number => times(runs, 'selection').filter((ms) => ms === Infinity).length;
  return [
    ...(Object.keys(STAGES) as Stage[]).flatMap(row),
    { name: '  drags lost by Blitsnip', value: lost(ours), unit: '', atMost: 0 },
    { name: '  drags lost by Flameshot', value: lost(theirs), unit: '' },
  ];
}
