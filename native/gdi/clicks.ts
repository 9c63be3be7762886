import { now as clock } from '../../core/input/clock.ts';
import type { InputTrack } from '../types.ts';
import { inPhysicalPixels } from './dpi.ts';
import { loadWin32, type Win32 } from './win32.ts';

/** VK_LBUTTON, VK_RBUTTON and VK_MBUTTON. */
const BUTTONS = [1, 2, 4];
const IS_DOWN = 0x8000;
/** Pressed since the last call, which catches a tap between two frames. Another program may take it first. */
const WAS_PRESSED = 1;

/** It asks for the buttons' state, since a hook would make every mouse move in the system wait for this process. */
export function watchGdiClicks(win32: Win32 = loadWin32()): InputTrack {
  let before = BUTTONS.map((button) => win32.GetAsyncKeyState(button));
  return {
    take() {
      const now = BUTTONS.map((button) => win32.GetAsyncKeyState(button));
      const clicked = now.some((state, index) => state & WAS_PRESSED || state & ~before[index]! & IS_DOWN);
      before = now;
      const position = { x: 0, y: 0 };
      return clicked && inPhysicalPixels(win32, () => win32.GetCursorPos(position))
        ? [{ kind: 'press', button: 'left', position, at: clock() }]
        : [];
    },
    close: () => undefined,
  };
}
