import type { BrowserWindow, BrowserWindowConstructorOptions, Rectangle } from 'electron';
import { once } from 'node:events';
import { sameRect } from '../../../core/geometry.ts';
import { overlayWindowName } from '../../../core/ipc/overlay.ts';
import { preventFlashOnShow } from '../../../native/index.ts';
import type { WindowId } from '../../../native/types.ts';
import type { Handlers } from '../ipc.ts';
import { openPage, type Page } from '../windows/page.ts';

const WINDOW_OPTIONS: BrowserWindowConstructorOptions = {
  title: 'Blitsnip overlay',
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

function setCovering(window: BrowserWindow, covering: boolean): void {
  // Only full screen is exact: a plain window as large as its monitor is shrunk by a pixel.
  if (process.platform === 'darwin') window.setSimpleFullScreen(covering);
  else window.setFullScreen(covering);
}

function nativeId(window: BrowserWindow): WindowId {
  return window.getNativeWindowHandle().readUInt32LE(0);
}

/**
 * One warm, hidden window for each monitor. The first holds the page, which opens the others itself, so that
 * all share one process and one store, and a selection crosses monitors with nothing to keep in step.
 */
export class OverlayWindows {
  readonly page: Page;
  private readonly windows: BrowserWindow[] = [];
  private places: readonly Rectangle[] = [];
  private arranging = Promise.resolve();
  private readonly lost = new AbortController();

  constructor(
    handlers: Handlers,
    private readonly events: { onCloseRequest(): void; onLost(): void },
  ) {
    this.page = openPage('overlay', WINDOW_OPTIONS, handlers);
    this.adopt(this.page.window);
    const contents = this.page.window.webContents;
    contents.setWindowOpenHandler(({ url, frameName }) =>
      url === 'about:blank' && frameName === overlayWindowName(this.windows.length)
        ? { action: 'allow', overrideBrowserWindowOptions: WINDOW_OPTIONS }
        : { action: 'deny' },
    );
    contents.on('did-create-window', (window) => this.adopt(window));
  }

  /** Puts one hidden window on each of `places`. */
  arrange(places: readonly Rectangle[]): Promise<void> {
    this.arranging = this.arranging.then(async () => {
      await this.page.ready;
      while (this.windows.length < places.length) {
        this.page.send('overlay:windows', this.windows.length + 1);
        await once(this.page.window.webContents, 'did-create-window', { signal: this.lost.signal });
      }
      places.forEach((place, index) => {
        const before = this.places[index];
        if (!before || !sameRect(before, place)) this.move(this.windows[index]!, place);
      });
      this.places = places;
    });
    return this.arranging;
  }

  /** Shows all, and returns the window that is to have the keyboard. */
  show(focused: number): WindowId {
    this.places.forEach((_place, index) => {
      const window = this.windows[index]!;
      if (index === focused) window.show();
      else window.showInactive();
      // No lower level covers the Windows taskbar.
      window.setAlwaysOnTop(true, 'screen-saver');
      setCovering(window, true);
    });
    const window = this.windows[focused]!;
    window.focus();
    return nativeId(window);
  }

  hide(): void {
    for (const window of this.windows) if (!window.isDestroyed()) window.hide();
  }

  destroy(): void {
    if (this.lost.signal.aborted) return;
    this.lost.abort();
    for (const window of this.windows) if (!window.isDestroyed()) window.destroy();
    this.events.onLost();
  }

  private move(window: BrowserWindow, place: Rectangle): void {
    setCovering(window, false);
    // On Windows the first call sizes the window by the scale of the monitor that it leaves.
    window.setBounds(place);
    window.setBounds(place);
  }

  private adopt(window: BrowserWindow): void {
    this.windows.push(window);
    void preventFlashOnShow(nativeId(window));
    window.on('close', (event) => {
      event.preventDefault();
      this.events.onCloseRequest();
    });
    window.once('closed', () => this.destroy());
  }
}
