import type { Hotkey } from '../../../core/settings/hotkey.ts';
import type { Robot } from '../../types.ts';
import { connected, type Connection } from '../protocol/connection.ts';
import { Keymap } from './keymap.ts';
import { pasteX11 } from '../clipboard/paste.ts';
import { showX11Pattern } from './pattern.ts';
import { fakeInput, openX11Wheel } from './wheel.ts';
import { REPLY_HEADER } from '../protocol/wire.ts';

const EVENTS = { keyPress: 2, keyRelease: 3, buttonPress: 4, buttonRelease: 5 };

function press(x: Connection, hotkey: Hotkey): void {
  const keycodes = new Keymap(x).keysToPress(hotkey);
  if (!keycodes) throw new Error(`This keyboard has no ${hotkey.key} key.`);
  for (const keycode of keycodes) fakeInput(x, EVENTS.keyPress, keycode);
  for (const keycode of keycodes.reverse()) fakeInput(x, EVENTS.keyRelease, keycode);
}

function setButton(x: Connection, down: boolean): void {
  // A left-handed user's main button is the third.
  const mapping = x.ask({ name: 'GetPointerMapping', opcode: 117 }).subarray(REPLY_HEADER);
  fakeInput(x, down ? EVENTS.buttonPress : EVENTS.buttonRelease, mapping.indexOf(1) + 1);
}

export const x11Robot: Robot = {
  showPattern: showX11Pattern,
  press: (hotkey) => connected((x) => press(x, hotkey)),
  moveTo: (point) => openX11Wheel().moveTo(point),
  setButton: (down) => connected((x) => setButton(x, down)),
  paste: async () => ({ 'image/png': await pasteX11('image/png') }),
};
