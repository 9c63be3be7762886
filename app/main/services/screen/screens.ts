import { setTimeout as sleep } from 'node:timers/promises';
import { centre, type Rect } from '../../../../core/pixels/geometry.ts';
import { openScreenCapture, openWindows } from '../../../../native/index.ts';
import type {
  DesktopWindow,
  FrameSource,
  GrabOptions,
  ScreenCapture,
  Windows,
} from '../../../../native/types.ts';
import { openDesktopCapturer } from '../../shell/desktop-capturer.ts';
import type { SettingsStore } from '../settings/store.ts';
import type { StateStore } from '../state.ts';
import { waitWhileFading } from './fading.ts';
import type { FrozenDesktop } from './frozen-desktop.ts';

/** A window of ours that must not be in a snip. */
export interface OwnWindow {
  /** Says whether it was on the screen. */
  dismiss(): boolean;
  /** How long other programs get to repaint what it covered. */
  readonly repaintMs: number;
  /** Where it was, if a compositor may go on fading it there. */
  readonly fadingArea?: Rect;
}

/** What is on the monitors: their pixels, and other programs' windows. */
export class Screens {
  private openCapture: ScreenCapture | undefined;
  private openWindowList: Windows | null | undefined;
  private readonly ownWindows: OwnWindow[] = [];

  constructor(
    private readonly settings: SettingsStore,
    private readonly state: StateStore,
  ) {}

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

  /** Why `watch` cannot work on this desktop, in a sentence for the user. Null when it can. */
  async whyNoFrames(): Promise<string | null> {
    return (await this.capture()).streams?.obstacle() ?? null;
  }

  /** Frames of `area`, until they are closed. On Wayland the desktop may ask first; null when the user declines. */
  async watch(area: Rect, options: GrabOptions = {}): Promise<FrameSource | null> {
    const capture = await this.capture();
    if (!capture.streams) return { grab: () => capture.grab(area, options), close: () => undefined };
    const keep = (sharingToken: string | null): void => this.state.remember({ sharingToken });
    return capture.streams.open(area, { ...options, consent: { token: this.state.now.sharingToken, keep } });
  }

  keepOutOfSnips(window: OwnWindow): void {
    this.ownWindows.push(window);
  }

  async freeze(): Promise<FrozenDesktop> {
    await this.clearOfOwnWindows();
    const capture = await this.capture();
    const pictures = await capture.freeze({ cursor: this.settings.now.cursor });
    const first = pictures[0];
    if (!first) throw new Error('No monitor is switched on.');
    const pointer = (await capture.pointer()) ?? centre(first.monitor.bounds);
    return { pictures, windows: await this.otherProgramsWindows(), pointer, takenAt: new Date() };
  }

  async clearOfOwnWindows(): Promise<void> {
    const dismissed = this.ownWindows.filter((window) => window.dismiss());
    if (dismissed.length > 0) await sleep(Math.max(...dismissed.map(({ repaintMs }) => repaintMs)));
    for (const { fadingArea } of dismissed)
      if (fadingArea) await waitWhileFading(await this.capture(), fadingArea);
  }

  close(): void {
    this.openCapture?.close();
  }
}
