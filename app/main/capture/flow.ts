import { setTimeout as sleep } from 'node:timers/promises';
import type { CaptureMode } from '../../../core/capture-modes.ts';
import { centre, intersect, union, type Rect } from '../../../core/geometry.ts';
import { openScreenCapture } from '../../../native/index.ts';
import type { ScreenCapture } from '../../../native/types.ts';
import { remember, remembered } from '../state.ts';
import { dismissHome } from '../windows/home.ts';
import { dismissToast } from '../windows/toast.ts';
import { openDesktopCapturer } from './desktop-capturer.ts';
import type { FrozenDesktop, Overlay } from './overlay.ts';

/** How long other programs get to repaint what a window of ours covered. */
const REPAINT_MS = { toast: 80, window: 300 };

function firstSelection(mode: CaptureMode, { pictures }: FrozenDesktop): Rect | null {
  const desktop = union(pictures.map(({ monitor }) => monitor.bounds));
  const { lastRegion } = remembered();
  if (mode === 'lastRegion') return lastRegion && intersect(lastRegion, desktop);
  return mode === 'allScreens' ? desktop : null;
}

async function clearOwnWindows(): Promise<void> {
  const wait = Math.max(dismissToast() ? REPAINT_MS.toast : 0, dismissHome() ? REPAINT_MS.window : 0);
  if (wait > 0) await sleep(wait);
}

/** From a hotkey to the overlay, one snip at a time. */
export class CaptureFlow {
  private capture: ScreenCapture | null = null;
  private busy = false;

  constructor(private readonly overlay: Overlay) {}

  /** Readies the overlay for the monitors as they are now. */
  async warm(): Promise<void> {
    const monitors = await (await this.backEnd()).monitors();
    if (!this.busy) await this.overlay.warm(monitors);
  }

  async snip(mode: CaptureMode, delayMs = 0): Promise<void> {
    if (delayMs > 0) await sleep(delayMs);
    if (this.busy) return;
    this.busy = true;
    try {
      await clearOwnWindows();
      const desktop = await this.freeze();
      const snip = await this.overlay.run(desktop, firstSelection(mode, desktop));
      if (snip && mode !== 'allScreens') remember({ lastRegion: snip.document.crop });
    } finally {
      this.busy = false;
    }
  }

  close(): void {
    this.overlay.close();
    this.capture?.close();
  }

  private async backEnd(): Promise<ScreenCapture> {
    return (this.capture ??=
      process.platform === 'darwin' ? openDesktopCapturer() : await openScreenCapture());
  }

  private async freeze(): Promise<FrozenDesktop> {
    const capture = await this.backEnd();
    const pictures = await capture.freeze();
    const first = pictures[0];
    if (!first) throw new Error('No monitor is switched on.');
    return {
      pictures,
      pointer: (await capture.pointer()) ?? centre(first.monitor.bounds),
      takenAt: new Date(),
    };
  }
}
