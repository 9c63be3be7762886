import { setTimeout as sleep } from 'node:timers/promises';
import { centre } from '../../../core/geometry.ts';
import { openScreenCapture } from '../../../native/index.ts';
import type { Monitor, ScreenCapture } from '../../../native/types.ts';
import { settings } from '../settings/store.ts';
import { dismissHome } from '../windows/home.ts';
import { dismissToast } from '../windows/toast.ts';
import { openDesktopCapturer } from './desktop-capturer.ts';
import type { FrozenDesktop } from './job.ts';

/** How long other programs get to repaint what a window of ours covered. */
const REPAINT_MS = { toast: 80, window: 300 };

async function clearOwnWindows(): Promise<void> {
  const wait = Math.max(dismissToast() ? REPAINT_MS.toast : 0, dismissHome() ? REPAINT_MS.window : 0);
  if (wait > 0) await sleep(wait);
}

/** The app's hold on the capture back end. */
export class ScreenReader {
  private capture: ScreenCapture | null = null;

  async backEnd(): Promise<ScreenCapture> {
    return (this.capture ??=
      process.platform === 'darwin' ? openDesktopCapturer() : await openScreenCapture());
  }

  async monitors(): Promise<Monitor[]> {
    return (await this.backEnd()).monitors();
  }

  async freeze(): Promise<FrozenDesktop> {
    await clearOwnWindows();
    const capture = await this.backEnd();
    const pictures = await capture.freeze({ cursor: settings().cursor });
    const first = pictures[0];
    if (!first) throw new Error('No monitor is switched on.');
    const pointer = (await capture.pointer()) ?? centre(first.monitor.bounds);
    return { pictures, pointer, origin: { takenAt: new Date(), onDesktop: true } };
  }

  close(): void {
    this.capture?.close();
  }
}
