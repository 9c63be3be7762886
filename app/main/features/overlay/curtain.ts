import type { BrowserWindow } from 'electron';
import { intersect, project, type Rect } from '../../../../core/pixels/geometry.ts';
import { openCurtains } from '../../../../native/index.ts';
import type { MonitorPicture } from '../../../../native/types.ts';
import { physicalRect, windowBoundsOn } from '../../shell/displays.ts';
import { nativeId } from '../../shell/page.ts';

/** Hides what a window last drew, from the moment that it shows until its page has painted the new snip. */
export interface Curtain {
  adopt(window: BrowserWindow): void;
  /** False when it cannot, and the window must wait for its page before it shows. */
  cover(window: BrowserWindow, frozen: MonitorPicture, selection: Rect | null): boolean;
  lift(windows: readonly BrowserWindow[]): void;
}

/** Windows rounds this to 1 in 255. At 0 it passes clicks on to the program behind. */
const FAINTEST = process.platform === 'win32' ? 0.005 : 0;

/** A window that has been shown, however clear, paints at full speed; a hidden one may not paint at all. */
const opacityCurtain: Curtain = {
  adopt: () => undefined,
  cover(window) {
    window.setOpacity(FAINTEST);
    return process.platform !== 'linux';
  },
  lift: (windows) => windows.forEach((window) => window.setOpacity(1)),
};

export async function openCurtain(): Promise<Curtain> {
  const curtains = await openCurtains();
  if (!curtains) return opacityCurtain;
  return {
    adopt: (window) => curtains.prepare(nativeId(window)),
    cover(window, { monitor, bitmap }, selection) {
      if (!monitor.within) return curtains.hang(nativeId(window), monitor.bounds, selection);
      // Under XWayland the window may have fewer pixels than its monitor.
      const whole = { ...physicalRect(windowBoundsOn(monitor)), x: 0, y: 0 };
      const bright = selection && intersect(selection, monitor.bounds);
      return curtains.hang(nativeId(window), whole, bright && project(bright, monitor.bounds, whole), bitmap);
    },
    lift: () => curtains.removeAll(),
  };
}
