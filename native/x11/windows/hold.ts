import type { Size } from '../../../core/pixels/geometry.ts';
import type { HeldWindow, Hold, WindowId } from '../../types.ts';
import { queryTree, valuesOf } from '../protocol/batch.ts';
import { Connection } from '../protocol/connection.ts';
import { watchEvents, type EventWatcher } from '../protocol/events.ts';
import { giveFocus } from './focus.ts';
import { ANY_MODIFIER, REPLAY_POINTER } from '../protocol/input-events.ts';
import { KeyGuard } from '../input/key-guard.ts';
import { closeOpenMenus, hasOpenMenu } from '../input/menus.ts';
import { atom, firstValueOf } from '../protocol/queries.ts';
import {
  bypassesWindowManager,
  configure,
  hasEarlyCurtain,
  inputFocus,
  raise,
  setInputFocus,
} from '../protocol/requests.ts';
import { OUT_OF_SIGHT } from './sight.ts';
import { readStack } from './stack.ts';
import { NONE, padding, u16, u32, u8, unlessRefused } from '../protocol/wire.ts';

const OVERRIDE_REDIRECT = 1 << 9;
const EVENT_MASK = 1 << 11;
const MASKS = { buttonPress: 1 << 2, substructure: 1 << 19, focus: 1 << 21, property: 1 << 22 };
const EVENTS = { buttonPress: 4, focusOut: 10, created: 16, mapped: 19, configured: 22, property: 28 };
const ASYNC_KEYBOARD = 3;
const ATOM = 4;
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
    this.changeAttribute(window, OVERRIDE_REDIRECT, 1);
  }

  resize(window: WindowId, { width, height }: Size): void {
    configure(this.x, window, { ...OUT_OF_SIGHT, width, height });
  }

  async take(held: readonly HeldWindow[], focused: WindowId): Promise<void> {
    const { x } = this;
    if (this.holding) return this.bringToFront(focused);
    const windows = held.map(({ window }) => window);
    const before = { focus: inputFocus(x), active: firstValueOf(x, x.root, '_NET_ACTIVE_WINDOW') };
    const watcher = watchEvents(x, (event) => unlessRefused(() => this.handle(event)));
    const holding = (this.holding = { windows, watcher, before, focused });
    // A command's curtain holds the pointer as a menu would, and has closed them already.
    const hasMenu = !hasEarlyCurtain(x) && hasOpenMenu(x, windows);
    // In one piece, so that what shows has the keys. A menu needs them first, for its Escape.
    x.exclusively(() => {
      for (const each of held) this.show(each);
      if (!hasMenu) this.refocus();
    });
    if (hasMenu) await closeOpenMenus(x, windows);
    if (this.holding !== holding) return;

    this.changeAttribute(x.root, EVENT_MASK, MASKS.substructure | MASKS.property);
    for (const window of windows) this.changeAttribute(window, EVENT_MASK, MASKS.focus);
    this.keys.guardShortcuts();
    for (const window of valuesOf(x.ask(queryTree(x.root))))
      if (!windows.includes(window)) this.keys.guard(window);
    this.bringToFront(focused);
  }

  bringToFront(window: WindowId): void {
    if (!this.holding) return;
    unlessRefused(() => raise(this.x, window));
    this.moveFocusTo(window);
    this.holding.watcher.checkSoon();
  }

  release(): void {
    const { x, holding } = this;
    if (!holding) return;
    this.holding = null;
    holding.watcher.close();
    clearTimeout(holding.reclaiming);
    this.changeAttribute(x.root, EVENT_MASK, 0);
    this.giveFocusBack(holding.before);
    this.keys.release();
    for (const window of holding.windows) {
      unlessRefused(() => {
        this.changeAttribute(window, EVENT_MASK, 0);
        this.catchClicks(window, false);
        configure(x, window, OUT_OF_SIGHT);
      });
    }
    this.letClickThrough();
    while (x.nextEvent());
  }

  private show({ window, area }: HeldWindow): void {
    const { x } = this;
    // Compositors give such a window no shadow and no round corners.
    const state = [window, atom(x, '_NET_WM_STATE'), ATOM].map(u32);
    const value = [u8(32), padding(3), u32(1), u32(atom(x, '_NET_WM_STATE_FULLSCREEN'))];
    x.tell({ name: 'ChangeProperty', opcode: 18, fields: [...state, ...value] });
    configure(x, window, area);
    raise(x, window);
    x.tell({ name: 'MapWindow', opcode: 8, fields: [u32(window)] });
  }

  /** Directly, so that nothing is raised. The window manager is asked only if it has moved on meanwhile. */
  private giveFocusBack({ focus, active }: Holding['before']): void {
    const { x } = this;
    const activeNow = firstValueOf(x, x.root, '_NET_ACTIVE_WINDOW');
    const refused = unlessRefused(() => setInputFocus(x, focus)) === null;
    if (active && (refused || (activeNow && activeNow !== active))) unlessRefused(() => giveFocus(x, active));
  }

  private handle(event: Buffer): void {
    const { holding } = this;
    if (!holding) return;
    const type = event.readUInt8(0);
    this.keys.handle(event);
    if (type === EVENTS.buttonPress) {
      this.moveFocusTo(event.readUInt32LE(12));
      this.letClickThrough();
    } else if (type === EVENTS.created) this.keys.guard(event.readUInt32LE(8));
    else if ([EVENTS.focusOut, EVENTS.mapped, EVENTS.configured].includes(type)) this.reclaimSoon(holding);
    // i3's frames look like menus until it lists the program inside, which may be after they show.
    else if (type === EVENTS.property && event.readUInt32LE(8) === atom(this.x, '_NET_CLIENT_LIST'))
      this.reclaimSoon(holding);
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
    if (above.some(isManaged)) for (const { id } of above.filter((each) => !isManaged(each))) raise(x, id);
    const focus = inputFocus(x);
    if (focus !== focused && !above.some((each) => each.id === focus && !isManaged(each))) this.refocus();
  }

  private refocus(): number {
    const focused = this.holding?.focused ?? NONE;
    if (focused) unlessRefused(() => setInputFocus(this.x, focused));
    return focused;
  }

  private moveFocusTo(focused: WindowId): void {
    if (!this.holding) return;
    this.holding.focused = focused;
    this.refocus();
    for (const window of this.holding.windows)
      unlessRefused(() => this.catchClicks(window, window !== focused));
  }

  /** A click moves the focus between our windows. All input waits for that, so no key overtakes it. */
  private catchClicks(window: WindowId, catching: boolean): void {
    const grab = [u32(window), u16(MASKS.buttonPress), padding(12), u16(ANY_MODIFIER)];
    if (catching) this.x.tell({ name: 'GrabButton', opcode: 28, fields: grab });
    else this.x.tell({ name: 'UngrabButton', opcode: 29, fields: [u32(window), u16(ANY_MODIFIER)] });
  }

  private letClickThrough(): void {
    for (const detail of [REPLAY_POINTER, ASYNC_KEYBOARD])
      this.x.tell({ name: 'AllowEvents', opcode: 35, detail, fields: [u32(NONE)] });
  }

  private changeAttribute(window: number, attribute: number, value: number): void {
    this.x.tell({ name: 'ChangeWindowAttributes', opcode: 2, fields: [window, attribute, value].map(u32) });
  }
}
