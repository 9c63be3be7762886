import type { Connection } from '../protocol/connection.ts';
import { ANY_MODIFIER, isKey, sendInput } from '../protocol/input-events.ts';
import { Keymap } from './keymap.ts';
import { NONE, padding, u16, u32, u8, unlessRefused, type Request } from '../protocol/wire.ts';

const ANY_KEY = 0;
const SYNCHRONOUS = 0;
const ASYNCHRONOUS = 1;
const REPLAY_KEYBOARD = 5;

const grabKey = (window: number, key: number, mode: number): Request => ({
  name: 'GrabKey',
  opcode: 33,
  fields: [u32(window), u16(ANY_MODIFIER), u8(key), u8(mode), u8(mode)],
});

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
    for (const key of new Keymap(this.x).shortcutModifierKeys())
      unlessRefused(() => this.x.tell(grabKey(this.x.root, key, ASYNCHRONOUS)));
  }

  /** Should the focus get into this window, the server holds all input back from its next key until `handle` has moved the focus. */
  guard(window: number): void {
    if (this.guarded.has(window)) return;
    this.guarded.add(window);
    unlessRefused(() => this.x.tell(grabKey(window, ANY_KEY, SYNCHRONOUS)));
  }

  handle(event: Buffer): void {
    if (!isKey(event)) return;
    if (event.readUInt32LE(12) === this.x.root) return sendInput(this.x, event, this.refocus());
    // In one piece, or the focus could be taken again in between.
    this.x.exclusively(() => {
      this.refocus();
      this.replay();
    });
  }

  release(): void {
    for (const window of this.guarded) {
      const fields = [u32(window), u16(ANY_MODIFIER), padding(2)];
      unlessRefused(() => this.x.tell({ name: 'UngrabKey', opcode: 34, detail: ANY_KEY, fields }));
    }
    this.guarded.clear();
    this.replay();
    this.x.tell({ name: 'UngrabKeyboard', opcode: 32, fields: [u32(NONE)] });
  }

  private replay(): void {
    this.x.tell({ name: 'AllowEvents', opcode: 35, detail: REPLAY_KEYBOARD, fields: [u32(NONE)] });
  }
}
