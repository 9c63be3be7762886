import { now } from '../../../../../core/input/clock.ts';
import type { Rect } from '../../../../../core/pixels/geometry.ts';
import type { WindowId, Windows } from '../../../../../native/types.ts';

/** A window that was moved is noticed within this time. */
const STALE_MS = 1000;

/** Gives a function for the frame of the window that has the keyboard. It walks through the windows only now and then. */
export function activeWindowOf(windows: Windows | null): () => Rect | undefined {
  let known: { id: WindowId | null; at: number; frame: Rect | undefined } | undefined;
  return () => {
    if (!windows) return undefined;
    const id = windows.active();
    if (!known || known.id !== id || now() - known.at > STALE_MS)
      known = { id, at: now(), frame: windows.inUse()?.frame };
    return known.frame;
  };
}
