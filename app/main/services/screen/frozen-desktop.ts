import type { PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import { centre, contains, type Rect } from '../../../../core/pixels/geometry.ts';
import type { FrozenDesktop } from '../../../../native/freeze.ts';
import type { DesktopWindow } from '../../../../native/types.ts';
import type { Origin } from '../capture/capture.ts';

export type { FrozenDesktop };

export function sourceOf({ pictures }: FrozenDesktop): PlacedBitmap[] {
  return pictures.map(({ monitor, bitmap }) => ({ origin: monitor.bounds, bitmap }));
}

export function windowUnder(windows: readonly DesktopWindow[], area: Rect): DesktopWindow | undefined {
  return windows.find(({ frame }) => contains(frame, centre(area)));
}

/** That of a snip of `area`. */
export function originOn({ takenAt, windows }: FrozenDesktop, area: Rect): Origin {
  return { takenAt, onDesktop: true, windowTitle: windowUnder(windows, area)?.title || undefined };
}
