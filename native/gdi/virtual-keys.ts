import type { Modifier, NAMED_KEYS } from '../../core/settings/hotkey.ts';

const VK_F1 = 0x70;
export const MODIFIER_KEYS: Record<Modifier, number> = { Shift: 0x10, Ctrl: 0x11, Alt: 0x12, Super: 0x5b };
const OTHER_KEYS: Record<string, number> = {
  Tab: 0x09,
  Enter: 0x0d,
  Escape: 0x1b,
  Space: 0x20,
  PageUp: 0x21,
  PageDown: 0x22,
  End: 0x23,
  Home: 0x24,
  Left: 0x25,
  Up: 0x26,
  Right: 0x27,
  Down: 0x28,
  PrintScreen: 0x2c,
  Insert: 0x2d,
  Delete: 0x2e,
  Scrolllock: 0x91,
} satisfies Record<(typeof NAMED_KEYS)[number] | 'Tab', number>;

/** Of a key as a hotkey names it. */
export const virtualKey = (key: string): number =>
  key.length === 1 ? key.charCodeAt(0) : (OTHER_KEYS[key] ?? VK_F1 + Number(key.slice(1)) - 1);
