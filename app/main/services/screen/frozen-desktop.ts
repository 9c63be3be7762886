import type { SnipDocument } from '../../../../core/document/document.ts';
import type { PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import { centre, contains, type Point, type Rect } from '../../../../core/pixels/geometry.ts';
import type { DesktopWindow, MonitorPicture, WindowId } from '../../../../native/types.ts';
import { newSnip, type Snip } from '../capture/snip.ts';

/** All that is known of the desktop at the moment of a snip. */
export interface FrozenDesktop {
  readonly pictures: readonly MonitorPicture[];
  /** Topmost first. */
  readonly windows: readonly DesktopWindow[];
  readonly pointer: Point;
  readonly takenAt: Date;
  /** Set if a command froze it: the windows, if any, in which that is showing the pictures. */
  readonly curtains?: readonly WindowId[];
}

export function sourceOf({ pictures }: FrozenDesktop): PlacedBitmap[] {
  return pictures.map(({ monitor, bitmap }) => ({ origin: monitor.bounds, bitmap }));
}

export function windowUnder(windows: readonly DesktopWindow[], area: Rect): DesktopWindow | undefined {
  return windows.find(({ frame }) => contains(frame, centre(area)));
}

export function snipOfDesktop(desktop: FrozenDesktop, document: SnipDocument): Snip {
  const windowTitle = windowUnder(desktop.windows, document.crop)?.title || undefined;
  return newSnip(sourceOf(desktop), document, { takenAt: desktop.takenAt, onDesktop: true, windowTitle });
}
