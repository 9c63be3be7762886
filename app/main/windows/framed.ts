import { screen, type BrowserWindowConstructorOptions } from 'electron';
import type { Handlers } from '../ipc.ts';
import { openPage, type Page } from './page.ts';

/** Room for the title bar, which the content size leaves out. */
const FRAME_HEIGHT = 48;

/** Makes a function that opens a window, or brings it forward when it is open already. */
export function singleWindow<Args extends unknown[]>(open: (...args: Args) => Page): (...args: Args) => Page {
  let current: Page | null = null;
  return (...args) => {
    if (current) {
      if (current.window.isMinimized()) current.window.restore();
      current.window.show();
      return current;
    }
    const page = (current = open(...args));
    page.window.once('closed', () => (current = null));
    showWhenReady(page);
    return page;
  };
}

/** Not before the page listens, or the first keys would be lost. */
export function showWhenReady({ window, ready }: Page): void {
  window.once('ready-to-show', () => void ready.then(() => window.isDestroyed() || window.show()));
}

/** A small window that shows once its page has told how high it is. */
export function openFittedPage(
  name: string,
  options: BrowserWindowConstructorOptions & { width: number },
  handlers: Handlers,
): Page {
  const page: Page = openPage(
    name,
    { height: 400, useContentSize: true, maximizable: false, ...options },
    {
      ...handlers,
      'page:measured'(height) {
        const { window } = page;
        const room = screen.getDisplayMatching(window.getBounds()).workArea.height - FRAME_HEIGHT;
        window.setContentSize(options.width, Math.min(room, Math.ceil(height)));
        if (window.isVisible()) return;
        window.center();
        window.show();
      },
    },
  );
  return page;
}
