import type { BrowserWindow } from 'electron';
import { intersect, project, type Rect } from '../../../../core/pixels/geometry.ts';
import { stretch } from '../../../../core/pixels/stretch.ts';
import { openCurtains } from '../../../../native/index.ts';
import type { CurtainLook, MonitorPicture } from '../../../../native/types.ts';
import type { FrozenDesktop } from '../../services/screen/frozen-desktop.ts';
import { physicalRect, windowBoundsOn } from '../../shell/displays.ts';
import { setWindowOpacity } from '../../shell/electron-compat.ts';
import { nativeId } from '../../shell/page.ts';

/** Hides what the windows last drew, from the moment that they show until their page has painted the new snip. */
export interface Curtain {
  /** It shows the frozen screen, and can have gaps. Otherwise it is clear. */
  readonly showsScreen: boolean;
  adopt(window: BrowserWindow): void;
  /** One window for each picture. False when it cannot, and they must wait for their page before they show. */
  cover(windows: readonly BrowserWindow[], desktop: FrozenDesktop, selection: Rect | null): boolean;
  /** Call as soon as covered windows show. */
  onShown(windows: readonly BrowserWindow[], desktop: FrozenDesktop): void;
  /** Lets these parts of one window show already, where that can be done. */
  leaveOpen(index: number, areas: readonly Rect[]): void;
  lift(windows: readonly BrowserWindow[]): void;
}

/** For the benchmark: the way of Windows and macOS, on an X server with a compositor. */
const MIMICS_WINDOWS = process.env.BLITSNIP_CURTAIN === 'opacity';

/** Windows rounds this to 1 in 255. At 0 it passes clicks on to the program behind. */
const FAINTEST = process.platform === 'win32' ? 0.005 : 0;

/** A window that has been shown, however clear, paints at full speed; a hidden one may not paint at all. */
const opacityCurtain: Curtain = {
  showsScreen: false,
  adopt: () => undefined,
  cover(windows) {
    for (const window of windows) void setWindowOpacity(window, FAINTEST);
    return process.platform !== 'linux' || MIMICS_WINDOWS;
  },
  onShown: () => undefined,
  leaveOpen: () => undefined,
  lift: (windows) => windows.forEach((window) => void setWindowOpacity(window, 1)),
};

function lookOf(
  { monitor, bitmap }: MonitorPicture,
  { curtains }: FrozenDesktop,
  selection: Rect | null,
): CurtainLook {
  const { bounds, within } = monitor;
  const own = { ...bounds, x: 0, y: 0 };
  // The command's curtain is about to move in, and until then the screen stays as it is.
  if (curtains?.length) return { bitmap, onScreenAt: bounds, bright: own };
  // Under XWayland the window may have fewer pixels than its monitor.
  const whole = within ? { ...physicalRect(windowBoundsOn(monitor)), x: 0, y: 0 } : own;
  const part = selection && intersect(selection, bounds);
  return {
    bitmap: within ? stretch(bitmap, own, whole) : bitmap,
    // What a command froze has long left the screen.
    onScreenAt: within || curtains ? null : bounds,
    bright: part && project(part, bounds, whole),
  };
}

export async function openCurtain(): Promise<Curtain> {
  const curtains = MIMICS_WINDOWS ? null : await openCurtains();
  if (!curtains) return opacityCurtain;
  return {
    showsScreen: true,
    adopt: (window) => curtains.prepare(nativeId(window)),
    cover(windows, desktop, selection) {
      const hangs = windows.every((window, index) =>
        curtains.hang(nativeId(window), lookOf(desktop.pictures[index]!, desktop, selection)),
      );
      // A drag may move a selection that is there already, which only the page can tell.
      if (hangs && !selection && !desktop.curtains?.length) curtains.showFirstDrag();
      return hangs;
    },
    onShown: (windows, desktop) =>
      desktop.curtains?.forEach((curtain, index) => curtains.takeOver(curtain, nativeId(windows[index]!))),
    leaveOpen: (index, areas) => curtains.leaveOpen(index, areas),
    lift: () => curtains.removeAll(),
  };
}
