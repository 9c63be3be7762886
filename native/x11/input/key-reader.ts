import type { KeyPress } from '../../../core/input/keys.ts';
import { X11 } from '../protocol/index.ts';
import type { Keymap } from './keymap.ts';

/** Follows the keyboard's events, in their order. */
export class KeyReader {
  private readonly held: Set<number>;
  /** GTK and IBus take a character's number after Ctrl+Shift+U, also while Ctrl and Shift stay down. */
  private isInCharacterCode = false;

  constructor(held: readonly number[]) {
    this.held = new Set(held);
  }

  /** Null for a release, a repeat, a modifier and a media key. */
  read(event: Buffer, keymap: Keymap): KeyPress | null {
    const [keycode, state] = [X11.detailOf(event), X11.modifiersOf(event)];
    const key = keymap.nameOf(keycode, state);
    if (X11.typeOf(event) === 'keyRelease') {
      this.held.delete(keycode);
      if (key === undefined) this.isInCharacterCode = false;
      return null;
    }
    if (this.held.has(keycode)) return null;
    this.held.add(keycode);
    if (key === undefined) return null;
    const modifiers = keymap.modifiersIn(state);
    const isComposing = this.isInCharacterCode || keymap.hasAltGr(state);
    if ([...modifiers, key].join('+') === 'Ctrl+Shift+U') this.isInCharacterCode = true;
    return { key, modifiers, isComposing };
  }
}
