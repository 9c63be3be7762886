import { setTimeout as sleep } from 'node:timers/promises';
import { deferred } from '../../../core/deferred.ts';
import { contains, translate, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import type { EarlyCurtain, EarlyCurtainTask, MonitorPicture, WindowId } from '../../types.ts';
import { COMPOSITOR_FRAMES_MS } from '../../visibility.ts';
import { Keymap } from '../input/keymap.ts';
import { closeOpenMenus } from '../input/menus.ts';
import { connected, ownConnection, watchEvents, X11 } from '../protocol/index.ts';
import type { Connection, EventWatcher } from '../protocol/index.ts';
import { atom, EARLY_CURTAIN, hasCompositor, hasEarlyCurtain, readPointer } from '../protocol/queries.ts';
import { OUT_OF_SIGHT } from '../windows/sight.ts';
import { CurtainWindow } from './curtain-window.ts';
import { Drawing } from './drawing.ts';
import { EarlyInput } from './early-input.ts';
import { ScreenCopy } from './screen-copy.ts';

const POINTER_EVENTS = ['buttonPress', 'buttonRelease', 'motion'] as const;
const CROSSHAIR_GLYPH = 34;
/** A window manager grabs the keyboard until the key that started us comes up. */
const RETRY_MS = 4;

interface Part {
  readonly curtain: CurtainWindow;
  readonly copy: ScreenCopy;
  readonly bounds: Rect;
  /** The overlay's window that has taken it in. */
  window?: WindowId;
}

function crosshair(x: Connection): number {
  const [font, cursor] = [x.newId(), x.newId()];
  const isMade =
    x.tryTell(X11.openFont(font, 'cursor')) &&
    x.tryTell(X11.createGlyphCursor(cursor, font, CROSSHAIR_GLYPH));
  return isMade ? cursor : X11.NONE;
}

/**
 * Stands in for the overlay while the app starts. It grabs the pointer and the keyboard, and queues their events.
 * Once the app has taken the curtains into its own windows, those get the same input in the same order.
 */
class X11EarlyCurtain implements EarlyCurtain {
  private readonly x: Connection;
  private readonly cancelling = deferred();
  readonly cancelled = this.cancelling.promise;
  private readonly parts: Part[];
  private readonly cursor: number;
  private readonly input: EarlyInput;
  private readonly watcher: EventWatcher;
  private readonly unsent: Buffer[] = [];
  /** Where the last press was. It gets the keys, and the rest of a drag. */
  private active: Part;
  private isDragging = false;
  private isLifted = false;
  private holds = true;

  constructor(drawing: Drawing, { cursor, acceptsSelection, isSelected }: EarlyCurtainTask) {
    const x = (this.x = drawing.x);
    this.parts = ScreenCopy.ofAll(drawing, cursor).map((copy) => {
      const { bounds } = copy.monitor;
      return { copy, bounds, curtain: new CurtainWindow(drawing, x.root, bounds, copy.bitmap, copy.pixmap) };
    });
    const pointer = readPointer(x)?.position;
    this.active = (pointer && this.partAt(pointer)) ?? this.parts[0]!;
    this.cursor = crosshair(x);
    const escapeKeys = new Keymap(x).chordsOf({ modifiers: [], key: 'Escape' }).flat();
    this.input = new EarlyInput({ escapeKeys, acceptsSelection, isSelected });
    this.watcher = watchEvents(x, (event) => this.handle(event));
    x.tell(X11.setSelectionOwner(atom(x, EARLY_CURTAIN), this.windows[0]!));
  }

  get windows(): WindowId[] {
    return this.parts.map(({ curtain }) => curtain.id);
  }

  get pictures(): MonitorPicture[] {
    return this.parts.map(({ copy: { monitor, bitmap } }) => ({ monitor, bitmap }));
  }

  async show(): Promise<void> {
    const { x } = this;
    const hasPointer = this.grabPointer('asynchronous');
    // The Escape that closes a menu must not come to us.
    const isHeld = hasPointer && this.grab('asynchronous');
    for (const { curtain } of this.parts) {
      x.tell(X11.changeWindowAttributes(curtain.id, { eventMask: ['exposure', 'structure'] }));
      curtain.show();
      curtain.dimForNow();
    }
    for (const { copy, curtain } of this.parts) {
      copy.read();
      curtain.dimBackground(copy.pixmap);
      x.tell(X11.freePixmap(copy.pixmap));
    }
    this.watcher.checkSoon();
    if (isHeld) return;
    if (!hasPointer) await closeOpenMenus(x, this.windows);
    while (this.holds && x.isOpen && !this.grab('asynchronous')) await sleep(RETRY_MS);
    this.watcher.checkSoon();
  }

  async close(): Promise<void> {
    const { x } = this;
    this.holds = false;
    this.watcher.close();
    if (x.isOpen && !this.active.window && hasCompositor(x)) {
      // The compositor would fade the windows where they are, into the next snip.
      for (const window of this.windows) x.tell(X11.configureWindow(window, OUT_OF_SIGHT));
      await sleep(COMPOSITOR_FRAMES_MS);
    }
    x.close();
  }

  private partAt(point: Point): Part | undefined {
    return this.parts.find(({ bounds }) => contains(bounds, point));
  }

  private grabPointer(mode: X11.GrabMode): boolean {
    return this.x.ask(X11.grabPointer(this.x.root, mode, POINTER_EVENTS, this.cursor)) === 'granted';
  }

  private grab(mode: X11.GrabMode): boolean {
    const hasKeyboard = this.x.ask(X11.grabKeyboard(this.x.root, mode)) === 'granted';
    return this.grabPointer(mode) && hasKeyboard;
  }

  private handle(event: Buffer): void {
    const [exposed, moved] = [X11.asExpose(event), X11.asReparent(event)];
    if (X11.isInput(event)) this.take(event);
    else if (exposed) this.partOf(exposed.window)?.curtain.redraw();
    else if (moved) this.partOf(moved.window)!.window = moved.parent;
    else if (X11.typeOf(event) === 'destroy') this.isLifted = true;
    if (!this.parts.every(({ window }) => window)) return;
    for (const each of this.unsent.splice(0)) this.send(each);
    if (this.holds && this.isLifted && !this.input.isPressed) this.letGo();
  }

  private partOf(window: WindowId): Part | undefined {
    return this.parts.find(({ curtain }) => curtain.id === window);
  }

  private take(event: Buffer): void {
    const before = this.input.selection;
    this.unsent.push(event);
    this.input.add(event);
    if (this.input.isCancelled && !this.active.window) this.cancelling.resolve();
    const { selection } = this.input;
    if (!selection || selection === before || this.isLifted) return;
    for (const { curtain, bounds } of this.parts) curtain.select(translate(selection, -bounds.x, -bounds.y));
  }

  private send(event: Buffer): void {
    const type = X11.typeOf(event);
    const target =
      (!X11.isKey(event) && !this.isDragging && this.partAt(X11.positionOf(event))) || this.active;
    if (type === 'buttonPress') [this.active, this.isDragging] = [target, true];
    if (type === 'buttonRelease') this.isDragging = false;
    this.x.tryTell(X11.forwardInput(event, target.window!, target.bounds));
  }

  /** New input waits in the server meanwhile, so none overtakes what we have yet to send. */
  private letGo(): void {
    const { x } = this;
    this.holds = false;
    this.grab('synchronous');
    for (let event; (event = x.nextEvent());) this.handle(event);
    x.tell(X11.ungrabKeyboard());
    x.tell(X11.ungrabPointer());
  }
}

export const hasX11EarlyCurtain = (): boolean => connected(hasEarlyCurtain);

/** Null where the server cannot dim. */
export const openX11EarlyCurtain = (task: EarlyCurtainTask): EarlyCurtain | null =>
  ownConnection((x) => {
    const drawing = Drawing.on(x);
    return drawing && new X11EarlyCurtain(drawing, task);
  });
