import { test } from '@playwright/test';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Desktop } from '../desktops/desktop.ts';

/** The path of a tmpfs with these mount options, which ends with the desktop. Skips the test where none can be had. */
export async function mountSmallDisk(desktop: Desktop, options: string): Promise<string> {
  const disk = join(desktop.home, 'disk');
  mkdirSync(disk);
  const script = 'mount -t tmpfs -o "$0" none "$1" && echo && read _';
  const holder = desktop.spawn('unshare', ['-rm', 'sh', '-c', script, options, disk]);
  const mounted = await Promise.race([
    once(holder.stdout!, 'data').then(() => true),
    once(holder, 'exit').then(() => false),
  ]);
  test.skip(!mounted, 'This system allows no private mount.');
  return `/proc/${holder.pid}/root${disk}`;
}
