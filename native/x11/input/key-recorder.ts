import { everyHotkey, formatHotkey } from '../../../core/settings/hotkey.ts';
import { Connection, X11 } from '../protocol/index.ts';
import { Keymap } from './keymap.ts';

const POLL_MS = 20;

/**
 * Grabs the whole keyboard until the returned function is called. A page never sees a key that another program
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
  // Should another program have grabbed the keyboard, this is refused, and the page's own key events serve.
  x.ask(X11.grabKeyboard(x.root, 'asynchronous'));
  const timer = setInterval(() => {
    for (const event of x.takeEvents()) {
      const name = names.get(`${X11.detailOf(event)} ${X11.modifiersOf(event)}`);
      if (X11.typeOf(event) === 'keyPress' && name) onPress(name);
    }
  }, POLL_MS);
  return () => {
    clearInterval(timer);
    x.close();
  };
}
