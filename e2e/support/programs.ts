import { expect } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rect } from '../../core/pixels/geometry.ts';
import type { Desktop } from './desktop.ts';

async function waitForWindow(desktop: Desktop, ...search: string[]): Promise<string> {
  const find = (): Promise<string> => desktop.xdotool('search', '--onlyvisible', ...search).catch(() => '');
  await expect.poll(find, { intervals: [50] }).not.toBe('');
  return (await find()).split('\n')[0]!;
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

/** An xterm, and a way to read the lines typed into it. */
export async function openTerminal(
  desktop: Desktop,
  title: string,
  geometry = '40x8+700+400',
): Promise<{ id: string; typed: () => string }> {
  const file = join(desktop.home, `${title}.typed`);
  writeFileSync(file, '');
  desktop.spawn('xterm', ['-T', title, '-geometry', geometry, '-e', 'tee', file]);
  return {
    id: await waitForWindow(desktop, '--name', `^${title}$`),
    typed: () => readFileSync(file, 'utf8'),
  };
}

/** A white panel along the top edge, 32 pixels high, with the tray icons at its left end. */
export async function openPanel(desktop: Desktop): Promise<string> {
  const look = '--edge top --align left --height 32 --transparent true --alpha 0 --tint 0xffffff';
  desktop.spawn('trayer', `${look} --SetDockType true --SetPartialStrut true`.split(' '));
  return waitForWindow(desktop, '--name', '^panel$');
}
