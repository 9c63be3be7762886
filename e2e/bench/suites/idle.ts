// What waiting costs after one snip, against a bare Electron. One after the other: side by side they would share pages.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Figure } from '../figures.ts';
import { chosenSizes } from '../outside/options.ts';
import { BLITSNIP, startBareElectron } from '../outside/programs.ts';
import { withDesktop, withSession, type Session } from '../outside/session.ts';
import { activityOver, holdingsOf } from '../outside/usage.ts';
import { newWallpaper } from '../outside/wallpapers.ts';

export const packages = ['run', 'test'];

/** By then the card has gone. */
const REST_MS = 15_000;
/** Chromium puts off some of its start, and V8 tidies its heaps once, after about 30 seconds. */
const SETTLE_MS = 40_000;
const SPAN_MS = 20_000;
/** A timer that fires every second would add this many at the least. */
const POLLING_WAKE_UPS = 1;

interface Usage {
  readonly cpu: number;
  readonly wakeUps: number;
  readonly restedMb: number;
  readonly settledMb: number;
}

async function watch(pid: number): Promise<Usage> {
  await sleep(REST_MS);
  const restedMb = holdingsOf(pid).pssMb;
  await sleep(SETTLE_MS - REST_MS);
  const { cpuMs, wakeUps } = await activityOver(pid, SPAN_MS);
  return {
    cpu: (100 * cpuMs) / SPAN_MS,
    wakeUps: (1000 * wakeUps) / SPAN_MS,
    restedMb,
    settledMb: holdingsOf(pid).pssMb,
  };
}

async function afterOneCopy(session: Session): Promise<Usage> {
  await session.prepare(await newWallpaper('desktop', session.size));
  await session.open();
  await session.select();
  await session.toolsShown();
  session.screen.press('Enter');
  await session.until('the clipboard', () => session.screen.hasClipboard());
  return watch(session.pid);
}

export async function run(): Promise<Figure[]> {
  const size = chosenSizes()[0]!;
  const ours = await withSession(BLITSNIP, size, afterOneCopy);
  const bare = await withDesktop(size, async (desktop) => watch(await startBareElectron(desktop)));
  const memory = (name: string, key: keyof Usage): Figure[] => [
    { name: `PSS after ${name}: Blitsnip`, value: ours[key], unit: 'MB' },
    { name: '  bare Electron', value: bare[key], unit: 'MB' },
    { name: '  ratio', value: ours[key] / bare[key], unit: 'x', atMost: 1.1 },
  ];
  return [
    { name: `${size.name}, share of a core: Blitsnip`, value: ours.cpu, unit: '%', atMost: 0.2 },
    { name: '  bare Electron', value: bare.cpu, unit: '%' },
    { name: 'Wake-ups: Blitsnip', value: ours.wakeUps, unit: '/s' },
    { name: '  bare Electron', value: bare.wakeUps, unit: '/s' },
    { name: '  difference', value: ours.wakeUps - bare.wakeUps, unit: '/s', atMost: POLLING_WAKE_UPS },
    ...memory(`${REST_MS / 1000} s`, 'restedMb'),
    ...memory(`${(SETTLE_MS + SPAN_MS) / 1000} s`, 'settledMb'),
  ];
}
