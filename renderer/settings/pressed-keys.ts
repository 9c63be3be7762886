import { formatHotkey, parseHotkey } from '../../core/settings/hotkey.ts';
import { chordOf } from '../shared/keys.ts';

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const MODIFIER_KEY = /^(Control|Alt|AltGraph|Shift|Meta|OS|Super|Hyper|CapsLock|NumLock)$/;
const PLAIN = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

function keyOf({ key, code }: KeyPress): string {
  // With Alt the first is called SysRq, and with Shift a digit is some sign.
  if (code === 'PrintScreen' || code === 'Escape') return code;
  return /^Digit\d$/.test(code) ? code.slice(5) : chordOf({ ...PLAIN, key, code });
}

/** The press spelled as a hotkey, whether or not it can be one. Null for a modifier on its own. */
export function pressedKeys(press: KeyPress): string | null {
  if (MODIFIER_KEY.test(press.key)) return null;
  const { ctrlKey, altKey, metaKey, shiftKey } = press;
  const text = [ctrlKey && 'Ctrl', altKey && 'Alt', metaKey && 'Super', shiftKey && 'Shift', keyOf(press)]
    .filter(Boolean)
    .join('+');
  const hotkey = parseHotkey(text);
  return hotkey ? formatHotkey(hotkey) : text;
}

/**
 * Calls back for each chord until the returned function is called. Windows sends no key-down for PrintScreen, nor
 * for another program's hotkey, so a key that comes up without having gone down counts as a press.
 */
export function listenForChords(target: EventTarget, onPress: (keys: string) => void): () => void {
  // The key that started the recording may still be down.
  const down = new Set(['Enter', 'NumpadEnter', 'Space']);
  const listening = new AbortController();
  function handle(event: Event): void {
    const press = event as KeyboardEvent;
    const keys = pressedKeys(press);
    const isNew = press.type === 'keydown' ? !press.repeat : !down.delete(press.code);
    if (press.type === 'keydown') down.add(press.code);
    if (keys === 'Tab' || keys === 'Shift+Tab') return;
    press.preventDefault();
    if (keys && isNew) onPress(keys);
  }
  for (const type of ['keydown', 'keyup']) {
    target.addEventListener(type, handle, { capture: true, signal: listening.signal });
  }
  return () => listening.abort();
}
