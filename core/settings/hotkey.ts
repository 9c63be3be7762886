export const MODIFIERS = ['Ctrl', 'Alt', 'Super', 'Shift'] as const;

export type Modifier = (typeof MODIFIERS)[number];

export interface Hotkey {
  readonly modifiers: readonly Modifier[];
  /** `A` to `Z`, `0` to `9`, `F1` to `F24`, or one of `NAMED_KEYS`. The app also borrows `Tab`. */
  readonly key: string;
}

/** Spelled as in Electron's accelerators. */
export const NAMED_KEYS = [
  'PrintScreen',
  'Scrolllock',
  'Insert',
  'Delete',
  'Home',
  'End',
  'PageUp',
  'PageDown',
  'Up',
  'Down',
  'Left',
  'Right',
  'Space',
  'Enter',
  'Escape',
] as const;

const OTHER_NAMES = new Map(Object.entries({ CMD: 'SUPER', COMMAND: 'SUPER', WIN: 'SUPER', OPTION: 'ALT' }));

/** Reads `Super+Shift+X`, in any case and order. Null when it is not a hotkey. */
export function parseHotkey(text: string): Hotkey | null {
  const words = text
    .split('+')
    .map((word) => word.trim().toUpperCase())
    .map((word) => OTHER_NAMES.get(word) ?? word);
  const last = words.pop() ?? '';
  const key = /^([A-Z0-9]|F([1-9]|1\d|2[0-4]))$/.test(last)
    ? last
    : NAMED_KEYS.find((name) => name.toUpperCase() === last);
  const modifiers = MODIFIERS.filter((name) => words.includes(name.toUpperCase()));
  return key && modifiers.length === words.length ? { modifiers, key } : null;
}

export function formatHotkey({ modifiers, key }: Hotkey): string {
  return [...modifiers, key].join('+');
}

/** Whether grabbing it would take a key that people type or edit text with. */
export function takesOverTyping({ modifiers, key }: Hotkey): boolean {
  return modifiers.every((name) => name === 'Shift') && !/^(F\d+|PrintScreen|Scrolllock)$/.test(key);
}

export function everyKey(): string[] {
  const functionKeys = Array.from({ length: 24 }, (_, index) => `F${index + 1}`);
  return [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789', ...functionKeys, ...NAMED_KEYS];
}

export function everyHotkey(): Hotkey[] {
  const keys = everyKey();
  return Array.from({ length: 2 ** MODIFIERS.length }, (_, bits) =>
    MODIFIERS.filter((_name, index) => bits & (1 << index)),
  ).flatMap((modifiers) => keys.map((key) => ({ modifiers, key })));
}
