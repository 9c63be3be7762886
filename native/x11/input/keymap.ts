import type { Hotkey, Modifier, NAMED_KEYS } from '../../../core/settings/hotkey.ts';
import { X11, type Connection } from '../protocol/index.ts';

const NAMED_KEYSYMS: Record<string, number> = {
  PrintScreen: 0xff61,
  Scrolllock: 0xff14,
  Insert: 0xff63,
  Delete: 0xffff,
  Home: 0xff50,
  End: 0xff57,
  PageUp: 0xff55,
  PageDown: 0xff56,
  Up: 0xff52,
  Down: 0xff54,
  Left: 0xff51,
  Right: 0xff53,
  Space: 0x20,
  Tab: 0xff09,
  Enter: 0xff0d,
  Escape: 0xff1b,
} satisfies Record<(typeof NAMED_KEYS)[number] | 'Tab', number>;

const KEYSYMS = { f1: 0xffbe, alt: 0xffe9, super: 0xffeb, numLock: 0xff7f, scrollLock: 0xff14 };
const MASKS = { shift: 1, capsLock: 2, control: 4, mod1: 8, mod4: 64 };

/** Plain and shifted, in the first two layouts. What follows is reached only with AltGr, or rarely. */
const COLUMNS = [0, 1, 2, 3];

/** Runs of keycodes on a US keyboard, for keys that the layout does not name: Latin ones in Russian. */
const US_ROWS: readonly (readonly [number, readonly string[]])[] = [
  [10, [...'1234567890']],
  [24, [...'QWERTYUIOP']],
  [38, [...'ASDFGHJKL']],
  [52, [...'ZXCVBNM']],
  [191, Array.from({ length: 12 }, (_, index) => `F${13 + index}`)],
];

function keysymOf(key: string): number {
  if (key.length === 1) return key.toLowerCase().charCodeAt(0);
  return NAMED_KEYSYMS[key] ?? KEYSYMS.f1 + Number(key.slice(1)) - 1;
}

/** The keyboard's mapping at the moment it was read. */
export class Keymap {
  private readonly keysyms: Map<number, number[]>;
  /** The keycodes of each of the eight modifier bits. */
  private readonly modifierKeys: number[][];

  constructor(x: Connection) {
    const { minKeycode, maxKeycode } = x.setup;
    const keys = x.ask(X11.getKeyboardMapping(minKeycode, maxKeycode));
    this.keysyms = new Map(keys.map((row, index) => [minKeycode + index, row.slice(0, COLUMNS.length)]));
    this.modifierKeys = x.ask(X11.getModifierMapping());
  }

  /** For each key that bears the hotkey's name, the usual one first: its chords in every state of the locks. */
  chordsOf({ key, modifiers }: Hotkey): X11.Chord[][] {
    const masks: Record<Modifier, number> = {
      Shift: MASKS.shift,
      Ctrl: MASKS.control,
      Alt: this.maskOf(KEYSYMS.alt) || MASKS.mod1,
      Super: this.maskOf(KEYSYMS.super) || MASKS.mod4,
    };
    let states = [modifiers.reduce((state, modifier) => state | masks[modifier], 0)];
    for (const lock of [MASKS.capsLock, this.maskOf(KEYSYMS.numLock), this.maskOf(KEYSYMS.scrollLock)]) {
      states = [...new Set(states.flatMap((state) => [state, state | lock]))];
    }
    return this.keycodesOf(key).map((keycode) => states.map((state) => ({ keycode, state })));
  }

  /** The Alt and Super keys. AltGr is none of them. */
  shortcutModifierKeys(): number[] {
    const keysyms = [KEYSYMS.alt, KEYSYMS.alt + 1, KEYSYMS.super, KEYSYMS.super + 1];
    return [...this.keysyms].flatMap(([keycode, [plain = 0]]) => (keysyms.includes(plain) ? [keycode] : []));
  }

  /** The keycodes to hold down, modifiers first. Null when the keyboard lacks the key. */
  keysToPress(hotkey: Hotkey): number[] | null {
    const chord = this.chordsOf(hotkey)[0]?.[0];
    if (!chord) return null;
    const held = this.modifierKeys.filter((_keycodes, bit) => chord.state & (1 << bit));
    return [...held.flatMap((keycodes) => keycodes.find(Boolean) ?? []), chord.keycode];
  }

  /** There can be several: Print is on the PrintScreen key and on a media key that few keyboards have. */
  private keycodesOf(key: string): number[] {
    const keysym = keysymOf(key);
    for (const column of COLUMNS) {
      const found = [...this.keysyms].filter(([, keysyms]) => keysyms[column] === keysym);
      if (found.length > 0) return found.map(([keycode]) => keycode);
    }
    return US_ROWS.flatMap(([first, keys]) => (keys.includes(key) ? [first + keys.indexOf(key)] : []));
  }

  private maskOf(keysym: number): number {
    const bit = this.modifierKeys.findIndex((keycodes) =>
      keycodes.some((keycode) => this.keysyms.get(keycode)?.includes(keysym)),
    );
    return bit < 0 ? 0 : 1 << bit;
  }
}
