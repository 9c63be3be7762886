// How often a selection's edge moves on a 4K X screen, with no GPU, under a steady stream of pointer moves.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Point } from '../../../core/pixels/geometry.ts';
import { median, type Figure } from '../figures.ts';
import { inTurns } from '../outside/comparison.ts';
import { chosenRuns, ULTRA_HD } from '../outside/options.ts';
import { MOVE_GAP_MS, withRivals, type Session } from '../outside/session.ts';
import { untilQuiet } from '../outside/usage.ts';
import { newWallpaper } from '../outside/wallpapers.ts';

export const packages = ['run', 'test', 'bench'];

const ANCHOR = { x: 200, y: 200 };
const MOVES = 300;
const FRAME_MS = 33;
const pathAt = (step: number): Point => ({ x: 600 + step * 10, y: 600 + step * 4 });
/** Across the selection, clear of the handles and the magnifier. */
const ROW = { y: 260, width: 400, height: 1 };

/** The selection's right edge, looked for from where it last was. */
function edgeFrom({ screen }: Session, x: number): number {
  for (; x + ROW.width < ULTRA_HD.width; x += ROW.width) {
    const end = screen.matches({ ...ROW, x }, 1).indexOf(false);
    if (end >= 0) return x + end;
  }
  return x;
}

/** The milliseconds for which the edge stood still, each time. */
async function frameGaps(session: Session): Promise<number[]> {
  const { screen } = session;
  await session.prepare(await newWallpaper('desktop', ULTRA_HD));
  await session.open();
  await session.controlsShown();
  await untilQuiet(session.pid);
  screen.holdAt(ANCHOR);
  const inside = ANCHOR.x + 100;
  let nudge = 0;
  await session.until('the selection', () => {
    screen.moveTo(pathAt(-(++nudge % 2)));
    return edgeFrom(session, inside) > inside;
  });
  const times = [performance.now()];
  let edge = edgeFrom(session, inside);
  for (let step = 0; step < MOVES; await sleep(1)) {
    const due = Math.min(MOVES, Math.floor((performance.now() - times[0]!) / MOVE_GAP_MS));
    while (step < due) screen.moveTo(pathAt(++step));
    const seen = edgeFrom(session, edge);
    if (seen > edge) times.push(performance.now());
    edge = seen;
  }
  // A stall at the end counts too.
  if (performance.now() - times.at(-1)! > FRAME_MS) times.push(performance.now());
  screen.release();
  await session.cancel();
  return times.slice(1).map((time, index) => time - times[index]!);
}

function frameFigures(name: string, drags: number[][], atLeast?: number): Figure[] {
  const gaps = drags.flat().sort((a, b) => a - b);
  const share = (100 * gaps.filter((gap) => gap <= FRAME_MS).length) / gaps.length;
  return [
    { name: `${name}: frames within ${FRAME_MS} ms`, value: share, unit: '%', atLeast },
    { name: '  median frame', value: median(gaps), unit: 'ms' },
    { name: '  95th percentile', value: gaps[Math.floor(gaps.length * 0.95)] ?? NaN, unit: 'ms' },
    { name: '  frames seen', value: gaps.length, unit: '' },
  ];
}

export function run(): Promise<Figure[]> {
  return withRivals(ULTRA_HD, async (...rivals) => {
    const [ours, theirs] = await inTurns(chosenRuns(3), rivals, frameGaps);
    return [...frameFigures('Blitsnip', ours, 95), ...frameFigures('Flameshot', theirs)];
  });
}
