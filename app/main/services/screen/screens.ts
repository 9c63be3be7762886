import { setTimeout as sleep } from 'node:timers/promises';
import { centre } from '../../../../core/pixels/geometry.ts';
import { openScreenCapture, openWindows } from '../../../../native/index.ts';
import type { DesktopWindow, ScreenCapture, Windows } from '../../../../native/types.ts';
import { openDesktopCapturer } from '../../shell/desktop-capturer.ts';
import type { SettingsStore } from '../settings/store.ts';
import type { FrozenDesktop } from './frozen-desktop.ts';

/** A window of ours that must not be in a snip. */
export interface OwnWindow {
  /** Says whether it was on the screen. */
  dismiss(): boolean;
  /** How long other programs get to repaint what it covered. */
  readonly repaintMs: number;
}

/** What is on the monitors: their pixels, and other programs' windows. */
export class Screens {
  private openCapture: ScreenCapture | undefined;
  private openWindowList: Windows | null | undefined;
  private readonly ownWindows: OwnWindow[] = [];

  constructor(private readonly settings: SettingsStore) {}

  async capture(): Promise<ScreenCapture> {
    return (this.openCapture ??=
      process.platform === 'darwin' ? openDesktopCapturer() : await openScreenCapture());
  }

  async windows(): Promise<Windows | null> {
    return (this.openWindowList ??= await openWindows());
  }

  async otherProgramsWindows(): Promise<DesktopWindow[]> {
    return (await this.windows())?.list({ withoutPids: [process.pid] }) ?? [];
  }

  keepOutOfSnips(window: OwnWindow): void {
    this.ownWindows.push(window);
  }

  async freeze(): Promise<FrozenDesktop> {
    const wait = Math.max(0, ...this.ownWindows.map((window) => (window.dismiss() ? window.repaintMs : 0)));
    if (wait > 0) await sleep(wait);
    const capture = await this.capture();
    const pictures = await capture.freeze({ cursor: this.settings.now.cursor });
    const first = pictures[0];
    if (!first) throw new Error('No monitor is switched on.');
    const pointer = (await capture.pointer()) ?? centre(first.monitor.bounds);
    return { pictures, windows: await this.otherProgramsWindows(), pointer, takenAt: new Date() };
  }

  close(): void {
    this.openCapture?.close();
  }
}
