import type { PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import { centre, contains, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import type { DesktopWindow, MonitorPicture } from '../../../native/types.ts';
import type { SnipOrigin } from '../output/snip.ts';

/** All that is known of the desktop at the moment of a snip. */
export interface FrozenDesktop {
  readonly pictures: readonly MonitorPicture[];
  /** Topmost first. */
  readonly windows: readonly DesktopWindow[];
  readonly pointer: Point;
  readonly takenAt: Date;
}

export function sourceOf({ pictures }: FrozenDesktop): PlacedBitmap[] {
  return pictures.map(({ monitor, bitmap }) => ({ origin: monitor.bounds, bitmap }));
}

export function windowUnder(windows: readonly DesktopWindow[], area: Rect): DesktopWindow | undefined {
  return windows.find(({ frame }) => contains(frame, centre(area)));
}

export function originOf({ windows, takenAt }: FrozenDesktop, area: Rect): SnipOrigin {
  return { takenAt, onDesktop: true, windowTitle: windowUnder(windows, area)?.title || undefined };
}
