import { BrowserWindow, nativeTheme, type BrowserWindowConstructorOptions } from 'electron';
import type { Events } from '../../../core/ipc/contract.ts';
import { answerRequests, sendEvent, type Handlers } from '../ipc.ts';
import { builtFile } from '../paths.ts';
import { pageUrl } from '../security.ts';

export interface Page {
  readonly window: BrowserWindow;
  /** Settles when the page listens for events, or has gone. */
  readonly ready: Promise<void>;
  /** Waits for the page to listen; events keep their order. */
  send<Name extends keyof Events>(name: Name, payload: Events[Name]): void;
  close(): void;
}

/** Opens `renderer/pages/<name>.tsx` in a hidden, sandboxed window. A page whose process dies is closed. */
export function openPage(name: string, options: BrowserWindowConstructorOptions, handlers: Handlers): Page {
  const window = new BrowserWindow({
    show: false,
    title: 'Blitsnip',
    icon: builtFile('icons', 'icon-64.png'),
    // The --surface colour of the theme, so that a window never flashes white.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1e1e26' : '#ffffff',
    ...options,
    webPreferences: {
      ...options.webPreferences,
      preload: builtFile('preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const contents = window.webContents;
  const url = pageUrl(name);
  const close = (): void => {
    if (!window.isDestroyed()) window.destroy();
  };
  const ready = new Promise<void>((resolve) => {
    answerRequests(contents, url, {
      'page:close': () => window.close(),
      ...handlers,
      'page:ready': () => resolve(),
    });
    window.once('closed', () => resolve());
  });
  window.on('page-title-updated', (event) => event.preventDefault());
  contents.once('render-process-gone', () => setImmediate(close));
  window.loadURL(url).catch(close);

  return {
    window,
    ready,
    send: (event, payload) => void ready.then(() => sendEvent(contents, event, payload)),
    close,
  };
}
