import { setTimeout as sleep } from 'node:timers/promises';
import { msg, type Message } from '../../../../core/language/message.ts';
import type { Rect } from '../../../../core/pixels/geometry.ts';
import { MODE_IDS, MODES, type ModeId } from '../../../../core/tables/modes.ts';
import { freezeDesktop, otherProgramsWindows, type FrozenDesktop } from '../../../../native/freeze.ts';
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
import { askWithFocus } from './consent.ts';
import { waitWhileFading } from './fading.ts';

/** A window of ours that must not be in a snip. */
export interface OwnWindow {
  /** Says whether it was on the screen. */
  dismiss(): boolean;
  /** How long other programs get to repaint what it covered. */
  readonly repaintMs: number;
  /** Where it was, if a compositor may go on fading it there. */
  readonly fadingArea?: Rect;
}

const openBackEnd = async (): Promise<ScreenCapture> =>
  process.platform === 'darwin' ? openDesktopCapturer() : openScreenCapture();

/** What is on the monitors: their pixels, and other programs' windows. */
export class Screens {
  private opening: Promise<ScreenCapture> | undefined;
  private openCapture: ScreenCapture | undefined;
  private readonly ownWindows: OwnWindow[] = [];
  private isClosed = false;

  constructor(
    private readonly settings: SettingsStore,
    private readonly state: StateStore,
  ) {}

  /** Callers that ask while it is being opened share it. After a failure the next one tries again. */
  capture(): Promise<ScreenCapture> {
    return (this.opening ??= openBackEnd().then(
      (capture) => {
        if (this.isClosed) capture.close();
        return (this.openCapture = capture);
      },
      (error: unknown) => {
        this.opening = undefined;
        throw error;
      },
    ));
  }

  windows(): Promise<Windows | null> {
    return openWindows();
  }

  otherProgramsWindows(): Promise<DesktopWindow[]> {
    return otherProgramsWindows();
  }

  /** Why `watch` cannot work on this desktop, in a sentence for the user. Null when it can. */
  async whyNoFrames(): Promise<Message | null> {
    return (await this.capture()).streams?.obstacle() ?? null;
  }

  /** In a sentence for the user. Null when the mode works on this desktop. */
  async whyUnavailable(mode: ModeId): Promise<Message | null> {
    const { needs, label } = MODES[mode];
    const reason =
      needs === 'frames'
        ? await this.whyNoFrames()
        : needs && !(await this.windows()) && msg('screens.noWindowList');
    return reason ? msg('screens.modeUnavailable', { mode: label, reason }) : null;
  }

  /** A screen that cannot be reached hides no mode: the snip then says what is wrong. */
  async availableModes(): Promise<ModeId[]> {
    const reasons = await Promise.all(MODE_IDS.map((mode) => this.whyUnavailable(mode).catch(() => null)));
    return MODE_IDS.filter((_mode, index) => !reasons[index]);
  }

  /** Has the desktop ask about screenshots, if it needs a window of ours for that. False when the user backs out. */
  async getConsent(onAsking: () => void, signal?: AbortSignal): Promise<boolean> {
    const { consent } = await this.capture();
    if (!(await consent?.isNeeded())) return true;
    onAsking();
    return askWithFocus(consent!, signal);
  }

  /** Frames of `area`, until they are closed. On Wayland the desktop may ask first; null when the user declines. */
  async watch(area: Rect, options: GrabOptions = {}): Promise<FrameSource | null> {
    const capture = await this.capture();
    if (!capture.streams)
      return { grab: (spare) => capture.grab(area, { ...options, spare }), close: () => undefined };
    const keep = (sharingToken: string | null): void => this.state.remember({ sharingToken });
    return capture.streams.open(area, { ...options, consent: { token: this.state.now.sharingToken, keep } });
  }

  keepOutOfSnips(window: OwnWindow): void {
    this.ownWindows.push(window);
  }

  async freeze(signal?: AbortSignal): Promise<FrozenDesktop> {
    await this.clearOfOwnWindows();
    signal?.throwIfAborted();
    return freezeDesktop(await this.capture(), { cursor: this.settings.now.cursor, signal });
  }

  async clearOfOwnWindows(): Promise<void> {
    const dismissed = this.ownWindows.filter((window) => window.dismiss());
    if (dismissed.length > 0) await sleep(Math.max(...dismissed.map(({ repaintMs }) => repaintMs)));
    for (const { fadingArea } of dismissed)
      if (fadingArea) await waitWhileFading(await this.capture(), fadingArea);
  }

  close(): void {
    this.isClosed = true;
    this.openCapture?.close();
  }
}
