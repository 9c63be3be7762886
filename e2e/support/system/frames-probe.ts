// Runs on Windows Node, for app/main/features/recording/live/frames.gdi.test.ts.
import { openFrameThread } from '../../../app/main/services/screen/frame-thread.ts';
import { messageOf } from '../../../core/errors.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import { openScreenCapture } from '../../../native/index.ts';
import { ScreenOutOfReach } from '../../../native/screen-errors.ts';

/** For each frame from the built `worker`: whether it equals a snip, or why there is none. */
export async function compareFrames(worker: string, area: Rect, count: number): Promise<string[]> {
  const snip = await (await openScreenCapture()).grab(area);
  const frames = await openFrameThread(worker, { area, cursor: false });
  const outcomes: string[] = [];
  for (let spare: Bitmap | undefined; outcomes.length < count;) {
    try {
      spare = await frames.grab(spare);
      outcomes.push(Buffer.compare(spare.data, snip.data) === 0 ? 'same' : 'different');
      spare.data.fill(7);
    } catch (error) {
      spare = undefined;
      outcomes.push(error instanceof ScreenOutOfReach ? 'out of reach' : messageOf(error));
    }
  }
  frames.close();
  return outcomes;
}

/** How often a timer ran while one frame was read. */
export async function ticksDuringFrame(worker: string, area: Rect): Promise<number> {
  const frames = await openFrameThread(worker, { area, cursor: false });
  let ticks = 0;
  const timer = setInterval(() => ticks++, 10);
  await frames.grab();
  clearInterval(timer);
  frames.close();
  return ticks;
}
