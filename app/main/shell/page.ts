import { BrowserWindow, nativeTheme, type BaseWindow, type BrowserWindowConstructorOptions } from 'electron';
import { deferred } from '../../../core/deferred.ts';
import type { Events } from '../../../core/ipc/contract.ts';
import type { Message } from '../../../core/language/message.ts';
import { currentLanguage, languageChanges, t } from '../../../core/language/translate.ts';
import { keepOffTaskbar } from '../../../native/index.ts';
import type { WindowId } from '../../../native/types.ts';
import { wake } from './event-loop.ts';
import { answerRequests, sendEvent, type Handlers } from './ipc.ts';
import { closeUnseen } from './leaving.ts';
import { builtFile } from './paths.ts';
import { pageUrl } from './security.ts';

/** The events that the window system sets off. */
const NATIVE_EVENTS = ['close', 'closed', 'focus', 'blur', 'move', 'resize', 'show', 'hide'];

export interface PageOptions extends Omit<BrowserWindowConstructorOptions, 'title'> {
  /** A message for a title bar, where it follows the language. A string stays, since window rules go by it. */
  readonly title?: Message | string;
}

export const nativeId = (window: BaseWindow): WindowId => window.getNativeWindowHandle().readUInt32LE(0);

export function wakeOnEventsOf(window: NodeJS.EventEmitter): void {
  for (const name of NATIVE_EVENTS) window.on(name, wake);
}

/** For a window that, like a dialog, keeps `parent` from taking input. */
export const blocking = (parent: BrowserWindow | undefined): BrowserWindowConstructorOptions =>
  parent ? { parent, modal: true } : {};

/** The --surface colour of the theme, so that a window never flashes white. */
export const surfaceColour = (): string => (nativeTheme.shouldUseDarkColors ? '#1e1e26' : '#ffffff');

function hiddenWindowOptions({
  title = 'Blitsnip',
  ...options
}: PageOptions): BrowserWindowConstructorOptions {
  return {
    title: typeof title === 'string' ? title : t(title),
    icon: builtFile('icons', 'icon-64.png'),
    backgroundColor: surfaceColour(),
    ...options,
    show: false,
    webPreferences: {
      ...options.webPreferences,
      preload: builtFile('preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  };
}

/** `renderer/pages/<name>.tsx` in a sandboxed window, hidden at first. A page whose renderer process dies is closed. */
export class Page {
  readonly window: BrowserWindow;
  readonly closed: Promise<void>;
  /** Settles when the page listens for events, or has gone. */
  readonly ready: Promise<void>;
  /** Settles when the page has drawn its first frame, or has gone. */
  readonly drawn: Promise<void>;
  /** Why its renderer process ended, if that is what closed it. */
  death: string | undefined;
  private readonly handlers: Handlers;
  private readonly skipsTaskbar: boolean;
  private readonly catchingUp: (() => void)[] = [];
  private title: PageOptions['title'];
  private isLeaving = false;

  constructor(name: string, options: PageOptions, handlers: Handlers) {
    const window = (this.window = new BrowserWindow(hiddenWindowOptions(options)));
    this.title = options.title;
    this.skipsTaskbar = options.skipTaskbar ?? false;
    const [ready, drawn] = [deferred(), deferred()];
    [this.ready, this.drawn] = [ready.promise, drawn.promise];
    this.closed = new Promise((resolve) => window.once('closed', () => resolve()));
    void this.closed.then(() => [ready.resolve, drawn.resolve, ...this.catchingUp].forEach((end) => end()));
    const measured = handlers['page:measured'];
    this.handlers = {
      'page:close': () => (window.isFocusable() ? window.close() : this.close()),
      ...handlers,
      // A window that is closing may have been moved out of sight for a snip, and must not be placed again.
      ...(measured && { 'page:measured': (size) => (this.isLeaving ? undefined : measured(size)) }),
      'page:ready': () => ready.resolve(),
      'page:caughtUp': () => this.catchingUp.shift()?.(),
    };
    answerRequests(window.webContents, pageUrl(name), this.handlers);
    void this.closed.then(languageChanges.add(() => this.followLanguage()));
    wakeOnEventsOf(window);
    window.once('ready-to-show', () => drawn.resolve());
    window.on('page-title-updated', (event) => event.preventDefault());
    window.webContents.once('render-process-gone', (_event, { reason }) => {
      this.death = reason;
      setImmediate(this.close);
    });
    window.loadURL(pageUrl(name)).catch(this.close);
  }

  get isOpen(): boolean {
    return !this.window.isDestroyed();
  }

  /** For a page that was started before what it is to show. */
  answerAlso(handlers: Handlers): void {
    Object.assign(this.handlers, handlers);
  }

  /** Waits for the page to listen; events keep their order. */
  send<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    void this.ready.then(() => this.isOpen && sendEvent(this.window.webContents, name, payload));
  }

  /** Settles once the page has acted on all that was sent to it, and so can act on input. False when it has gone. */
  async caughtUp(): Promise<boolean> {
    if (!this.isOpen) return false;
    this.send('page:catchUp', null);
    await new Promise<void>((resolve) => this.catchingUp.push(resolve));
    return this.isOpen;
  }

  /** Shows the window and gives it the focus, but not before it can act on a key. */
  async show(): Promise<void> {
    await Promise.all([this.drawn, this.caughtUp()]);
    if (!this.isOpen) return;
    if (this.window.isMinimized()) this.window.restore();
    this.window.show();
    if (this.skipsTaskbar) void keepOffTaskbar(nativeId(this.window));
  }

  async showWithoutFocus(): Promise<void> {
    await this.drawn;
    if (!this.isOpen) return;
    this.window.showInactive();
    if (this.skipsTaskbar && this.window.isFocusable()) void keepOffTaskbar(nativeId(this.window));
  }

  readonly close = (): void => {
    if (!this.isOpen) return;
    this.isLeaving = true;
    if (this.window.isFocusable() || !this.window.isVisible()) this.window.destroy();
    else void closeUnseen(this.window, nativeId(this.window));
  };

  setTitle(title: Message): void {
    this.title = title;
    if (this.isOpen) this.window.setTitle(t(title));
  }

  private followLanguage(): void {
    if (typeof this.title === 'object') this.setTitle(this.title);
    this.send('page:language', currentLanguage());
  }
}
