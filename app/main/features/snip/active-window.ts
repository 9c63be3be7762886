import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import { compose, placedBounds, type PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import { intersect } from '../../../../core/pixels/geometry.ts';
import type { Windows } from '../../../../native/types.ts';
import type { Needs } from '../../services/index.ts';
import { sourceOf, type FrozenDesktop } from '../../services/screen/frozen-desktop.ts';
import { snipOfPicture } from '../../services/capture/snip.ts';
import type { Mode } from '../../services/taking/mode.ts';

interface GrabbedWindow extends PlacedBitmap {
  readonly title: string;
}

async function grabActiveWindow(windows: Windows | null): Promise<GrabbedWindow> {
  if (!windows) throw new ExplainedError(msg('screens.noWindowList'));
  const window = windows.inUse();
  if (!window) throw new ExplainedError(msg('screens.noActiveWindow'));
  return { ...(await windows.grab(window.id, 'frame')), title: window.title };
}

/** The desktop with the window's own pixels over whatever covered it. Null when part of it lies on no monitor. */
function withWindowOnTop(desktop: FrozenDesktop, window: PlacedBitmap): FrozenDesktop | null {
  const bounds = placedBounds(window);
  const seen = desktop.pictures.flatMap(({ monitor }) => intersect(monitor.bounds, bounds) ?? []);
  if (seen.reduce((sum, { width, height }) => sum + width * height, 0) < bounds.width * bounds.height)
    return null;
  const source = sourceOf(desktop);
  const pictures = desktop.pictures.map(({ monitor, bitmap }, index) => ({
    monitor,
    bitmap: intersect(monitor.bounds, bounds) ? compose([source[index]!, window], monitor.bounds) : bitmap,
  }));
  return { ...desktop, pictures };
}

export const activeWindowMode = ({ screens }: Needs<'screens'>): Mode => ({
  async open(desktop) {
    const window = await grabActiveWindow(await screens.windows());
    const uncovered = withWindowOnTop(desktop, window);
    if (uncovered) return { desktop: uncovered, selection: placedBounds(window), isRegion: false };
    return { snip: snipOfPicture(window.bitmap, { takenAt: desktop.takenAt, windowTitle: window.title }) };
  },
});
