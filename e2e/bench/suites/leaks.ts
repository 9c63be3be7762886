// What Blitsnip still holds ten seconds after many 4K snips, which are copied, saved and cancelled in turn.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Figure } from '../figures.ts';
import { chosenRuns, ULTRA_HD } from '../outside/options.ts';
import { BLITSNIP } from '../outside/programs.ts';
import { withSession, type Session } from '../outside/session.ts';
import { holdingsOf, type Holdings } from '../outside/usage.ts';
import { newWallpaper } from '../outside/wallpapers.ts';

export const packages = ['run', 'test'];

const REST_MS = 10_000;
/** Each ending has then been used, and the last is that of the 50th snip. */
const FIRST_FEW = 5;

async function snip(session: Session, index: number): Promise<void> {
  await session.prepare(await newWallpaper('desktop', ULTRA_HD));
  await session.open();
  await session.controlsShown();
  if (Number.isNaN(await session.select())) throw new Error('Blitsnip lost the drag.');
  if (index % 3 === 2) return session.cancel();
  if (index % 3 === 0) session.screen.press('Ctrl', 'S');
  else session.screen.press('Enter');
  await session.until('the overlay to close', () => session.isClosed());
}

async function atRest({ pid, screen }: Session): Promise<Holdings & { resources: number }> {
  await sleep(REST_MS);
  return { ...holdingsOf(pid), resources: screen.countResources() };
}

export function run(): Promise<Figure[]> {
  const snips = chosenRuns(50);
  if (snips <= FIRST_FEW) throw new Error(`Here BENCH_RUNS counts snips, and must be over ${FIRST_FEW}.`);
  return withSession(BLITSNIP, ULTRA_HD, async (session) => {
    const idle = await atRest(session);
    for (let index = 0; index < FIRST_FEW; index++) await snip(session, index);
    const early = await atRest(session);
    for (let index = FIRST_FEW; index < snips; index++) await snip(session, index);
    const late = await atRest(session);
    const growth = (name: string, key: keyof typeof late, unit = ''): Figure[] => [
      { name: `${name} after ${FIRST_FEW} snips`, value: early[key], unit },
      { name: `  growth after ${snips}`, value: late[key] - early[key], unit, atMost: 0 },
    ];
    return [
      { name: 'PSS when idle', value: idle.pssMb, unit: 'MB' },
      { name: `  growth after ${FIRST_FEW} snips`, value: early.pssMb - idle.pssMb, unit: 'MB' },
      { name: `  growth after ${snips}`, value: late.pssMb - idle.pssMb, unit: 'MB', atMost: 80 },
      ...growth('Open descriptors', 'descriptors'),
      ...growth('Shared memory', 'sharedMb', 'MB'),
      ...growth('X resources', 'resources'),
    ];
  });
}
