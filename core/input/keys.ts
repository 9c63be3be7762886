import type { Modifier } from '../settings/hotkey.ts';
import type { UserInput } from './events.ts';

/** A key going down that is no modifier and no repeat. It stays within the native layer. */
export interface KeyPress {
  /** Its name as in a hotkey, or the ASCII sign on it. Null for a character that has neither. */
  readonly key: string | null;
  /** In the order of a hotkey's. */
  readonly modifiers: readonly Modifier[];
  /** It helps to make a character, whatever the modifiers: with AltGr, say. */
  readonly isComposing: boolean;
}

const ACTS_ALONE = /^(F\d+|Enter|Tab|Escape|PrintScreen|ContextMenu)$/;
const ARROW = /^(Left|Right|Up|Down)$/;
const TYPES_NOTHING = /^(Home|End|PageUp|PageDown|Insert|Scrolllock|Pause)$/;
const ERASES = /^(Backspace|Delete)$/;

/** The one place that decides whether a key's name may be told. */
export function inputOfKey({ key, modifiers, isComposing }: KeyPress, at: number): UserInput | null {
  const typing = { kind: 'typing', at } as const;
  const chord = modifiers.filter((modifier) => modifier !== 'Shift').join('+');
  if (isComposing) return typing;
  if (key === null) return chord ? null : typing;
  const editsByWords = ARROW.test(key) || (ERASES.test(key) && modifiers.length === 1);
  if (chord === 'Ctrl' && editsByWords) return typing;
  if (chord || ACTS_ALONE.test(key)) return { kind: 'shortcut', keys: [...modifiers, key], at };
  return ARROW.test(key) || TYPES_NOTHING.test(key) ? null : typing;
}
