// What waiting costs, against a bare Electron. One after the other: side by side they would share pages.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Figure } from '../figures.ts';
import { chosenSizes } from '../outside/options.ts';
import { BLITSNIP, startBareElectron } from '../outside/programs.ts';
import { withDesktop, withSession } from '../outside/session.ts';
import { activityOver, holdingsOf } from '../outside/usage.ts';

export const packages = ['run', 'test'];

/** Chromium puts off some of its start, and V8 tidies its heaps once, after about 30 seconds. */
const SETTLE_MS = 40_000;
const SPAN_MS = 20_000;
/** A timer that fires every second would add this many at the least. */
const POLLING_WAKE_UPS = 1;

async function watch(pid: number): Promise<{ cpu: number; wakeUps: number; pssMb: number }> {
  await sleep(SETTLE_MS);
  const { cpuMs, wakeUps } = await activityOver(pid, SPAN_MS);
  return { cpu: (100 * cpuMs) / SPAN_MS, wakeUps: (1000 * wakeUps) / SPAN_MS, pssMb: holdingsOf(pid).pssMb };
}

export async function run(): Promise<Figure[]> {
  const size = chosenSizes().at(-1)!;
  const ours = await withSession(BLITSNIP, size, ({ pid }) => watch(pid));
  const bare = await withDesktop(size, async (desktop) => watch(await startBareElectron(desktop)));
  return [
    { name: `${size.name}, share of a core: Blitsnip`, value: ours.cpu, unit: '%', atMost: 0.2 },
    { name: '  bare Electron', value: bare.cpu, unit: '%' },
    { name: 'Wake-ups: Blitsnip', value: ours.wakeUps, unit: '/s' },
    { name: '  bare Electron', value: bare.wakeUps, unit: '/s' },
    { name: '  difference', value: ours.wakeUps - bare.wakeUps, unit: '/s', atMost: POLLING_WAKE_UPS },
    { name: 'PSS: Blitsnip', value: ours.pssMb, unit: 'MB' },
    { name: '  bare Electron', value: bare.pssMb, unit: 'MB' },
    { name: '  ratio', value: ours.pssMb / bare.pssMb, unit: 'x', atMost: 1.15 },
  ];
}
