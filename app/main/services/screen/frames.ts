import type { Rect } from '../../../../core/pixels/geometry.ts';
import type { FrameSource, GrabOptions } from '../../../../native/types.ts';
import { builtFile } from '../../shell/paths.ts';
import { openFrameThread } from './frame-thread.ts';
import type { Screens } from './screens.ts';

/**
 * As `Screens.watch`, for minutes on end. On Windows a thread reads them, and the pointer does not flicker. On X11
 * only what has been drawn on is read.
 */
export async function openFrames(
  screens: Screens,
  area: Rect,
  { cursor = false, signal }: Pick<GrabOptions, 'cursor' | 'signal'> = {},
): Promise<FrameSource | null> {
  if (process.platform === 'win32') return openFrameThread(builtFile('frames.worker.cjs'), { area, cursor });
  const capture = await screens.capture();
  return capture.framesByDamage?.(area, { cursor }) ?? screens.watch(area, { cursor, signal });
}
