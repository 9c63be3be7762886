import type { BrowserWindow, BrowserWindowConstructorOptions } from 'electron';
import { once } from 'node:events';
import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import type { Rect } from '../../../../core/pixels/geometry.ts';
import { OVERLAY_TITLE, overlayWindowName } from '../../../../core/ipc/overlay.ts';
import type { Monitor } from '../../../../native/types.ts';
import type { FrozenDesktop } from '../../services/screen/frozen-desktop.ts';
import type { Handlers } from '../../shell/ipc.ts';
import { Page, wakeOnEventsOf } from '../../shell/page.ts';
import { WAITING_SIZE, type Cover, type Covering } from './cover.ts';
import type { Curtain } from './curtain.ts';

export const STOPPED = msg('problem.overlayStopped');

const WINDOW_OPTIONS: BrowserWindowConstructorOptions = {
  title: OVERLAY_TITLE,
  show: false,
  frame: false,
  // Opaque and without the thick frame: on Windows a transparent window flickers, and a framed one animates.
  backgroundColor: '#000000',
  thickFrame: false,
  roundedCorners: false,
  hasShadow: false,
  skipTaskbar: true,
  enableLargerThanScreen: true,
  acceptFirstMouse: true,
  webPreferences: { backgroundThrottling: false },
};

interface WindowEvents {
  onCloseRequest(): void;
  onLost(): void;
}

/**
 * One warm, hidden window for each monitor. The first holds the page, which opens the others itself, so that
 * all share one process and one store, and a selection crosses monitors with nothing to keep in step.
 */
export class OverlayWindows {
  readonly page: Page;
  private readonly windows: BrowserWindow[] = [];
  private coverings: readonly Covering[] = [];
  private needed = false;
  private arranging = Promise.resolve();
  private readonly lost = new AbortController();

  constructor(
    handlers: Handlers,
    private readonly cover: Cover,
    readonly curtain: Curtain,
    private readonly events: WindowEvents,
  ) {
    const options = { ...WINDOW_OPTIONS, ...cover.windowOptions };
    this.page = new Page('overlay', options, handlers);
    this.adopt(this.page.window);
    const contents = this.page.window.webContents;
    contents.setWindowOpenHandler(({ url, frameName }) =>
      url === 'about:blank' && frameName === overlayWindowName(this.windows.length)
        ? { action: 'allow', overrideBrowserWindowOptions: options }
        : { action: 'deny' },
    );
    contents.on('did-create-window', (window) => {
      wakeOnEventsOf(window);
      this.adopt(window);
    });
  }

  get hasKeyboard(): boolean {
    return this.living().some((window) => window.isFocused());
  }

  get count(): number {
    return this.living().length;
  }

  /** Puts one hidden window on each monitor. They stay small until a snip has needed them. */
  arrange(monitors: readonly Monitor[], forSnip: boolean): Promise<void> {
    this.needed ||= forSnip;
    this.arranging = this.arranging.then(async () => {
      await this.page.ready;
      this.lost.signal.throwIfAborted();
      while (this.windows.length < monitors.length) {
        this.page.send('overlay:windows', this.windows.length + 1);
        await once(this.page.window.webContents, 'did-create-window', { signal: this.lost.signal });
      }
      this.coverings = monitors.map((monitor, index) => ({ window: this.windows[index]!, monitor }));
      await this.cover.arrange(this.coverings, { waiting: !this.needed, forSnip });
    });
    return this.arranging;
  }

  /** Readies the page and the windows for a snip of the monitors as they last were. */
  expectSnip(): void {
    this.needed = true;
    const sizes = this.coverings.map(({ monitor }) => monitor.bounds);
    this.page.send('overlay:expect', sizes);
    void this.cover.arrange(this.coverings, { waiting: false, forSnip: false });
  }

  /** Makes the windows small, and gives back what Chromium kept for them. */
  async rest(): Promise<void> {
    const wasNeeded = this.needed;
    this.needed = false;
    await this.cover.arrange(this.coverings, { waiting: true, forSnip: false });
    if (this.needed || this.lost.signal.aborted) return;
    if (this.cover.rest(this.inUse(), wasNeeded)) this.page.send('overlay:rest', WAITING_SIZE);
    else this.destroy();
  }

  onRested(): void {
    this.cover.onRested?.(this.living());
  }

  /** Says whether the windows may show before the page has painted. */
  hangCurtain(desktop: FrozenDesktop, selection: Rect | null): boolean {
    return this.curtain.cover(this.inUse(), desktop, selection);
  }

  onShownBehindCurtain(desktop: FrozenDesktop): void {
    this.curtain.onShown(this.inUse(), desktop);
  }

  showThroughCurtain(screen: number, areas: readonly Rect[]): void {
    this.curtain.leaveOpen(screen, areas);
  }

  liftCurtain(): void {
    this.curtain.lift(this.living());
  }

  /** `focused` is the index of the window that is to have the keyboard. */
  show(focused: number): void {
    this.cover.show(this.coverings, this.windows[focused]!);
  }

  bringToFront(index: number): void {
    const covering = this.coverings[index];
    if (covering) this.cover.bringToFront(covering.window);
  }

  hide(): void {
    this.cover.hide(this.living());
    this.liftCurtain();
  }

  destroy(): void {
    if (this.lost.signal.aborted) return;
    this.lost.abort(new ExplainedError(STOPPED));
    this.hide();
    for (const window of this.living()) window.destroy();
    this.events.onLost();
  }

  private inUse(): BrowserWindow[] {
    return this.coverings.map(({ window }) => window);
  }

  private living(): BrowserWindow[] {
    return this.windows.filter((window) => !window.isDestroyed());
  }

  private adopt(window: BrowserWindow): void {
    this.windows.push(window);
    this.cover.adopt(window);
    this.curtain.adopt(window);
    window.on('close', (event) => {
      event.preventDefault();
      this.events.onCloseRequest();
    });
    // A page that hangs would leave the screen covered.
    window.on('unresponsive', () => this.destroy());
    window.once('closed', () => this.destroy());
  }
}
