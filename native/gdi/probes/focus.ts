import { openGdiFocus } from '../focus.ts';
import { openWindow, stage, win32 } from './stage.ts';

/** Which of two windows has the focus after giving it to the first, the second, then one that has gone. */
export function passFocus(): number[] {
  const focus = openGdiFocus();
  const gone = openWindow();
  stage.DestroyWindow(gone);
  const windows = [openWindow(), openWindow()];
  return [...windows, gone].map((window) => {
    focus.give(window);
    return windows.indexOf(focus.current() ?? 0);
  });
}

/** Wine has no foreground lock, so this plays one that only a successful call of `key` opens. */
export function giveDespiteLock(key: 'SendInput' | 'AttachThreadInput'): {
  given: boolean;
  attached: boolean;
} {
  const [target, front] = [openWindow(), openWindow()];
  openGdiFocus().give(front);
  let sent = false;
  let attached = false;
  const focus = openGdiFocus({
    ...win32,
    SendInput(...args) {
      const count = win32.SendInput(...args);
      sent = count === 1;
      return count;
    },
    // Both windows are this thread's, and a thread cannot really attach to itself.
    AttachThreadInput(_thread, _to, attach) {
      attached = attach !== 0;
      return 1;
    },
    SetForegroundWindow: (window) =>
      (key === 'SendInput' ? sent : attached) ? win32.SetForegroundWindow(window) : 0,
  });
  focus.give(target);
  return { given: focus.current() === target, attached };
}
