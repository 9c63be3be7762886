import type { BrowserWindow, BrowserWindowConstructorOptions, Rectangle } from 'electron';
import { once } from 'node:events';
import { sameRect, type Rect } from '../../../../core/pixels/geometry.ts';
import { overlayWindowName } from '../../../../core/ipc/overlay.ts';
import { assignMonitors, placeWindow } from '../../../../native/index.ts';
import type { Monitor, WindowId } from '../../../../native/types.ts';
import type { Handlers } from '../../shell/ipc.ts';
import { nativeId, Page, wakeOnEventsOf } from '../../shell/page.ts';
import { windowBoundsOn } from '../../shell/displays.ts';
import type { Curtain } from './curtain.ts';

export const STOPPED = 'The overlay stopped unexpectedly. Press the hotkey to start again.';

const TITLE = 'Blitsnip overlay';

const WINDOW_OPTIONS: BrowserWindowConstructorOptions = {
  title: TITLE,
  show: false,
  frame: false,
  // Opaque and without the thick frame: on Windows a transparent window flickers, and a framed one animates.
  backgroundColor: '#000000',
  thickFrame: false,
  // On Windows the outer pixels of a resizable window are handles. On X11 only a resizable one goes full screen.
  resizable: process.platform !== 'win32',
  roundedCorners: false,
  hasShadow: false,
  skipTaskbar: true,
  enableLargerThanScreen: true,
  acceptFirstMouse: true,
  webPreferences: { backgroundThrottling: false },
};

/** Even hidden, a window holds four bytes for each of its pixels. */
const WAITING_SIZE = { width: 256, height: 256 };

interface Place {
  readonly monitor: Rect;
  readonly bounds: Rectangle;
}

interface WindowEvents {
  onCloseRequest(): void;
  onLost(): void;
}

function setCovering(window: BrowserWindow, covering: boolean): void {
  // Only full screen is exact: a plain window as large as its monitor is shrunk by a pixel.
  if (process.platform === 'darwin') window.setSimpleFullScreen(covering);
  // On Windows it would only set scaled bounds, and undo `placeWindow`.
  else if (process.platform !== 'win32') window.setFullScreen(covering);
}

function move(window: BrowserWindow, bounds: Rectangle): void {
  setCovering(window, false);
  // On Windows the first call sizes the window by the scale of the monitor that it leaves.
  window.setBounds(bounds);
  window.setBounds(bounds);
}

/**
 * One warm, hidden window for each monitor. The first holds the page, which opens the others itself, so that
 * all share one process and one store, and a selection crosses monitors with nothing to keep in step.
 */
export class OverlayWindows {
  readonly page: Page;
  private readonly windows: BrowserWindow[] = [];
  private places: readonly Place[] = [];
  private needed = false;
  /** The compositor places the windows, once only. Asking for full screen too would take it from a neighbour. */
  placedByCompositor = false;
  private arranging = Promise.resolve();
  private readonly lost = new AbortController();

  constructor(
    handlers: Handlers,
    private readonly curtain: Curtain,
    private readonly events: WindowEvents,
  ) {
    this.page = new Page('overlay', WINDOW_OPTIONS, handlers);
    this.adopt(this.page.window);
    const contents = this.page.window.webContents;
    contents.setWindowOpenHandler(({ url, frameName }) =>
      url === 'about:blank' && frameName === overlayWindowName(this.windows.length)
        ? { action: 'allow', overrideBrowserWindowOptions: WINDOW_OPTIONS }
        : { action: 'deny' },
    );
    contents.on('did-create-window', (window) => {
      wakeOnEventsOf(window);
      this.adopt(window);
    });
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
      const places = monitors.map((monitor) => ({
        monitor: monitor.bounds,
        bounds: { ...windowBoundsOn(monitor), ...(!this.needed && WAITING_SIZE) },
      }));
      places.forEach(({ bounds }, index) => {
        const before = this.places[index];
        if (!before || !sameRect(before.bounds, bounds)) move(this.windows[index]!, bounds);
      });
      this.places = places;
      if (!forSnip) return;
      await Promise.all(monitors.map(({ bounds }, i) => placeWindow(nativeId(this.windows[i]!), bounds)));
      this.placedByCompositor = await assignMonitors(
        monitors.map(({ name }, i) => ({ window: nativeId(this.windows[i]!), title: TITLE, output: name })),
      );
    });
    return this.arranging;
  }

  /** Says whether the windows may show before the page has painted. */
  cover(selection: Rect | null): boolean {
    return this.places.every(({ monitor }, index) =>
      this.curtain.cover(this.windows[index]!, monitor, selection),
    );
  }

  uncover(): void {
    this.curtain.lift(this.living());
  }

  /** Shows all, and returns the window that is to have the keyboard. */
  show(focused: number): WindowId {
    this.places.forEach((_place, index) => {
      const window = this.windows[index]!;
      if (index === focused) window.show();
      else window.showInactive();
      // No lower level covers the Windows taskbar.
      window.setAlwaysOnTop(true, 'screen-saver');
      if (!this.placedByCompositor) setCovering(window, true);
    });
    const window = this.windows[focused]!;
    window.focus();
    return nativeId(window);
  }

  hide(): void {
    for (const window of this.living()) window.hide();
    this.uncover();
  }

  destroy(): void {
    if (this.lost.signal.aborted) return;
    this.lost.abort(new Error(STOPPED));
    for (const window of this.living()) window.destroy();
    this.uncover();
    this.events.onLost();
  }

  private living(): BrowserWindow[] {
    return this.windows.filter((window) => !window.isDestroyed());
  }

  private adopt(window: BrowserWindow): void {
    this.windows.push(window);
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
