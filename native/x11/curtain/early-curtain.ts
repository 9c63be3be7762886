import { setTimeout as sleep } from 'node:timers/promises';
import { deferred } from '../../../core/deferred.ts';
import { contains, translate, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import type { EarlyCurtain, EarlyCurtainTask, MonitorPicture, WindowId } from '../../types.ts';
import { COMPOSITOR_FRAMES_MS } from '../../visibility.ts';
import { connected, Connection } from '../protocol/connection.ts';
import { CurtainWindow } from './curtain-window.ts';
import { Drawing } from './drawing.ts';
import { EarlyInput } from './early-input.ts';
import { watchEvents, type EventWatcher } from '../protocol/events.ts';
import { INPUT, isKey, placeOf, sendInput, typeOf } from '../protocol/input-events.ts';
import { Keymap } from '../input/keymap.ts';
import { closeOpenMenus } from '../input/menus.ts';
import { atom, queryPointer } from '../protocol/queries.ts';
import { configure, EARLY_CURTAIN, hasCompositor, hasEarlyCurtain } from '../protocol/requests.ts';
import { ScreenCopy } from '../capture/screen-copy.ts';
import { OUT_OF_SIGHT } from '../windows/sight.ts';
import { counted, NONE, u16, u32, u8, unlessRefused } from '../protocol/wire.ts';

const EVENT_MASK = 1 << 11;
const EXPOSURE_AND_STRUCTURE = (1 << 15) | (1 << 17);
const BUTTONS_AND_MOTION = (1 << 2) | (1 << 3) | (1 << 6);
const EVENTS = { exposed: 12, destroyed: 17, reparented: 21 };
const MODES = { waiting: 0, flowing: 1 };
const GRANTED = 0;
const CROSSHAIR_GLYPH = 34;
/** A window manager holds the keyboard until the key that started us comes up. */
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
  const made = unlessRefused(() => {
    x.tell({ name: 'OpenFont', opcode: 45, fields: [u32(font), counted('cursor')] });
    const look = [CROSSHAIR_GLYPH, CROSSHAIR_GLYPH + 1, 0, 0, 0, 0xffff, 0xffff, 0xffff].map(u16);
    x.tell({ name: 'CreateGlyphCursor', opcode: 94, fields: [...[cursor, font, font].map(u32), ...look] });
    return cursor;
  });
  return made ?? NONE;
}

/**
 * Stands in for the overlay while the app starts. It holds the pointer and the keyboard, and keeps all that they do.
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

  constructor(
    private readonly drawing: Drawing,
    { cursor, acceptsSelection, isSelected }: EarlyCurtainTask,
  ) {
    const x = (this.x = drawing.x);
    this.parts = ScreenCopy.ofAll(drawing, cursor).map((copy) => {
      const { bounds } = copy.monitor;
      return { copy, bounds, curtain: new CurtainWindow(drawing, x.root, bounds, copy.bitmap, copy.pixmap) };
    });
    const pointer = queryPointer(x)?.position;
    this.active = (pointer && this.partAt(pointer)) ?? this.parts[0]!;
    this.cursor = crosshair(x);
    const escapeKeys = new Keymap(x).chordsOf({ modifiers: [], key: 'Escape' }).flat();
    this.input = new EarlyInput({ escapeKeys, acceptsSelection, isSelected });
    this.watcher = watchEvents(x, (event) => this.handle(event));
    x.tell({
      name: 'SetSelectionOwner',
      opcode: 22,
      fields: [this.windows[0]!, atom(x, EARLY_CURTAIN), NONE].map(u32),
    });
  }

  get windows(): WindowId[] {
    return this.parts.map(({ curtain }) => curtain.id);
  }

  get pictures(): MonitorPicture[] {
    return this.parts.map(({ copy: { monitor, bitmap } }) => ({ monitor, bitmap }));
  }

  async show(): Promise<void> {
    const { x } = this;
    const hasPointer = this.grabPointer(MODES.flowing);
    // The Escape that closes a menu must not come to us.
    const isHeld = hasPointer && this.grab(MODES.flowing);
    for (const { curtain } of this.parts) {
      const fields = [curtain.id, EVENT_MASK, EXPOSURE_AND_STRUCTURE].map(u32);
      x.tell({ name: 'ChangeWindowAttributes', opcode: 2, fields });
      curtain.show();
      curtain.dimForNow();
    }
    for (const { copy, curtain } of this.parts) {
      copy.read();
      curtain.dimBackground(copy.pixmap);
      this.drawing.freePixmap(copy.pixmap);
    }
    this.watcher.checkSoon();
    if (isHeld) return;
    if (!hasPointer) await closeOpenMenus(x, this.windows);
    while (this.holds && x.isOpen && !this.grab(MODES.flowing)) await sleep(RETRY_MS);
    this.watcher.checkSoon();
  }

  async close(): Promise<void> {
    const { x } = this;
    this.holds = false;
    this.watcher.close();
    if (x.isOpen && !this.active.window && hasCompositor(x)) {
      // It would fade the windows where they are, into the next snip.
      for (const window of this.windows) configure(x, window, OUT_OF_SIGHT);
      await sleep(COMPOSITOR_FRAMES_MS);
    }
    x.close();
  }

  private partAt(point: Point): Part | undefined {
    return this.parts.find(({ bounds }) => contains(bounds, point));
  }

  private grabPointer(mode: number): boolean {
    const how = [u16(BUTTONS_AND_MOTION), u8(mode), u8(mode), u32(NONE), u32(this.cursor), u32(NONE)];
    const reply = this.x.ask({ name: 'GrabPointer', opcode: 26, fields: [u32(this.x.root), ...how] });
    return reply.readUInt8(1) === GRANTED;
  }

  private grab(mode: number): boolean {
    const fields = [u32(this.x.root), u32(NONE), u8(mode), u8(mode)];
    const hasKeyboard = this.x.ask({ name: 'GrabKeyboard', opcode: 31, fields }).readUInt8(1) === GRANTED;
    return this.grabPointer(mode) && hasKeyboard;
  }

  private handle(event: Buffer): void {
    const type = typeOf(event);
    if (type >= INPUT.keyPress && type <= INPUT.motion) this.take(event);
    else if (type === EVENTS.exposed) this.partOf(event)?.curtain.redraw();
    else if (type === EVENTS.reparented) this.partOf(event)!.window = event.readUInt32LE(12);
    else if (type === EVENTS.destroyed) this.isLifted = true;
    if (!this.parts.every(({ window }) => window)) return;
    for (const each of this.unsent.splice(0)) this.send(each);
    if (this.holds && this.isLifted && !this.input.isPressed) this.letGo();
  }

  private partOf(event: Buffer): Part | undefined {
    return this.parts.find(({ curtain }) => curtain.id === event.readUInt32LE(4));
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
    const type = typeOf(event);
    const target = (!isKey(event) && !this.isDragging && this.partAt(placeOf(event))) || this.active;
    if (type === INPUT.buttonPress) [this.active, this.isDragging] = [target, true];
    if (type === INPUT.buttonRelease) this.isDragging = false;
    sendInput(this.x, event, target.window!, target.bounds);
  }

  /** New input waits in the server meanwhile, so none overtakes what we have yet to send. */
  private letGo(): void {
    const { x } = this;
    this.holds = false;
    this.grab(MODES.waiting);
    for (let event; (event = x.nextEvent());) this.handle(event);
    x.tell({ name: 'UngrabKeyboard', opcode: 32, fields: [u32(NONE)] });
    x.tell({ name: 'UngrabPointer', opcode: 27, fields: [u32(NONE)] });
  }
}

export const hasX11EarlyCurtain = (): boolean => connected(hasEarlyCurtain);

/** Null where the server cannot dim. */
export function openX11EarlyCurtain(task: EarlyCurtainTask): EarlyCurtain | null {
  const x = new Connection();
  try {
    const drawing = Drawing.on(x);
    if (drawing) return new X11EarlyCurtain(drawing, task);
  } catch (error) {
    x.close();
    throw error;
  }
  x.close();
  return null;
}
