import {
  everyKey,
  MODIFIERS,
  type Hotkey,
  type Modifier,
  type NAMED_KEYS,
} from '../../../core/settings/hotkey.ts';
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

/** Keys that no hotkey has, and those of the number pad. */
const OTHER_NAMES = new Map<number, string>([
  [0xff09, 'Tab'],
  [0xff08, 'Backspace'],
  [0xff13, 'Pause'],
  [0xff67, 'ContextMenu'],
  [0xff8d, 'Enter'],
  ...'Home Left Up Right Down PageUp PageDown End 5 Insert Delete'
    .split(' ')
    .map((name, index) => [0xff95 + index, name] as const),
  ...[...'*+,-./0123456789'].map((name, index) => [0xffaa + index, name] as const),
]);

const isOnNumberPad = (keysym: number): boolean => keysym >= 0xff80 && keysym <= 0xffbd;
const isAscii = (keysym: number): boolean => keysym > 0x20 && keysym < 0x7f;
/** Modifiers, locks, layout switches and media keys. Dead keys lie between the first two ranges. */
const isSilent = (keysym: number): boolean =>
  (keysym >= 0xfe01 && keysym <= 0xfe13) ||
  (keysym >= 0xff00 && keysym <= 0xffff) ||
  keysym >>> 16 === 0x1008;

/** The third and the fifth level, and the older Mode_switch. */
const ALT_GR_KEYSYMS = [0xfe03, 0xfe11, 0xff7e];
const KEYSYMS = { f1: 0xffbe, alt: 0xffe9, super: 0xffeb, numLock: 0xff7f, scrollLock: 0xff14 };
const MASKS = { shift: 1, capsLock: 2, control: 4, mod1: 8, mod4: 64 };

/** Plain and shifted, in the first two layouts. What follows is reached only with AltGr, or rarely. */
const COLUMNS = [0, 1, 2, 3];

/** Runs of keycodes on a US keyboard, for keys that the layout does not name: Latin ones in Russian. */
const US_ROWS: readonly (readonly [number, readonly string[]])[] = [
  [10, [...'1234567890-=']],
  [24, [...'QWERTYUIOP[]']],
  [38, [...'ASDFGHJKL']],
  [52, [...'ZXCVBNM,./']],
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
  private hotkeyNames: Map<number, string> | undefined;

  constructor(x: Connection) {
    const { minKeycode, maxKeycode } = x.setup;
    const keys = x.ask(X11.getKeyboardMapping(minKeycode, maxKeycode));
    this.keysyms = new Map(keys.map((row, index) => [minKeycode + index, row.slice(0, COLUMNS.length)]));
    this.modifierKeys = x.ask(X11.getModifierMapping());
  }

  /** For each key that bears the hotkey's name, the usual one first: its chords in every state of the locks. */
  chordsOf({ key, modifiers }: Hotkey): X11.Chord[][] {
    const masks = this.modifierMasks();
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

  modifiersIn(state: number): Modifier[] {
    const masks = this.modifierMasks();
    return MODIFIERS.filter((modifier) => state & masks[modifier]);
  }

  hasAltGr(state: number): boolean {
    // The right Alt key is listed under Alt even where a layout makes it AltGr.
    const others = state & ~this.modifierMasks().Alt & ~MASKS.capsLock;
    const isAltGr = (keycode: number) => ALT_GR_KEYSYMS.includes(this.keysyms.get(keycode)?.[0] ?? 0);
    return this.modifierKeys.some((keycodes, bit) => others & (1 << bit) && keycodes.some(isAltGr));
  }

  /** As a hotkey names the key, or else its sign. Null for another character, and undefined for a key that makes none. */
  nameOf(keycode: number, state: number): string | null | undefined {
    const [plain = 0, shifted = 0, second = 0] = this.keysyms.get(keycode) ?? [];
    if (isOnNumberPad(plain)) {
      const isLocked = Boolean(state & this.maskOf(KEYSYMS.numLock)) !== Boolean(state & MASKS.shift);
      return OTHER_NAMES.get(isLocked && shifted ? shifted : plain) ?? null;
    }
    // Letters last, so that they win a key that two layouts name differently.
    this.hotkeyNames ??= new Map(
      everyKey()
        .reverse()
        .flatMap((key) => this.keycodesOf(key).map((code) => [code, key] as const)),
    );
    const name = OTHER_NAMES.get(plain) ?? this.hotkeyNames.get(keycode);
    if (name) return name;
    if (isSilent(plain) || (!plain && this.modifierKeys.flat().includes(keycode))) return undefined;
    const sign = [plain, second].find(isAscii);
    if (sign) return String.fromCharCode(sign).toUpperCase();
    return US_ROWS.map(([first, keys]) => keys[keycode - first]).find(Boolean) ?? null;
  }

  private modifierMasks(): Record<Modifier, number> {
    return {
      Shift: MASKS.shift,
      Ctrl: MASKS.control,
      Alt: this.maskOf(KEYSYMS.alt) || MASKS.mod1,
      Super: this.maskOf(KEYSYMS.super) || MASKS.mod4,
    };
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
