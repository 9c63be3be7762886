import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Point } from '../../../core/pixels/geometry.ts';
import { openGdiCapture } from '../capture.ts';
import { createCursor, openWindow, stage, win32 } from './stage.ts';

/** The second monitor. */
export async function freezeWithCursor({ x, y }: Point): Promise<Record<'frozen' | 'frame', Bitmap>> {
  win32.SetForegroundWindow(openWindow());
  win32.SetCursorPos(x, y);
  stage.SetCursor(createCursor({ size: 32, hotspot: { x: 0, y: 0 }, look: 'red' }));
  const { monitor, bitmap } = (await openGdiCapture().freeze({ cursor: true }))[1]!;
  return { frozen: bitmap, frame: await openGdiCapture().grab(monitor.bounds) };
}

export async function timeTwoSnips(): Promise<number[]> {
  async function time(): Promise<number> {
    const start = performance.now();
    await openGdiCapture().freeze();
    return performance.now() - start;
  }
  return [await time(), await time()];
}
