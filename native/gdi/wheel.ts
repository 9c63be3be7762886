import type { Wheel } from '../types.ts';
import { inPhysicalPixels } from './dpi.ts';
import { withScope } from './scope.ts';
import { loadWin32, sizeOf, type Win32 } from './win32.ts';

const MOUSEEVENTF_WHEEL = 0x800;
const MOUSEEVENTF_HWHEEL = 0x1000;
const WHEEL_DELTA = 120;

/** An INPUT of type mouse. Windows counts a turn away from the user, which scrolls up, and a tilt to the right as positive. */
function notchInput(direction: number, axis: 'x' | 'y'): Uint8Array {
  const input = Buffer.alloc(sizeOf('INPUT'));
  const mouse = process.arch === 'ia32' ? 4 : 8;
  input.writeInt32LE((axis === 'x' ? direction : -direction) * WHEEL_DELTA, mouse + 8);
  input.writeUInt32LE(axis === 'x' ? MOUSEEVENTF_HWHEEL : MOUSEEVENTF_WHEEL, mouse + 12);
  return input;
}

export function openGdiWheel(win32: Win32 = loadWin32()): Wheel {
  return {
    usualNotch: 100,
    moveTo({ x, y }) {
      inPhysicalPixels(win32, ({ check }) => check('SetCursorPos', win32.SetCursorPos(x, y)));
    },
    turn(notches, axis = 'y') {
      const input = notchInput(Math.sign(notches), axis);
      // One event a notch, as from a real wheel: some programs take any event for a single notch.
      withScope(win32, ({ check }) => {
        for (let i = 0; i < Math.abs(notches); i++)
          check('SendInput', win32.SendInput(1, input, input.length));
      });
    },
  };
}
