import type { BrowserWindow } from 'electron';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import { openScreenCapture } from '../../../native/index.ts';

/** How long other programs get to repaint what the pin covered. */
const REPAINT_MS = 120;
/** Larger than any pin. On X11 an empty list does not take a shape away: it leaves nothing of the window. */
const WHOLE = { x: 0, y: 0, width: 8200, height: 8200 };

/** The screen behind a window. Its shape is cut to a dot meanwhile, since hiding it would lose the focus. */
export async function lookBehind(window: BrowserWindow, area: Rect): Promise<Bitmap> {
  const capture = await openScreenCapture();
  try {
    window.setShape([{ x: 0, y: 0, width: 1, height: 1 }]);
    await sleep(REPAINT_MS);
    return await capture.grab(area, { still: true });
  } finally {
    capture.close();
    if (!window.isDestroyed()) window.setShape([WHOLE]);
  }
}
