import { chromium } from '@playwright/test';
import type { Rect, Size } from '../../../core/pixels/geometry.ts';
import { firstValueOf } from '../../../native/x11/queries.ts';
import { u16, u32 } from '../../../native/x11/wire.ts';
import type { Desktop } from '../../support/desktop.ts';
import { longPageHtml } from '../../support/long-page.ts';
import { readPicture } from '../../support/pictures.ts';
import { openPlainWindow } from '../../support/plain-windows.ts';

/** Twice for each frame, so that no frame of either recorder finds the screen unchanged. */
const STEP = { ms: 16, rows: 3 };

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

/**
 * Scrolls the wallpaper within `area`, until the returned function is called. The X server does the drawing: a
 * browser with no graphics card could not keep up, and would take the processor from the recorder.
 */
export function scroll({ x }: Desktop, area: Rect): () => void {
  const [page, window, context] = [
    firstValueOf(x, x.root, '_XROOTPMAP_ID')!,
    openPlainWindow(x, { ...area, popup: true }),
    x.newId(),
  ];
  const NO_EXPOSURES = [1 << 16, 0];
  x.tell({ name: 'CreateGC', opcode: 55, fields: [context, window, ...NO_EXPOSURES].map(u32) });
  const copy = (from: number, to: number, rows: number): void =>
    x.tell({
      name: 'CopyArea',
      opcode: 62,
      fields: [...[page, window, context].map(u32), ...[0, from, 0, to, area.width, rows].map(u16)],
    });
  let top = 0;
  const timer = setInterval(() => {
    top = (top + STEP.rows) % area.height;
    copy(top, 0, area.height - top);
    copy(0, area.height - top, top);
  }, STEP.ms);
  return () => {
    clearInterval(timer);
    x.tell({ name: 'DestroyWindow', opcode: 4, fields: [u32(window)] });
  };
}
