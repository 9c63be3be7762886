import type { KeyPress } from '../../../core/input/keys.ts';
import { everyKey, MODIFIERS, type Modifier } from '../../../core/settings/hotkey.ts';
import { virtualKey } from '../virtual-keys.ts';

export interface RawKey {
  readonly code: number;
  readonly scanCode: number;
  readonly isExtended: boolean;
  readonly isUp: boolean;
}

export interface Keyboard {
  isDown(code: number): boolean;
  /** The code of the character that the layout has on a key, or 0. */
  signOf(code: number): number;
}

const SIDES: Record<Modifier, readonly [left: number, right: number]> = {
  Shift: [0xa0, 0xa1],
  Ctrl: [0xa2, 0xa3],
  Alt: [0xa4, 0xa5],
  Super: [0x5b, 0x5c],
};
const MODIFIER_CODES = Object.values(SIDES).flat();
const EITHER_SIDE: Partial<Record<number, Modifier>> = { 0x10: 'Shift', 0x11: 'Ctrl', 0x12: 'Alt' };
const RIGHT_SHIFT_SCAN_CODE = 0x36;
/** VK_PROCESSKEY and VK_PACKET: what an input method or a touch keyboard sends. */
const COMPOSED = [0xe5, 0xe7];

const run = (first: number, signs: string) => [...signs].map((sign, index) => [first + index, sign] as const);

const NAMES = new Map<number, string>([
  ...[...everyKey(), 'Tab'].map((key) => [virtualKey(key), key] as const),
  ...run(0x60, '0123456789*+,-./'),
  [0x08, 'Backspace'],
  [0x13, 'Pause'],
  [0x5d, 'ContextMenu'],
]);
/** For where the layout has no ASCII sign on these keys. */
const US_SIGNS = new Map([...run(0xba, ';=,-./`'), ...run(0xdb, "[\\]'"), ...run(0xe2, '\\')]);

const isOnNumberPad = ({ code, scanCode, isExtended }: RawKey): boolean =>
  (code >= 0x60 && code <= 0x69) || (!isExtended && scanCode >= 0x47 && scanCode <= 0x52);

function sidedCode({ code, scanCode, isExtended }: RawKey): number {
  const modifier = EITHER_SIDE[code];
  if (!modifier) return code;
  return SIDES[modifier][Number(modifier === 'Shift' ? scanCode === RIGHT_SHIFT_SCAN_CODE : isExtended)]!;
}

/** Follows the keyboard's raw events, in their order. */
export class KeyReader {
  private held: Set<number>;
  /** With Alt down, the number pad starts a character's number, which may go on with letters. */
  private isInCharacterCode = false;

  constructor(private readonly keyboard: Keyboard) {
    this.held = new Set([...Array(0xff).keys()].filter((code) => keyboard.isDown(code)));
  }

  /**
   * For when no event is on its way. The lock screen and an administrator's windows swallow releases, and a Ctrl
   * that seemed to stay down would turn typing into shortcuts.
   */
  catchUp(): void {
    this.held = new Set([...this.held, ...MODIFIER_CODES].filter((code) => this.keyboard.isDown(code)));
  }

  /** Null for a release, a repeat, a modifier and a media key. */
  read(raw: RawKey): KeyPress | null {
    const code = sidedCode(raw);
    if (raw.isUp) {
      this.held.delete(code);
      if (MODIFIER_CODES.includes(code)) this.isInCharacterCode = false;
      return null;
    }
    if (COMPOSED.includes(code)) return { key: null, modifiers: [], isComposing: true };
    if (this.held.has(code)) return null;
    this.held.add(code);
    const key = this.nameOf(code);
    if (key === undefined) return null;

    const modifiers = MODIFIERS.filter((modifier) => SIDES[modifier].some((side) => this.held.has(side)));
    if (modifiers.join() === 'Alt' && isOnNumberPad(raw)) this.isInCharacterCode = true;
    // Which layout another program uses cannot be told for sure, so whatever could be AltGr counts as that.
    const [hasRightAlt, hasCtrl] = [this.held.has(SIDES.Alt[1]), modifiers.includes('Ctrl')];
    const isCharacter = key === null || key.length === 1 || key === 'Space';
    const isAltGr = isCharacter
      ? hasRightAlt || (hasCtrl && modifiers.includes('Alt'))
      : hasRightAlt && hasCtrl;
    return { key, modifiers, isComposing: isAltGr || this.isInCharacterCode };
  }

  private nameOf(code: number): string | null | undefined {
    if (NAMES.has(code)) return NAMES.get(code);
    const sign = this.keyboard.signOf(code);
    if (sign > 0x20 && sign < 0x7f) return String.fromCharCode(sign).toUpperCase();
    return US_SIGNS.get(code) ?? (sign ? null : undefined);
  }
}
