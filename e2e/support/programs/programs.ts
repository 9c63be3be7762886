import { expect } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rect } from '../../../core/pixels/geometry.ts';
import { firstValueOf } from '../../../native/x11/protocol/queries.ts';
import type { Desktop } from '../desktops/desktop.ts';
import { waitFor, type Patience } from '../system/wait.ts';
import { awaitsManager, findWindows, type WindowQuery } from '../desktops/window-watch.ts';

const SOON = { intervals: [20] };

/** The id of such a window. Unless it may be hidden, the window manager, if there is one, has taken it in. */
export function waitForWindow({ x }: Desktop, query: WindowQuery, patience?: Patience): Promise<number> {
  const find = (): number | undefined =>
    findWindows(x, query).find((window) => query.orHidden || !awaitsManager(x, window));
  return waitFor(`the window ${String(query.title ?? query.program)} opens`, find, patience);
}

export async function windowBounds(desktop: Desktop, id: string): Promise<Rect> {
  const info = String(await desktop.run('xwininfo', ['-id', id]));
  const field = (name: string): number => Number(new RegExp(`${name}: +(-?\\d+)`).exec(info)?.[1]);
  return {
    x: field('Absolute upper-left X'),
    y: field('Absolute upper-left Y'),
    width: field('Width'),
    height: field('Height'),
  };
}

/** An xterm that is ready for keys, and a way to read the lines typed into it. */
export async function openTerminal(
  desktop: Desktop,
  title: string,
  geometry = '40x8+700+400',
  { becomesActive = true } = {},
): Promise<{ id: string; typed: () => string }> {
  const file = join(desktop.home, `${title}.typed`);
  desktop.spawn('xterm', ['-T', title, '-geometry', geometry, '-e', 'tee', file]);
  const id = await waitForWindow(desktop, { title });
  await expect.poll(() => existsSync(file), { ...SOON, message: 'tee starts' }).toBe(true);
  const active = (): number | null => firstValueOf(desktop.x, desktop.x.root, '_NET_ACTIVE_WINDOW');
  if (becomesActive) await expect.poll(active, { ...SOON, message: `${title} is active` }).toBe(id);
  return { id: String(id), typed: () => readFileSync(file, 'utf8') };
}

/** A white panel along the top edge, 32 pixels high, with the tray icons at its left end. */
export async function openPanel(desktop: Desktop): Promise<void> {
  const look = '--edge top --align left --height 32 --transparent true --alpha 0 --tint 0xffffff';
  desktop.spawn('trayer', `${look} --SetDockType true --SetPartialStrut true`.split(' '));
  await waitForWindow(desktop, { title: 'panel' });
}
