import { withScope, type Scope } from './scope.ts';
import type { Handle, Win32 } from './win32.ts';

const CONTEXT_PER_MONITOR_V2 = -4;
const CONTEXT_PER_MONITOR = -3;
const PROCESS_PER_MONITOR_DPI_AWARE = 2;
const S_OK = 0;
const E_ACCESSDENIED = 0x80070005 | 0;

/** Until `scope` ends, Windows gives this thread true pixels instead of scaled ones. */
function usePhysicalPixels(scope: Scope): void {
  const { win32 } = scope;
  const setContext = (context: number): number => win32.SetThreadDpiAwarenessContext?.(context) ?? 0;
  const previous = setContext(CONTEXT_PER_MONITOR_V2) || setContext(CONTEXT_PER_MONITOR);
  if (previous) return scope.defer('SetThreadDpiAwarenessContext', () => setContext(previous));

  // Before Windows 10 there is only a setting for the whole process, and for good. It is denied once
  // made, whether by an earlier capture or by Electron's manifest.
  const result = win32.SetProcessDpiAwareness?.(PROCESS_PER_MONITOR_DPI_AWARE);
  if (result !== S_OK && result !== E_ACCESSDENIED)
    scope.check('SetProcessDPIAware', win32.SetProcessDPIAware());
}

/** `withScope`, with every coordinate a true pixel. */
export function inPhysicalPixels<T>(win32: Win32, work: (scope: Scope) => T): T {
  return withScope(win32, (scope) => {
    usePhysicalPixels(scope);
    return work(scope);
  });
}

/** `withScope`, with every coordinate as the program of `window` sees it. */
export function inPixelsOf<T>(win32: Win32, window: Handle, work: (scope: Scope) => T): T {
  return inPhysicalPixels(win32, (scope) => {
    const context = win32.GetWindowDpiAwarenessContext?.(window);
    // The thread's own context comes back when the scope ends.
    if (context) win32.SetThreadDpiAwarenessContext?.(context);
    return work(scope);
  });
}
