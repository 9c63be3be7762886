import type { Focus, Monitor } from '../../../../native/types.ts';
import { collectGarbage } from '../../../files/collect-garbage.ts';
import { editingHandlers, type EditingNeeds } from '../../services/editing/handlers.ts';
import type { Needs } from '../../services/index.ts';
import { sourceOf } from '../../services/screen/frozen-desktop.ts';
import type { OpenOverlay, OverlayTask } from '../../services/taking/overlay.ts';
import type { Handlers } from '../../shell/ipc.ts';
import { openCurtain } from './curtain.ts';
import { OverlaySession } from './session.ts';
import { OverlayWindows } from './windows.ts';

/** A page that dies whenever it loads must not be started for ever. */
const MAX_LOSSES_IN_A_ROW = 3;
/** Long enough for the history to be written, and for a run of snips to keep its windows. */
const REST_MS = 5000;
/** An overlay that has shown this many pixels holds on to over 50 MB, which only a new one is free of. */
const PIXELS_WORTH_NEW_WINDOWS = 3_000_000;

/** Keeps the overlay's windows ready between snips, and lends them to one session at a time. */
export class Overlay {
  private readonly curtain = openCurtain();
  private windows: OverlayWindows | null = null;
  private session: OverlaySession | null = null;
  private serial = 0;
  private losses = 0;
  private shownPixels = 0;
  private resting: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    private readonly services: EditingNeeds & Needs<'screens'>,
    private readonly focus: Focus | null,
  ) {}

  /** Readies the windows for the monitors as they are now, so that a snip need not wait for them. */
  async warm(): Promise<void> {
    const { screens } = this.services;
    const monitors = await (await screens.capture()).monitors();
    // Binds the native calls now, not in the first snip.
    await screens.otherProgramsWindows();
    if (!this.session && !this.closed) await this.windowsOn(monitors, false);
    if (!this.session) collectGarbage();
  }

  readonly open = (task: OverlayTask): OpenOverlay => {
    const { pictures } = task.desktop;
    this.shownPixels = pictures.reduce((sum, { bitmap }) => sum + bitmap.width * bitmap.height, 0);
    const session = (this.session = new OverlaySession(task, {
      serial: ++this.serial,
      focus: this.focus,
      windows: () =>
        this.windowsOn(
          pictures.map(({ monitor }) => monitor),
          true,
        ),
      styles: () => this.services.state.now.styles,
      onClose: () => {
        this.session = null;
        if (this.windows?.placedByCompositor) setImmediate(() => this.discardWindows());
      },
    }));
    if (this.closed) session.close();
    return session;
  };

  /** Gives back the memory of the last snips, unless another follows soon. */
  restSoon(): void {
    clearTimeout(this.resting);
    this.resting = setTimeout(() => {
      if (this.session || this.closed) return;
      if (this.shownPixels >= PIXELS_WORTH_NEW_WINDOWS) this.discardWindows();
      this.shownPixels = 0;
      this.warmQuietly();
    }, REST_MS).unref();
  }

  close(): void {
    this.closed = true;
    this.session?.close();
    this.windows?.destroy();
  }

  /** A failure shows when the next snip tries again. */
  private warmQuietly(): void {
    this.warm().catch(() => undefined);
  }

  private async windowsOn(monitors: readonly Monitor[], forSnip: boolean): Promise<OverlayWindows> {
    const curtain = await this.curtain;
    const windows = (this.windows ??= new OverlayWindows(this.handlers(), curtain, {
      onCloseRequest: () => this.session?.cancel(),
      onLost: () => this.onWindowsLost(),
    }));
    await windows.arrange(monitors, forSnip);
    return windows;
  }

  /** Closes the idle windows, and with them all that Chromium keeps of the screens that they showed. */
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
      ...editingHandlers(this.services, () =>
        this.session ? sourceOf(this.session.task.desktop) : undefined,
      ),
      'overlay:painted': (serial) => {
        this.losses = 0;
        this.session?.onPainted(serial);
      },
      'overlay:draft': (draft) => {
        if (this.session) this.session.draft = draft;
      },
      'overlay:accept': async (document) =>
        void (await this.session?.choose('accept', { document, patches: [] })),
      'overlay:mode': async ({ mode, document }) =>
        void (await this.session?.choose({ mode }, { document, patches: [] })),
      'snip:finish': ({ action, painted }) => this.session?.choose({ action }, painted) ?? false,
      'snip:cancel': () => this.session?.cancel(),
    };
  }
}
