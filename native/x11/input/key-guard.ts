import { X11, type Connection } from '../protocol/index.ts';
import { Keymap } from './keymap.ts';

const EVERY_KEY = { keycode: X11.ANY_KEY, state: X11.ANY_MODIFIER };

/**
 * Keeps keys from every window but ours, without grabbing the whole keyboard: that would send them to this
 * connection and not to the page, and would keep a screen locker from locking. A key typed into our own window
 * takes its usual way.
 */
export class KeyGuard {
  private readonly guarded = new Set<number>();

  /** `refocus` gives our window the focus, and returns it. */
  constructor(
    private readonly x: Connection,
    private readonly refocus: () => number,
  ) {}

  /** A window manager's shortcuts start with Alt or Super. While one of those is down, all keys come to us. */
  guardShortcuts(): void {
    this.guarded.add(this.x.root);
    for (const keycode of new Keymap(this.x).shortcutModifierKeys())
      this.x.tryTell(X11.grabKey(this.x.root, { keycode, state: X11.ANY_MODIFIER }, 'asynchronous'));
  }

  /** Should the focus get into this window, the server holds all input back from its next key until `handle` has moved the focus. */
  guard(window: number): void {
    if (this.guarded.has(window)) return;
    this.guarded.add(window);
    this.x.tryTell(X11.grabKey(window, EVERY_KEY, 'synchronous'));
  }

  handle(event: Buffer): void {
    if (!X11.isKey(event)) return;
    if (X11.windowOf(event) === this.x.root)
      return void this.x.tryTell(X11.forwardInput(event, this.refocus()));
    // Under a server grab, or the focus could be taken again in between.
    this.x.exclusively(() => {
      this.refocus();
      this.x.tell(X11.allowEvents('replayKeyboard'));
    });
  }

  release(): void {
    for (const window of this.guarded) this.x.tryTell(X11.ungrabKey(window, EVERY_KEY));
    this.guarded.clear();
    this.x.tell(X11.allowEvents('replayKeyboard'));
    this.x.tell(X11.ungrabKeyboard());
  }
}
