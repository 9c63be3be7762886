import { everyHotkey, formatHotkey } from '../../../core/settings/hotkey.ts';
import { Connection } from '../protocol/connection.ts';
import { INPUT, typeOf } from '../protocol/input-events.ts';
import { Keymap } from './keymap.ts';
import { NONE, u32, u8 } from '../protocol/wire.ts';

const ASYNCHRONOUS = 1;
const POLL_MS = 20;

/**
 * Holds the whole keyboard until the returned function is called. A page never sees a key that another program
 * has grabbed, so only in this way can such a key be pressed, and named as taken.
 */
export function recordX11Keys(onPress: (key: string) => void): () => void {
  const x = new Connection();
  const keymap = new Keymap(x);
  const names = new Map<string, string>();
  for (const hotkey of everyHotkey()) {
    for (const { keycode, state } of keymap.chordsOf(hotkey).flat()) {
      names.set(`${keycode} ${state}`, formatHotkey(hotkey));
    }
  }
  // Should another program hold the keyboard, this is refused, and the page's own key events serve.
  x.ask({
    name: 'GrabKeyboard',
    opcode: 31,
    fields: [u32(x.root), u32(NONE), u8(ASYNCHRONOUS), u8(ASYNCHRONOUS)],
  });
  const timer = setInterval(() => {
    for (let event; (event = x.nextEvent());) {
      const name = names.get(`${event.readUInt8(1)} ${event.readUInt8(28)}`);
      if (typeOf(event) === INPUT.keyPress && name) onPress(name);
    }
  }, POLL_MS);
  return () => {
    clearInterval(timer);
    x.close();
  };
}
