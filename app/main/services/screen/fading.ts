import { setTimeout as sleep } from 'node:timers/promises';
import type { Rect } from '../../../../core/pixels/geometry.ts';
import { fadesWindows } from '../../../../native/index.ts';
import type { ScreenCapture } from '../../../../native/types.ts';

/** Several frames, even on a busy machine. */
const STILL_MS = 100;
/** A video may be playing there. */
const MAX_WAIT_MS = 2000;

/** For a window of ours that could not be moved off the screen before it closed. */
export async function waitWhileFading(capture: ScreenCapture, area: Rect): Promise<void> {
  if (!(await fadesWindows())) return;
  let before = await capture.grab(area);
  for (let waited = 0; waited < MAX_WAIT_MS; waited += STILL_MS) {
    await sleep(STILL_MS);
    const now = await capture.grab(area);
    if (Buffer.compare(now.data, before.data) === 0) return;
    before = now;
  }
}
