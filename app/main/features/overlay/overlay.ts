import { msg } from '../../../../core/language/message.ts';
import { Listeners } from '../../../../core/listeners.ts';
import { openFocus, openHold } from '../../../../native/index.ts';
import type { Monitor } from '../../../../native/types.ts';
import { shrinkHeap } from '../../../files/collect-garbage.ts';
import { editingHandlers, type EditingNeeds } from '../../services/editing/handlers.ts';
import type { Needs } from '../../services/index.ts';
import type { OwnWindow } from '../../services/screen/screens.ts';
import type { OpenOverlay, OverlayTask } from '../../services/taking/overlay.ts';
import type { Handlers } from '../../shell/ipc.ts';
import type { Cover } from './cover.ts';
import { openCurtain } from './curtain.ts';
import { HeldCover } from './held-cover.ts';
import { ManagedCover } from './managed-cover.ts';
import { OverlaySession } from './session.ts';
import { OverlayWindows } from './windows.ts';

/** A page that dies whenever it loads must not be started for ever. */
const MAX_LOSSES_IN_A_ROW = 3;
/** Long enough for the history to be written, and for a run of snips to keep its windows. */
const REST_MS = 5000;

/** Keeps the overlay's windows ready between snips, and lends them to one session at a time. */
export class Overlay implements OwnWindow {
  readonly repaintMs = 80;
  /** Tells when the windows are ready and no snip is under way. */
  readonly warmed = new Listeners();
  /** Tells when a snip's windows have taken the keyboard. */
  readonly shown = new Listeners();
  private readonly cover = this.openCover();
  private closedAt = -Infinity;
  private readonly curtain = openCurtain();
  private windows: OverlayWindows | null = null;
  private session: OverlaySession | null = null;
  private serial = 0;
  private losses = 0;
  private resting: NodeJS.Timeout | undefined;
  private isExpected = false;
  private closed = false;

  constructor(private readonly services: EditingNeeds & Needs<'screens' | 'settings' | 'toasts'>) {}

  private get isIdle(): boolean {
    return !this.session && !this.isExpected && !this.closed;
  }

  /** How many of the app's windows are these. */
  get windowCount(): number {
    return this.windows?.count ?? 0;
  }

  /** It has always gone by the time of the next snip, but what it covered may not have been repainted. */
  dismiss(): boolean {
    return performance.now() - this.closedAt < this.repaintMs;
  }

  /** Readies the windows for the monitors as they are now, so that a snip need not wait for them. */
  async warm(): Promise<void> {
    const { screens } = this.services;
    const monitors = await (await screens.capture()).monitors();
    // Binds the native calls now, not in the first snip.
    await screens.otherProgramsWindows();
    const windows = this.isIdle ? await this.windowsOn(monitors, false) : null;
    if (this.isIdle) await windows?.rest();
    if (this.isIdle) this.warmed.tell();
    if (this.isIdle) shrinkHeap();
  }

  /** Call before the screen is read, so that the page makes room for it meanwhile. */
  readonly expect = (): void => {
    clearTimeout(this.resting);
    this.isExpected = true;
    this.windows?.expectSnip();
  };

  readonly open = (task: OverlayTask): OpenOverlay => {
    const { pictures } = task.desktop;
    const session = (this.session = new OverlaySession(task, {
      serial: ++this.serial,
      windows: () =>
        this.windowsOn(
          pictures.map(({ monitor }) => monitor),
          true,
        ),
      styles: () => this.services.state.now.styles,
      hidesHint: !this.services.settings.now.overlayHint,
      onShown: () => this.shown.tell(),
      onClose: () => {
        this.session = null;
        this.closedAt = performance.now();
        void this.cover.then(
          ({ needsNewWindows }) => needsNewWindows && setImmediate(() => this.discardWindows()),
        );
      },
    }));
    if (this.closed) session.close();
    return session;
  };

  /** Gives back the memory of the last snips, unless another follows soon. */
  restSoon(): void {
    this.isExpected = false;
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.warmQuietly(), REST_MS).unref();
  }

  close(): void {
    this.closed = true;
    this.session?.close();
    this.windows?.destroy();
  }

  private async openCover(): Promise<Cover> {
    const hold = await openHold();
    if (!hold) return new ManagedCover(await openFocus());
    return new HeldCover(hold, (error) =>
      this.services.toasts.problem(msg('problem.overlayWithoutKeyboard'), error),
    );
  }

  /** A failure shows when the next snip tries again. */
  private warmQuietly(): void {
    this.warm().catch(() => undefined);
  }

  private async windowsOn(monitors: readonly Monitor[], forSnip: boolean): Promise<OverlayWindows> {
    const [cover, curtain] = await Promise.all([this.cover, this.curtain]);
    const windows = (this.windows ??= new OverlayWindows(this.handlers(), cover, curtain, {
      onCloseRequest: () => this.session && this.windows?.page.send('overlay:closing', null),
      onLost: () => this.onWindowsLost(),
    }));
    await windows.arrange(monitors, forSnip);
    return windows;
  }

  private discardWindows(): void {
    if (!this.session) this.windows?.destroy();
  }

  private onWindowsLost(): void {
    this.windows = null;
    if (this.session) this.session.onWindowsLost();
    else if (!this.closed && ++this.losses <= MAX_LOSSES_IN_A_ROW) this.warmQuietly();
  }

  private handlers(): Handlers {
    return {
      ...editingHandlers(this.services, () => this.session?.task.snip),
      'overlay:painted': (serial) => {
        this.losses = 0;
        this.session?.onPainted(serial);
      },
      'overlay:controls': (controls) => this.session?.onControls(controls),
      'overlay:rested': () => this.windows?.onRested(),
      'overlay:confirm': (painted) => this.session?.choose('accept', painted) ?? 'cancelled',
      'overlay:front': (index) => this.windows?.bringToFront(index),
      'overlay:mode': async ({ mode, document }) =>
        void (await this.session?.choose({ mode }, { document, patches: [] })),
      'snip:finish': ({ action, painted }) => this.session?.choose({ action }, painted) ?? 'cancelled',
      'snip:cancel': () => this.session?.cancel(),
    };
  }
}
