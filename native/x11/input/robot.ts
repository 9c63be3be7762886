import type { Hotkey } from '../../../core/settings/hotkey.ts';
import type { Robot } from '../../types.ts';
import { pasteX11 } from '../clipboard/paste.ts';
import { connected, X11, type Connection } from '../protocol/index.ts';
import { Keymap } from './keymap.ts';
import { showX11Pattern } from './pattern.ts';
import { fakeInput, openX11Wheel } from './wheel.ts';

function press(x: Connection, hotkey: Hotkey): void {
  const keycodes = new Keymap(x).keysToPress(hotkey);
  if (!keycodes) throw new Error(`This keyboard has no ${hotkey.key} key.`);
  for (const keycode of keycodes) fakeInput(x, 'keyPress', keycode);
  for (const keycode of keycodes.reverse()) fakeInput(x, 'keyRelease', keycode);
}

function setButton(x: Connection, down: boolean): void {
  const button = x.ask(X11.getPointerMapping()).indexOf(X11.MAIN_BUTTON) + 1;
  fakeInput(x, down ? 'buttonPress' : 'buttonRelease', button);
}

export const x11Robot: Robot = {
  showPattern: showX11Pattern,
  press: (hotkey) => connected((x) => press(x, hotkey)),
  moveTo: (point) => openX11Wheel().moveTo(point),
  setButton: (down) => connected((x) => setButton(x, down)),
  paste: async () => ({ 'image/png': await pasteX11('image/png') }),
};
