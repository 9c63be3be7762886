import { chromium } from '@playwright/test';
import type { ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Rect, Size } from '../../../core/pixels/geometry.ts';
import type { Desktop } from '../../support/desktops/desktop.ts';
import { longPageHtml } from '../../support/programs/long-page.ts';
import { readPicture } from '../../support/pictures/pictures.ts';
import { firstLine } from '../../support/system/processes.ts';

/** Makes a page of text the wallpaper. */
export async function showPage(desktop: Desktop, { width, height }: Size): Promise<void> {
  const browser = await chromium.launch({ executablePath: '/usr/bin/chromium', args: ['--disable-gpu'] });
  try {
    const page = await browser.newPage({ viewport: { width, height } });
    await page.setContent(`${longPageHtml(30)}<style>body { columns: 3 }</style>`);
    await desktop.setWallpaper(await readPicture(await page.screenshot()));
  } finally {
    await browser.close();
  }
}

/** In a process of its own, so that taking measurements never holds the motion up. */
export async function startScrolling(desktop: Desktop, { x, y, width, height }: Rect): Promise<ChildProcess> {
  const script = fileURLToPath(new URL('scroller.ts', import.meta.url));
  const child = desktop.spawn(process.execPath, [
    '--import',
    'tsx',
    script,
    ...[x, y, width, height].map(String),
  ]);
  await firstLine(child);
  return child;
}
