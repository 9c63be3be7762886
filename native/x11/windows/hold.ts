import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Size } from '../../../core/pixels/geometry.ts';
import type { HeldWindow, Hold, WindowId } from '../../types.ts';
import { KeyGuard } from '../input/key-guard.ts';
import { closeOpenMenus, hasOpenMenu } from '../input/menus.ts';
import { Connection, unlessRefused, watchEvents, X11, type EventWatcher } from '../protocol/index.ts';
import { atom, bypassesWindowManager, hasEarlyCurtain } from '../protocol/queries.ts';
import { activeWindow, giveFocus } from './focus.ts';
import { OUT_OF_SIGHT } from './sight.ts';
import { readStack } from './stack.ts';

/** A program that fights for the top or the focus must not keep us spinning. */
const RECLAIM_PAUSE_MS = 15;

interface Holding {
  readonly windows: readonly WindowId[];
  readonly watcher: EventWatcher;
  /** What had the keyboard: as the server and as the window manager saw it. */
  readonly before: { readonly focus: number; readonly active: number | null };
  focused: WindowId;
  reclaiming?: NodeJS.Timeout;
}

/**
 * The windows bypass the window manager. So they lie exactly where they are put, whatever it or Chromium believes
 * about the monitors, and it has no cause to take another program out of full screen.
 */
export class X11Hold implements Hold {
  private readonly x = new Connection();
  private readonly keys = new KeyGuard(this.x, () => this.refocus());
  private holding: Holding | null = null;

  adopt(window: WindowId): void {
    this.x.tell(X11.changeWindowAttributes(window, { overrideRedirect: 1 }));
  }

  resize(window: WindowId, { width, height }: Size): void {
    this.x.tell(X11.configureWindow(window, { ...OUT_OF_SIGHT, width, height }));
  }

  async take(held: readonly HeldWindow[], focused: WindowId): Promise<void> {
    const { x } = this;
    if (this.holding) return this.bringToFront(focused);
    const windows = held.map(({ window }) => window);
    const before = { focus: x.ask(X11.getInputFocus()), active: activeWindow(x) };
    const watcher = watchEvents(x, (event) => unlessRefused(() => this.handle(event)));
    const holding = (this.holding = { windows, watcher, before, focused });
    // A command's curtain grabs the pointer as a menu would, and has closed any menu already.
    const hasMenu = !hasEarlyCurtain(x) && hasOpenMenu(x, windows);
    // Under a server grab, so that no window shows without the focus. A menu needs the keyboard first, for its Escape.
    x.exclusively(() => {
      for (const each of held) this.show(each);
      if (!hasMenu) this.refocus();
    });
    // The caller may have grabbed Escape as a hotkey until this call returns.
    if (hasMenu) await nextTurn().then(() => closeOpenMenus(x, windows));
    if (this.holding !== holding) return;

    this.listen(x.root, ['substructure', 'property']);
    for (const window of windows) this.listen(window, ['focus']);
    this.keys.guardShortcuts();
    for (const window of x.ask(X11.queryTree(x.root)).children)
      if (!windows.includes(window)) this.keys.guard(window);
    this.bringToFront(focused);
  }

  bringToFront(window: WindowId): void {
    if (!this.holding) return;
    this.x.tryTell(X11.raiseWindow(window));
    this.moveFocusTo(window);
    this.holding.watcher.checkSoon();
  }

  release(): void {
    const { x, holding } = this;
    if (!holding) return;
    this.holding = null;
    holding.watcher.close();
    clearTimeout(holding.reclaiming);
    this.listen(x.root, []);
    this.giveFocusBack(holding.before);
    this.keys.release();
    for (const window of holding.windows) {
      unlessRefused(() => {
        this.listen(window, []);
        this.catchClicks(window, false);
        x.tell(X11.configureWindow(window, OUT_OF_SIGHT));
      });
    }
    this.letClickThrough();
    x.takeEvents();
  }

  private show({ window, area }: HeldWindow): void {
    const { x } = this;
    // Compositors give such a window no shadow and no round corners.
    const fullScreen = atom(x, '_NET_WM_STATE_FULLSCREEN');
    x.tell(X11.changeProperty(window, atom(x, '_NET_WM_STATE'), X11.ATOMS.ATOM, [fullScreen]));
    x.tell(X11.configureWindow(window, area));
    x.tell(X11.raiseWindow(window));
    x.tell(X11.mapWindow(window));
  }

  /** Directly, so that nothing is raised. The window manager is asked only if it has moved on meanwhile. */
  private giveFocusBack({ focus, active }: Holding['before']): void {
    const { x } = this;
    const activeNow = activeWindow(x);
    const refused = !x.tryTell(X11.setInputFocus(focus));
    if (active && (refused || (activeNow && activeNow !== active))) unlessRefused(() => giveFocus(x, active));
  }

  private handle(event: Buffer): void {
    const { holding } = this;
    if (!holding) return;
    const [type, created, change] = [X11.typeOf(event), X11.asCreate(event), X11.asPropertyChange(event)];
    this.keys.handle(event);
    if (type === 'buttonPress') {
      this.moveFocusTo(X11.windowOf(event));
      this.letClickThrough();
    } else if (created) this.keys.guard(created.window);
    else if (type === 'focusOut' || type === 'map' || type === 'configure') this.reclaimSoon(holding);
    // i3's frames look like menus until it lists the program inside, which may be after they show.
    else if (change && change.property === atom(this.x, '_NET_CLIENT_LIST')) this.reclaimSoon(holding);
  }

  private reclaimSoon(holding: Holding): void {
    holding.reclaiming ??= setTimeout(() => {
      holding.reclaiming = undefined;
      if (this.x.isOpen) unlessRefused(() => this.reclaim(holding));
      holding.watcher.checkSoon();
    }, RECLAIM_PAUSE_MS);
  }

  /** What bypasses the window manager too is left on top: a screen locker, a notification, an input method's list. */
  private reclaim({ windows, focused }: Holding): void {
    const { x } = this;
    const stack = readStack(x);
    const above = stack.slice(0, stack.findLastIndex(({ id }) => windows.includes(id)) + 1).reverse();
    const isManaged = ({ client }: { client: number }): boolean =>
      unlessRefused(() => bypassesWindowManager(x, client)) === false;
    if (above.some(isManaged))
      for (const { id } of above.filter((each) => !isManaged(each))) x.tell(X11.raiseWindow(id));
    const focus = x.ask(X11.getInputFocus());
    if (focus !== focused && !above.some((each) => each.id === focus && !isManaged(each))) this.refocus();
  }

  private refocus(): number {
    const focused = this.holding?.focused ?? X11.NONE;
    if (focused) this.x.tryTell(X11.setInputFocus(focused));
    return focused;
  }

  private moveFocusTo(focused: WindowId): void {
    if (!this.holding) return;
    this.holding.focused = focused;
    this.refocus();
    for (const window of this.holding.windows) this.catchClicks(window, window !== focused);
  }

  /** A click moves the focus between our windows. All input waits for that, so no key overtakes it. */
  private catchClicks(window: WindowId, catching: boolean): void {
    this.x.tryTell(catching ? X11.grabButton(window, ['buttonPress']) : X11.ungrabButton(window));
  }

  private letClickThrough(): void {
    this.x.tell(X11.allowEvents('replayPointer'));
    this.x.tell(X11.allowEvents('resumeKeyboard'));
  }

  private listen(window: number, eventMask: X11.EventMask): void {
    this.x.tell(X11.changeWindowAttributes(window, { eventMask }));
  }
}
