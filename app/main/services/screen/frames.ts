import type { Rect } from '../../../../core/pixels/geometry.ts';
import type { FrameSource, GrabOptions } from '../../../../native/types.ts';
import { builtFile } from '../../shell/paths.ts';
import { openFrameThread } from './frame-thread.ts';
import type { Screens } from './screens.ts';

/** As `Screens.watch`, for minutes on end: on Windows a thread reads them, and the pointer does not flicker. */
export function openFrames(
  screens: Screens,
  area: Rect,
  { cursor = false, signal }: Pick<GrabOptions, 'cursor' | 'signal'> = {},
): Promise<FrameSource | null> {
  return process.platform === 'win32'
    ? openFrameThread(builtFile('frames.worker.cjs'), { area, cursor })
    : screens.watch(area, { cursor, signal });
}
