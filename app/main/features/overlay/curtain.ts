import type { BrowserWindow } from 'electron';
import type { Rect } from '../../../../core/pixels/geometry.ts';
import { openCurtains } from '../../../../native/index.ts';
import { nativeId } from '../../shell/page.ts';

/** Hides what a window last drew, from the moment that it shows until its page has painted the new snip. */
export interface Curtain {
  adopt(window: BrowserWindow): void;
  /** False when it cannot, and the window must wait for its page before it shows. */
  cover(window: BrowserWindow, monitor: Rect, selection: Rect | null): boolean;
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
    cover: (window, monitor, selection) => curtains.hang(nativeId(window), monitor, selection),
    lift: () => curtains.removeAll(),
  };
}
