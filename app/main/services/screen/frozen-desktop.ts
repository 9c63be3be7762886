import type { SnipDocument } from '../../../../core/document/document.ts';
import type { PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import { centre, contains, type Rect } from '../../../../core/pixels/geometry.ts';
import type { FrozenDesktop } from '../../../../native/freeze.ts';
import type { DesktopWindow } from '../../../../native/types.ts';
import { newSnip, type Snip } from '../capture/snip.ts';

export type { FrozenDesktop };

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
