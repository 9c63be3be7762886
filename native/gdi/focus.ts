import type { Focus } from '../types.ts';
import { loadWin32, sizeOf, type Handle, type Win32 } from './win32.ts';

export function openGdiFocus(win32: Win32 = loadWin32()): Focus {
  return {
    current: () => win32.GetForegroundWindow() || null,
    give(window) {
      if (!win32.IsWindow(window) || win32.GetForegroundWindow() === window) return;
      // The foreground lock refuses a process that is not in front and did not get the latest input.
      if (win32.SetForegroundWindow(window)) return;
      if (sendEmptyInput(win32) && win32.SetForegroundWindow(window)) return;
      giveAsForegroundThread(win32, window);
    },
  };
}

/** A mouse event that does nothing but make us the latest input. A tap of Alt would open menus. */
function sendEmptyInput(win32: Win32): boolean {
  const input = new Uint8Array(sizeOf('INPUT'));
  return win32.SendInput(1, input, input.length) === 1;
}

/** The last resort. If Windows still refuses, it flashes the window's taskbar button instead. */
function giveAsForegroundThread(win32: Win32, window: Handle): void {
  const front = win32.GetForegroundWindow();
  // Sharing a hung program's input would hang us too.
  if (!front || win32.IsHungAppWindow(front)) return;
  const ours = win32.GetCurrentThreadId();
  const theirs = win32.GetWindowThreadProcessId(front, null);
  if (!theirs || !win32.AttachThreadInput(ours, theirs, 1)) return;
  win32.SetForegroundWindow(window);
  if (!win32.AttachThreadInput(ours, theirs, 0))
    process.emitWarning('The Windows call AttachThreadInput failed.');
}
